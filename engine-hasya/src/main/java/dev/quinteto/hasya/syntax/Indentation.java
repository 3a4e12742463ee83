package dev.quinteto.hasya.syntax;

import dev.quinteto.core.source.Message;

/** Explains errors of indentation that the author cannot see, because an editor shows a tab at another width. */
final class Indentation {
    static final int TAB_WIDTH = 4;

    private static final int CHARS_BACK = 2_000;

    private Indentation() {}

    /** Adds a word on tabs to an error, if tabs and spaces both indent the statement that leads up to a position. */
    static Message explain(Message error, String text, int position) {
        String[] lines =
                text.substring(Math.max(0, position - CHARS_BACK), position).split("\n", -1);
        StringBuilder blanks = new StringBuilder();
        for (int i = lines.length - 1; i >= 0; i--) {
            int width = lines[i].length() - lines[i].stripLeading().length();
            if (width == 0 && !lines[i].isEmpty()) {
                break;
            }
            blanks.append(lines[i], 0, width);
        }
        return blanks.indexOf("\t") >= 0 && blanks.indexOf(" ") >= 0
                ? Message.of(
                        "{0}; these lines mix tabs and spaces, and a tab counts as {1} spaces: use only one of the two",
                        error, TAB_WIDTH)
                : error;
    }
}
