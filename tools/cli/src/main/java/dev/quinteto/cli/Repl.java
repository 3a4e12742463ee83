package dev.quinteto.cli;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.harness.Languages;
import dev.quinteto.harness.SourceText;
import dev.quinteto.harness.Values;
import java.io.IOException;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;

/** A session with one engine, apart from the keyboard. An <em>entry</em> is the lines that run together. */
final class Repl {
    private static final String NAME = "<repl>";

    private static final Pattern OWN_COMMAND = Pattern.compile("(help|ayuda|exit|quit)(?:\\(\\))?;?");

    private static final String HELP = """
            Type code, and Enter runs it. An expression shows its value.
            An unfinished entry goes on in the next line. An empty line ends an indented
            block, and two empty lines end any entry.

              Tab        completes a name, or a member after a dot
              Backspace  in the indentation, goes out one level
              Up, Down   bring back earlier entries; Ctrl-R searches them
              Ctrl-C     stops the running script, or drops the entry
              exit       leaves, as Ctrl-D does
            """;

    private final QuintetoEngine engine;
    private final Streams streams;

    Repl(QuintetoEngine engine, Streams streams) {
        this.engine = engine;
        this.streams = streams;
        engine.put(ScriptEngine.FILENAME, NAME);
    }

    String greeting() {
        return streams.translator()
                .render(
                        "{0} {1}. Type 'help' for help, and 'exit' or Ctrl-D to leave.",
                        language().getEngineName(), language().getEngineVersion());
    }

    ScriptEngineFactory language() {
        return engine.getFactory();
    }

    /** The keywords, the built-ins, and the names that entries have defined. */
    private SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(Languages.words(engine));
        names.addAll(engine.getBindings(ScriptContext.ENGINE_SCOPE).keySet());
        names.remove(ScriptEngine.FILENAME);
        return names;
    }

    /** What can stand at the end of a text: members after a dot, and otherwise any of the {@link #names}. */
    SortedSet<String> completions(String beforeWord) {
        // WardScript calls a method as in "text:concat(more)".
        if (language().getNames().contains("wardscript") && beforeWord.endsWith(":")) {
            SortedSet<String> methods = completions(beforeWord.substring(0, beforeWord.length() - 1) + ".");
            return methods.isEmpty() ? names() : methods;
        }
        // Two dots make a range.
        if (!beforeWord.endsWith(".") || beforeWord.endsWith("..")) {
            return names();
        }
        List<String> path = pathBeforeDot(beforeWord);
        try {
            SortedSet<String> members = path.contains("") ? new TreeSet<>() : Languages.members(engine, path);
            members.removeIf(name -> name.isEmpty() || !name.chars().allMatch(Character::isJavaIdentifierPart));
            return members;
        } catch (QuintetoException overALimit) {
            return new TreeSet<>();
        }
    }

    /** Gives [a, b] for "f(a.b.". The first name is empty where the dot follows a call, an index or a literal. */
    private static List<String> pathBeforeDot(String text) {
        int start = text.length();
        while (start > 0
                && !text.startsWith("..", start - 2)
                && (text.charAt(start - 1) == '.' || Character.isJavaIdentifierPart(text.charAt(start - 1)))) {
            start--;
        }
        return List.of(text.substring(start, text.length() - 1).split("\\.", -1));
    }

    /** Tells whether an entry has no error, or none that more lines could not mend. */
    boolean isSoundSoFar(String entry) {
        String text = terminated(entry);
        return compiles(text) || endsEarly(text);
    }

    /** Tells whether an entry goes on in the next line. Two empty lines end any entry. */
    boolean continues(String entry) {
        if (entry.isBlank() || entry.replaceAll("\\h", "").endsWith("\n\n")) {
            return false;
        }
        String text = terminated(entry);
        if (!compiles(text)) {
            return endsEarly(text);
        }
        // Where indentation makes the blocks, a block is whole after each line, and yet may not be over.
        String lastLine = entry.substring(entry.lastIndexOf('\n') + 1);
        boolean needsIndentation = !compiles(terminated(entry.replaceAll("(?m)^\\h+", "")));
        boolean startsAfresh = lastLine.equals(lastLine.stripLeading()) && compiles(lastLine);
        return needsIndentation && !lastLine.isBlank() && !startsAfresh;
    }

    /** Runs an entry, or does what it asks of the REPL itself. Gives false if it asks to leave. */
    boolean accept(String entry) throws IOException {
        switch (ownCommand(entry)) {
            case "exit", "quit" -> {
                return false;
            }
            case "help", "ayuda" -> {
                streams.output().write(streams.translator().render(HELP));
                streams.output().flush();
            }
            default -> run(entry);
        }
        return true;
    }

    /** The REPL's own command that an entry is, or "". A script's name wins, and so does WardScript's "exit;". */
    private String ownCommand(String entry) {
        Matcher command = OWN_COMMAND.matcher(entry.strip());
        if (!command.matches()) {
            return "";
        }
        String name = command.group(1);
        boolean isScripts = engine.getBindings(ScriptContext.ENGINE_SCOPE).containsKey(name)
                || (command.group().endsWith(";")
                        && compiles(entry)
                        && Languages.words(engine).contains(name));
        return isScripts ? "" : name;
    }

    /** Shows the entry's value or its error. */
    private void run(String entry) throws IOException {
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
            } else if (accept(entry.toString())) {
                entry.setLength(0);
            } else {
                return;
            }
        }
        run(entry.toString());
    }

    /** Adds a last semicolon if nothing else is missing. */
    private String terminated(String entry) {
        return compiles(entry) || !compiles(entry + ";") ? entry : entry + ";";
    }

    private boolean endsEarly(String text) {
        return SourceText.of(NAME, text).endsEarly(engine);
    }

    private boolean compiles(String text) {
        return engine.check(text).isEmpty();
    }
}
