package dev.quinteto.debug.adapter;

import dev.quinteto.core.source.Source;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the client has set breakpoints in: a file, or a text that it got by a reference. */
final class Document {
    /** How surely a source is this document, the least first. */
    enum Match {
        NONE,
        /** The source's name is the end of the file's path. */
        NAME,
        TEXT,
        NAME_AND_TEXT,
        IDENTITY
    }

    final @Nullable Path path;
    final List<LineBreakpoint> breakpoints;

    /** Whether the client has been told on which lines the breakpoints take effect. */
    boolean isVerified;

    private final int reference;
    private @Nullable Path realPath;
    private @Nullable String text;

    Document(@Nullable Path path, int reference, List<LineBreakpoint> breakpoints) {
        this.path = path;
        this.reference = reference;
        this.breakpoints = breakpoints;
    }

    /** Hosts name scripts as they please, or not at all, and load them from jars and databases. So the text counts too. */
    Match match(Source source, LoadedSource loaded) {
        if (path == null) {
            return reference == loaded.reference ? Match.IDENTITY : Match.NONE;
        }
        if (realPath == null) {
            realPath = OwnFile.realPathOf(path);
            text = OwnFile.textOf(path);
        }
        OwnFile own = loaded.ownFile;
        if (own != null && own.isCertain()) {
            return own.realPath().equals(realPath) ? Match.IDENTITY : Match.NONE;
        }
        String name = source.name().replace('\\', '/');
        boolean isNamed = path.toString().replace('\\', '/').endsWith(name.startsWith("/") ? name : "/" + name)
                || (own != null && own.realPath().equals(realPath));
        if (hasTextOf(source)) {
            return isNamed ? Match.NAME_AND_TEXT : Match.TEXT;
        }
        return isNamed ? Match.NAME : Match.NONE;
    }

    boolean hasTextOf(Source source) {
        return source.text().equals(text);
    }
}
