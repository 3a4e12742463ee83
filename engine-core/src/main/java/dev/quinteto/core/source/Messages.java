package dev.quinteto.core.source;

import java.util.Collection;
import java.util.Iterator;
import java.util.Locale;

/** Wording that the errors of all languages share. */
public final class Messages {
    /**
     * An argument of every error that arises because the text ends too soon. The REPL looks for this constant to decide
     * whether to wait for more lines.
     */
    public static final Message END_OF_FILE = Message.of("the end of the file");

    public static final int MAX_QUOTED = 60;
    private static final int MAX_MESSAGE = 1_000;

    private Messages() {}

    /** Puts a script's text in quotes, cut short if it is long. */
    public static String quote(CharSequence text) {
        return "'" + shorten(text, MAX_QUOTED) + "'";
    }

    public static Message wrongArgumentCount(String function, int expected, int given) {
        return Message.of(
                expected == 1 ? "{0} takes {1} argument, but got {2}" : "{0} takes {1} arguments, but got {2}",
                quote(function),
                expected,
                given);
    }

    /**
     * Joins one or more items from left to right.
     *
     * @param pair how two items are joined, such as "{0} or {1}"
     */
    public static Message join(@Template String pair, Collection<?> items) {
        Iterator<?> rest = items.iterator();
        Message joined = Message.of("{0}", rest.next());
        while (rest.hasNext()) {
            joined = Message.of(pair, joined, rest.next());
        }
        return joined;
    }

    /** Gives "U+00A0". */
    public static String codePoint(int codePoint) {
        return String.format(Locale.ROOT, "U+%04X", codePoint);
    }

    /**
     * Shortens a message and escapes its control characters. Text from a script or a host could otherwise add lines to
     * a report, or send commands to a terminal.
     */
    static String oneLine(String message) {
        String text = shorten(message, MAX_MESSAGE);
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> line.append("\\n");
                case '\r' -> line.append("\\r");
                case '\t' -> line.append("\\t");
                default -> {
                    if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
                        line.append('<').append(codePoint(c)).append('>');
                    } else {
                        line.append(c);
                    }
                }
            }
        }
        return line.toString();
    }

    private static String shorten(CharSequence text, int most) {
        if (text.length() <= most) {
            return text.toString();
        }
        return text.subSequence(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most) + "...";
    }
}
