package dev.quinteto.cli;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Source;
import dev.quinteto.harness.Languages;
import dev.quinteto.harness.ScriptFiles;
import dev.quinteto.harness.SourceText;
import dev.quinteto.lsp.DescriptionException;
import dev.quinteto.lsp.HostCheck;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;

/** A script that the command line names: a file, standard input, or the text of an argument. */
final class Script {
    private final String language;
    private final String name;
    private final @Nullable Path file;
    private final SourceText text;

    private Script(String language, String name, @Nullable Path file, SourceText text) {
        this.language = language;
        this.name = name;
        this.file = file;
        this.text = text;
    }

    static Script ofText(String text, @Nullable String language) throws Refusal {
        String name = "<argument>";
        return new Script(language(language, Message.of("the script of -e")), name, null, SourceText.of(name, text));
    }

    /** @param name that of a file, or "-" for standard input */
    static Script named(String name, @Nullable String language, Streams streams) throws Refusal, IOException {
        if (name.equals("-")) {
            String shown = "<stdin>";
            return new Script(
                    language(language, Message.of("standard input")),
                    shown,
                    null,
                    SourceText.read(shown, streams.inputBytes()));
        }
        Path file = path(name);
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw unreadable(
                    name, Files.exists(file) ? Message.of("it is a folder") : Message.of("there is no such file"));
        }
        return ofFile(file, name, language);
    }

    private static Script ofFile(Path file, String name, @Nullable String language) throws Refusal {
        String byExtension = language == null ? new Languages().of(file) : null;
        return new Script(
                byExtension != null ? byExtension : language(language, Message.verbatim(name)),
                name,
                file,
                SourceText.of(name, ""));
    }

    /**
     * The scripts in the folder of that name and below it, or else the one script that {@link #named} gives.
     *
     * @param language in a folder, scripts of any other language are left out
     */
    static List<Script> allNamed(String name, @Nullable String language, Streams streams) throws Refusal, IOException {
        if (name.equals("-") || !Files.isDirectory(path(name))) {
            return List.of(named(name, language, streams));
        }
        Languages languages = new Languages();
        List<Script> scripts = new ArrayList<>();
        try {
            for (Path file : ScriptFiles.in(path(name), languages)) {
                if (language == null || language.equals(languages.of(file))) {
                    scripts.add(ofFile(file, file.toString(), language));
                }
            }
        } catch (FileSystemException e) {
            throw unreadable(String.valueOf(e.getFile()), SourceText.reason(e));
        }
        if (scripts.isEmpty()) {
            String sought = language != null ? language : languages.toString();
            throw new Refusal(ExitCode.UNREADABLE, "found no script in {0}; looked for {1}", name, sought);
        }
        return scripts;
    }

    private static Path path(String name) throws Refusal {
        try {
            return Arguments.path(name);
        } catch (InvalidPathException e) {
            throw unreadable("'" + name + "'", Message.of("no file can have this name"));
        }
    }

    /** The first name of the language that the user has asked for. */
    static String language(String asked) throws Refusal {
        Languages languages = new Languages();
        // Linux hands over the "-l hasya" of a #! line as one argument, so that the name starts with a space.
        String language = languages.named(asked.strip());
        if (language == null) {
            throw new Refusal(ExitCode.USAGE, "unknown language '{0}'; the languages are {1}", asked, languages);
        }
        return language;
    }

    private static String language(@Nullable String asked, Message subject) throws Refusal {
        if (asked == null) {
            throw new Refusal(
                    ExitCode.USAGE,
                    "cannot tell the language of {0}; put --language before it, with one of {1}",
                    subject,
                    new Languages());
        }
        return language(asked);
    }

    private static Refusal unreadable(String name, Message reason) {
        return new Refusal(ExitCode.UNREADABLE, "cannot read {0}: {1}", name, reason);
    }

    String language() {
        return language;
    }

    /** The file's folder; for any other script, the working directory. */
    Path folder() {
        Path parent = file == null ? null : file.getParent();
        return parent != null ? parent : Path.of(".");
    }

    void run(QuintetoEngine engine) throws QuintetoException {
        if (file != null) {
            engine.eval(file);
        } else {
            engine.put(ScriptEngine.FILENAME, name);
            text.run(engine);
        }
    }

    List<Diagnostic> check(HostCheck host) throws Refusal, DescriptionException {
        if (file == null) {
            return host.check(language, text.source(), null);
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return host.check(language, Source.read(name, bytes), file);
        } catch (IOException e) {
            throw unreadable(name, SourceText.reason(e));
        }
    }

    List<Diagnostic> check(QuintetoEngine engine) throws QuintetoException {
        engine.put(ScriptEngine.FILENAME, name);
        return file != null ? engine.check(file) : text.check(engine);
    }
}
