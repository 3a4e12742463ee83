package dev.quinteto.core.engine;

import static java.util.Objects.requireNonNull;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.io.GrantedFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;

/** Gets a script's text and name from the host. It reads only so far past the size limit that the excess shows. */
final class Sources {
    private Sources() {}

    static Source of(String text, ScriptContext context) {
        return new Source(nameIn(context), requireNonNull(text, "script"));
    }

    static Source of(Reader reader, ScriptContext context) throws QuintetoException {
        requireNonNull(reader, "reader");
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[2_048];
        try {
            for (int count = 0; count >= 0 && text.length() <= Source.MAX_BYTES; count = reader.read(buffer)) {
                text.append(buffer, 0, count);
            }
        } catch (IOException e) {
            throw unreadable(nameIn(context), e.getMessage() == null ? "the reader failed" : e.getMessage(), e);
        }
        return new Source(nameIn(context), text.toString());
    }

    static Source of(Path file) throws QuintetoException {
        try (InputStream in = Files.newInputStream(file)) {
            return Source.read(file.toString(), in);
        } catch (IOException e) {
            throw unreadable(file.toString(), Files.isDirectory(file) ? "it is a folder" : GrantedFiles.reason(e), e);
        }
    }

    private static String nameIn(ScriptContext context) {
        Object name = requireNonNull(context, "context").getAttribute(ScriptEngine.FILENAME);
        return name == null ? Source.UNNAMED : name.toString();
    }

    private static QuintetoException unreadable(String name, String reason, IOException cause) {
        Diagnostic diagnostic =
                new Source(name, "").diagnostic(Source.NO_POSITION, "cannot read the script: " + reason);
        return new QuintetoException(QuintetoException.Kind.COMPILE, diagnostic, List.of(), cause);
    }
}
