package dev.quinteto.cli;

import java.util.function.Predicate;
import org.jline.reader.Buffer;
import org.jline.reader.LineReader;
import org.jline.reader.Widget;

/**
 * Makes Enter indent the next line, and Backspace go out one level.
 *
 * <p>Whoever starts an entry's first indented line with a space or a tab is indenting by hand, or is pasting into a
 * terminal that does not mark pasted text. Such an entry is left as it is typed.
 */
final class IndentingKeys {
    private final LineReader reader;
    private final Indentation indentation;

    /** The entry as it was when Enter had first indented a line of it; empty before then. */
    private String firstIndented = "";

    /** The width that Enter gave to the latest line. */
    private int offered;

    private boolean byHand;

    IndentingKeys(LineReader reader, Indentation indentation) {
        this.reader = reader;
        this.indentation = indentation;
    }

    void install() {
        reader.getWidgets().put(LineReader.CALLBACK_INIT, this::startEntry);
        wrap(LineReader.ACCEPT_LINE, this::enter);
        wrap(LineReader.BACKWARD_DELETE_CHAR, this::backspace);
        wrap(LineReader.SELF_INSERT, this::type);
        wrap(LineReader.EXPAND_OR_COMPLETE, this::type);
    }

    private void wrap(String name, Predicate<Widget> wrapper) {
        Widget builtIn = reader.getBuiltinWidgets().get(name);
        reader.getWidgets().put(name, () -> wrapper.test(builtIn));
    }

    private boolean startEntry() {
        firstIndented = "";
        offered = 0;
        byHand = false;
        return true;
    }

    private boolean enter(Widget acceptLine) {
        if (byHand) {
            return acceptLine.apply();
        }
        Buffer buffer = reader.getBuffer();
        String line = currentLine();
        if (offered > 0 && Indentation.widthOf(line) == offered && buffer.cursor() == buffer.length()) {
            int width = line.isBlank() ? 0 : indentation.ofLastLine(buffer.toString());
            buffer.backspace(line.codePointCount(0, line.length()));
            buffer.write(" ".repeat(width) + line.stripLeading());
        }
        int length = buffer.length();
        boolean done = acceptLine.apply();
        // JLine has added a line end if the entry goes on.
        if (buffer.length() > length) {
            offered = indentation.after(buffer.upToCursor());
            buffer.write(" ".repeat(offered));
            if (offered > 0 && firstIndented.isEmpty()) {
                firstIndented = buffer.toString();
            }
        }
        return done;
    }

    private boolean backspace(Widget deleteOne) {
        String line = currentLine();
        if (byHand || !line.matches(" +")) {
            return deleteOne.apply();
        }
        return reader.getBuffer().backspace((line.length() - 1) % Indentation.WIDTH + 1) > 0;
    }

    private boolean type(Widget usual) {
        Buffer buffer = reader.getBuffer();
        boolean isBlankKey = reader.getLastBinding().isBlank();
        if (isBlankKey && !byHand && !firstIndented.isEmpty() && firstIndented.equals(buffer.toString())) {
            byHand = true;
            buffer.backspace(offered);
        }
        return usual.apply();
    }

    /** The part of the cursor's line that lies before the cursor. */
    private String currentLine() {
        return Indentation.lastLine(reader.getBuffer().upToCursor());
    }
}
