package dev.quinteto.hasya.syntax;

import dev.quinteto.core.source.Message;

/**
 * Explains an error of indentation that the host may have caused. A script that is indented to suit the XML or the Java
 * round it is sound, until the host trims the text and so takes the indentation from the first line alone.
 */
final class TrimmedFirstLine {
    private TrimmedFirstLine() {}

    /** Adds the explanation to an error if the first line is the only one that starts at the margin. */
    static Message explain(Message error, String source) {
        boolean isOnlyLineAtMargin = startsAtMargin(source, 0);
        for (int end = source.indexOf('\n'); isOnlyLineAtMargin && end >= 0; end = source.indexOf('\n', end + 1)) {
            isOnlyLineAtMargin = !startsAtMargin(source, end + 1);
        }
        return isOnlyLineAtMargin
                ? Message.of(
                        "{0}; if the host has trimmed the indentation of only the first line, start all top-level lines at the margin",
                        error)
                : error;
    }

    private static boolean startsAtMargin(String source, int lineStart) {
        return lineStart < source.length() && !Character.isWhitespace(source.charAt(lineStart));
    }
}
