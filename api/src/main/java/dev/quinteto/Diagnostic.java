package dev.quinteto;

import java.io.Serializable;

/**
 * An error and its place in a script.
 *
 * @param file the script's name; {@code <script>} if it has none
 * @param line counted from 1; -1 if the error has no place
 * @param column in code points, counted from 1; -1 if the error has no place
 * @param message one line, in the script's terms, without the place
 * @param sourceLine the text of that line, cut short if it is very long; empty if the error has no place
 */
public record Diagnostic(String file, int line, int column, String message, String sourceLine) implements Serializable {
    /** How much of a long line is shown on each side of the caret. */
    private static final int CONTEXT = 100;

    /** Returns {@link #toString()}, then the source line with a caret under the column. Lines are joined by LF. */
    public String render() {
        int[] text = sourceLine.codePoints().toArray();
        int caret = column - 1;
        if (text.length == 0 || caret < 0 || caret > text.length) {
            return toString();
        }
        StringBuilder shown = new StringBuilder("  ");
        StringBuilder marks = new StringBuilder("  ");
        for (int i = Math.max(0, caret - CONTEXT); i < Math.min(text.length, caret + CONTEXT); i++) {
            boolean tab = text[i] == '\t';
            // A script's control characters must not steer the terminal that shows its error.
            shown.appendCodePoint(!tab && Character.isISOControl(text[i]) ? '\uFFFD' : text[i]);
            if (i < caret && Character.getType(text[i]) != Character.NON_SPACING_MARK) {
                marks.append(tab ? '\t' : ' ');
            }
        }
        return this + "\n" + shown + "\n" + marks + "^";
    }

    /** Returns {@code file:line:column: message}. */
    @Override
    public String toString() {
        return (line < 1 ? file : file + ":" + line + ":" + column) + ": " + message;
    }
}
