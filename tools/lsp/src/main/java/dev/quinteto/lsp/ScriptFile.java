package dev.quinteto.lsp;

import dev.quinteto.core.source.Source;
import dev.quinteto.core.symbols.Lexeme;
import java.nio.file.Path;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** One version of a script's text, in an editor or on disk, with what has been found out about it. */
final class ScriptFile {
    final String uri;

    /** Null for a document that is no file, such as an untitled one. */
    final @Nullable Path path;

    final Source source;
    final Dialect dialect;
    private final boolean hasByteOrderMark;
    private @Nullable Lines lines;
    private @Nullable SymbolIndex index;

    ScriptFile(String uri, @Nullable Path path, Source source, boolean hasByteOrderMark, Dialect dialect) {
        this.uri = uri;
        this.path = path;
        this.source = source;
        this.hasByteOrderMark = hasByteOrderMark;
        this.dialect = dialect;
    }

    /** The same script with another text, to see what an edit would do. */
    ScriptFile withText(String text) {
        return new ScriptFile(uri, path, new Source(source.name(), text), hasByteOrderMark, dialect);
    }

    ScriptFile in(Dialect other) {
        return other == dialect ? this : new ScriptFile(uri, path, source, hasByteOrderMark, other);
    }

    /** Tells whether two texts are versions of one document. Editors spell the URI of a file in several ways. */
    boolean isSameDocument(ScriptFile other) {
        return path != null ? path.equals(other.path) : uri.equals(other.uri);
    }

    Lines lines() {
        if (lines == null) {
            lines = new Lines(source, hasByteOrderMark);
        }
        return lines;
    }

    SymbolIndex index() {
        if (index == null) {
            index = SymbolIndex.of(dialect.runner, source);
        }
        return index;
    }

    Tokens tokens() {
        return index().tokens;
    }

    Location location(Lexeme token) {
        return new Location(uri, lines().range(token));
    }
}
