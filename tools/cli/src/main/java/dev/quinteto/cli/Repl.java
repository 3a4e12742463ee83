package dev.quinteto.cli;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.harness.Languages;
import dev.quinteto.harness.SourceText;
import dev.quinteto.harness.Values;
import java.io.IOException;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;

/** A session with one engine, apart from the keyboard. An <em>entry</em> is the lines that run together. */
final class Repl {
    private final QuintetoEngine engine;
    private final Streams streams;

    Repl(QuintetoEngine engine, Streams streams) {
        this.engine = engine;
        this.streams = streams;
        engine.put(ScriptEngine.FILENAME, "<repl>");
    }

    ScriptEngineFactory language() {
        return engine.getFactory();
    }

    /** The keywords, the built-ins, and the names that entries have defined. */
    SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(Languages.words(engine));
        names.addAll(engine.getBindings(ScriptContext.ENGINE_SCOPE).keySet());
        names.remove(ScriptEngine.FILENAME);
        return names;
    }

    /** Tells whether an entry goes on in the next line. Two empty lines end any entry. */
    boolean continues(String entry) {
        if (entry.isBlank() || entry.replaceAll("\\h", "").endsWith("\n\n")) {
            return false;
        }
        List<Diagnostic> errors = engine.check(terminated(entry));
        if (!errors.isEmpty()) {
            return SourceText.endsEarly(errors.get(0));
        }
        // Where indentation makes the blocks, a block is whole after each line, and yet may not be over.
        String lastLine = entry.substring(entry.lastIndexOf('\n') + 1);
        boolean needsIndentation = !compiles(terminated(entry.replaceAll("(?m)^\\h+", "")));
        boolean startsAfresh = lastLine.equals(lastLine.stripLeading()) && compiles(lastLine);
        return needsIndentation && !lastLine.isBlank() && !startsAfresh;
    }

    /** Runs an entry, and shows its value or its error. */
    void run(String entry) throws IOException {
        try {
            Object value = engine.eval(terminated(entry));
            streams.output().endLine();
            if (value != null) {
                streams.output().write(Values.show(value) + "\n");
            }
            streams.output().flush();
        } catch (QuintetoException failure) {
            streams.output().endLine();
            new Reporter(streams).report(failure);
        }
    }

    /** Takes entries from standard input, without prompts. */
    void runPipedEntries() throws IOException {
        StringBuilder entry = new StringBuilder();
        for (String line = streams.input().readLine();
                line != null;
                line = streams.input().readLine()) {
            if (continues(entry.append(line).toString())) {
                entry.append('\n');
            } else {
                run(entry.toString());
                entry.setLength(0);
            }
        }
        run(entry.toString());
    }

    /** Adds a last semicolon if nothing else is missing. */
    private String terminated(String entry) {
        return compiles(entry) || !compiles(entry + ";") ? entry : entry + ";";
    }

    private boolean compiles(String text) {
        return engine.check(text).isEmpty();
    }
}
