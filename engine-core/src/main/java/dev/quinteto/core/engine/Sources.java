package dev.quinteto.core.engine;

import static java.util.Objects.requireNonNull;

import dev.quinteto.QuintetoException;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Problem;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Translator;
import dev.quinteto.core.vm.io.GrantedFiles;
import dev.quinteto.core.vm.run.Runner;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;

/** Gets a script's text and name from the host. It reads only so far past the size limit that the excess shows. */
final class Sources {
    private Sources() {}

    static Source of(String text, ScriptContext context) {
        return new Source(nameIn(context), requireNonNull(text, "script"));
    }

    static Source of(Runner runner, Reader reader, ScriptContext context) throws QuintetoException {
        requireNonNull(reader, "reader");
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[2_048];
        try {
            for (int count = 0; count >= 0 && text.length() <= Source.MAX_BYTES; count = reader.read(buffer)) {
                text.append(buffer, 0, count);
            }
        } catch (IOException e) {
            Object reason = e.getMessage() == null ? Message.of("the reader failed") : e.getMessage();
            throw unreadable(nameIn(context), reason, e, runner.locale(context));
        }
        return new Source(nameIn(context), text.toString());
    }

    static Source of(Runner runner, Path file) throws QuintetoException {
        try (InputStream in = Files.newInputStream(file)) {
            return Source.read(file.toString(), in);
        } catch (IOException e) {
            Message reason = Files.isDirectory(file) ? Message.of("it is a folder") : GrantedFiles.reason(e);
            throw unreadable(file.toString(), reason, e, runner.locale(runner.context()));
        }
    }

    private static String nameIn(ScriptContext context) {
        Object name = requireNonNull(context, "context").getAttribute(ScriptEngine.FILENAME);
        return name == null ? Source.UNNAMED : name.toString();
    }

    private static QuintetoException unreadable(String name, Object reason, IOException cause, Locale locale) {
        Message message = Message.of("cannot read the script: {0}", reason);
        Problem problem = new Problem(new Source(name, ""), Source.NO_POSITION, message);
        return ScriptError.rejection(problem, cause, Translator.of(locale, List.of()));
    }
}
