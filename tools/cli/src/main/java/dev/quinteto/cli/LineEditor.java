package dev.quinteto.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;

/** The REPL on a terminal: prompts, editing, history, completion and Ctrl-C. */
final class LineEditor {
    private final Terminal terminal;
    private final Repl repl;
    private final String language;
    private final LineReader reader;

    LineEditor(Terminal terminal, Repl repl, Path historyFolder) {
        this.terminal = terminal;
        this.repl = repl;
        this.language = repl.language().getNames().get(0);
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new EntryParser(repl))
                .completer((source, line, candidates) -> complete(line, candidates))
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, ".".repeat(language.length()) + "> ")
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
                .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false)
                .option(LineReader.Option.INSERT_TAB, true);
        Path history = historyFolder.resolve(language + ".history");
        if (HistoryFile.prepare(history)) {
            builder.variable(LineReader.HISTORY_FILE, history);
        }
        this.reader = builder.build();
        new IndentingKeys(reader, new Indentation(language, repl::isSoundSoFar)).install();
    }

    /**
     * Returns at Ctrl-D or {@code exit}.
     *
     * @param keyboard that of the scripts
     */
    void run(Keyboard keyboard) throws IOException {
        Thread scripts = Thread.currentThread();
        // While a line is being edited, JLine puts a handler of its own in this one's place.
        terminal.handle(Terminal.Signal.INT, signal -> scripts.interrupt());
        terminal.writer().println(repl.greeting());
        while (true) {
            try {
                Thread.interrupted();
                if (!repl.accept(reader.readLine(language + "> "))) {
                    return;
                }
                keyboard.stopWatching();
            } catch (UserInterruptException entryDiscarded) {
                terminal.flush();
            } catch (EndOfFileException leaving) {
                return;
            }
        }
    }

    private void complete(ParsedLine line, List<Candidate> candidates) {
        for (String name : repl.completions(line.line().substring(0, line.cursor() - line.wordCursor()))) {
            // An incomplete candidate gets no space after it, where a bracket is as likely.
            candidates.add(new Candidate(name, name, null, null, null, null, false));
        }
    }

    /** Cuts a line into names for completion, and keeps an entry open for as long as it continues. */
    private static final class EntryParser extends DefaultParser {
        private final Repl repl;

        EntryParser(Repl repl) {
            this.repl = repl;
            setQuoteChars(new char[0]);
            setEscapeChars(null);
        }

        @Override
        public ParsedLine parse(String entry, int cursor, ParseContext context) {
            if (context == ParseContext.ACCEPT_LINE && repl.continues(entry)) {
                throw new EOFError(-1, -1, "the entry continues");
            }
            return super.parse(entry, cursor, context);
        }

        @Override
        public boolean isDelimiterChar(CharSequence entry, int index) {
            return !Character.isJavaIdentifierPart(entry.charAt(index));
        }
    }
}
