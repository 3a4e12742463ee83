package dev.quinteto.cli;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells how far the lines of a REPL entry are indented, by how a line that opens or closes a block looks. */
final class Indentation {
    static final int WIDTH = 4;

    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'");

    /**
     * @param comment starts a comment
     * @param opener ends a line that opens a block
     * @param closer starts a line that closes a block
     * @param isSyntax whether indentation has a meaning in the language
     */
    private record Style(String comment, String opener, String closer, boolean isSyntax) {
        static Style of(String language) {
            return switch (language) {
                case "hasya" -> new Style("#", ":", "(sino|caso)\\b", true);
                case "heza" ->
                    new Style("@", "(?iU:\\bas\\s+\\w+|\\bblock\\s+\\w+\\s*\\([^)]*\\))", "(?i:end)\\s*:", false);
                case "wardscript" -> new Style("\\?", "\\b(then|else|loop)|:|\\{", "(end|else)\\b|}", false);
                case "enderlang" -> new Style("//|/\\*", "\\{", "}", false);
                default -> new Style("##|-\\.", "\\{", "}", false);
            };
        }
    }

    private final Pattern opener;
    private final Pattern closer;
    private final Pattern comment;
    private final boolean isSyntax;
    private final Predicate<String> isSoundSoFar;

    /** @param isSoundSoFar tells whether an entry has no error but that of being unfinished */
    Indentation(String language, Predicate<String> isSoundSoFar) {
        Style style = Style.of(language);
        this.opener = Pattern.compile("(" + style.opener() + "|[(\\[])\\s*$");
        this.closer = Pattern.compile("\\s*(" + style.closer() + "|[)\\]])");
        this.comment = Pattern.compile("(" + style.comment() + ").*");
        this.isSyntax = style.isSyntax();
        this.isSoundSoFar = isSoundSoFar;
    }

    /** The width for the line that follows some lines. */
    int after(String lines) {
        // Inside a string of several lines, blanks would become part of the text.
        if (!isSyntax && lines.replace("'\"'", "").chars().filter(c -> c == '"').count() % 2 == 1) {
            return 0;
        }
        List<String> code = lines.stripTrailing().lines().map(this::code).toList();
        if (code.isEmpty()) {
            return 0;
        }
        int last = code.size() - 1;
        // A line that closes a bracket leads back to the line that opened the bracket.
        int first = last;
        int open = bracketBalance(code.get(last));
        while (open < 0 && first > 0) {
            open += bracketBalance(code.get(--first));
        }
        return widthOf(code.get(first)) + (opener.matcher(code.get(last)).find() ? WIDTH : 0);
    }

    /** A line without its comment, and with its strings emptied. */
    private String code(String line) {
        return comment.matcher(STRING.matcher(line).replaceAll("''")).replaceFirst("");
    }

    private static int bracketBalance(String code) {
        return code.chars()
                .map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0)
                .sum();
    }

    /** The width that the last line of an entry should have, now that the line is whole. */
    int ofLastLine(String entry) {
        String line = lastLine(entry);
        int width = widthOf(line);
        if (!closer.matcher(line).lookingAt()) {
            return width;
        }
        if (!isSyntax || line.strip().matches("[)\\]].*")) {
            return Math.max(0, width - WIDTH);
        }
        // A clause moves only if it is an error where it stands, so no entry changes its meaning.
        String earlier = entry.substring(0, entry.length() - line.length());
        for (int tried = width; tried >= 0; tried -= WIDTH) {
            if (isSoundSoFar.test(earlier + " ".repeat(tried) + line.stripLeading())) {
                return tried;
            }
        }
        return width;
    }

    static String lastLine(String text) {
        return text.substring(text.lastIndexOf('\n') + 1);
    }

    /** A tab goes on to the next multiple of {@link #WIDTH}, as in Hasya. */
    static int widthOf(String line) {
        int width = 0;
        for (int i = 0; i < line.length() && (line.charAt(i) == ' ' || line.charAt(i) == '\t'); i++) {
            width += line.charAt(i) == '\t' ? WIDTH - width % WIDTH : 1;
        }
        return width;
    }
}
