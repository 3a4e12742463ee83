package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Diagnostics;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** A source with its comments and the contents of its strings blanked out, so that a pattern sees only code. */
final class Outline {
    /** How much of a line is looked at on each side of a position. This bounds the time that a pattern can take. */
    private static final int REACH = 160;

    /** A name that occurs more often is taken to be declared, which bounds the search for its declaration. */
    private static final int MAX_OCCURRENCES = 1_000;

    /** A stretch of one line, which starts at a position of the source. */
    record Line(int start, String text) {
        int end() {
            return start + text.length();
        }
    }

    private final Diagnostics diagnostics;
    private final String text;
    private final Pattern declaration;
    private final Map<String, Boolean> declared = new HashMap<>();

    /** @param lexer a lexer that has read nothing yet */
    Outline(Diagnostics diagnostics, Lexer<?> lexer, Phrasebook phrasebook) {
        this.diagnostics = diagnostics;
        this.text = lexer.outline();
        this.declaration = compile(phrasebook.declaration());
    }

    static Pattern compile(String pattern) {
        return Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS);
    }

    Line lineAt(int position) {
        int start = position;
        while (start > 0 && start > position - REACH && text.charAt(start - 1) != '\n') {
            start--;
        }
        int end = position;
        while (end < text.length() && end < position + REACH && text.charAt(end) != '\n') {
            end++;
        }
        return new Line(start, text.substring(start, end));
    }

    /** The nearest line of code before the given line; an empty line if there is none. */
    Line lineBefore(Line line) {
        int last = line.start() - 1;
        while (last >= 0 && Character.isWhitespace(text.charAt(last))) {
            last--;
        }
        return last < 0 ? new Line(0, "") : lineAt(last);
    }

    /** Tells whether the script declares a name anywhere, since a script that does not parse has no scopes. */
    boolean declares(String name) {
        return declared.computeIfAbsent(name, this::findDeclaration);
    }

    private boolean findDeclaration(String name) {
        int occurrences = 0;
        for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length())) {
            if (isInName(at - 1) || isInName(at + name.length())) {
                continue;
            }
            diagnostics.pollSafepoint();
            Line line = lineAt(at);
            int column = at - line.start();
            String marked = new StringBuilder(line.text())
                    .replace(column, column + name.length(), "§")
                    .toString();
            if (++occurrences > MAX_OCCURRENCES || declaration.matcher(marked).find()) {
                return true;
            }
        }
        return false;
    }

    private boolean isInName(int position) {
        return position >= 0 && position < text.length() && Character.isJavaIdentifierPart(text.charAt(position));
    }
}
