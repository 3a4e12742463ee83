package dev.quinteto.core.text;

import dev.quinteto.core.limits.Meter;
import java.util.Locale;

/**
 * Unicode's full case mapping, one code point at a time. The JDK's methods for whole strings take quadratic time if
 * many characters expand, or are a capital sigma.
 */
final class Casing {
    private static final int FIRST_TO_EXPAND = 'ß';
    private static final int DOTTED_CAPITAL_I = 'İ';
    private static final int COMBINING_DOT_ABOVE = 0x0307;
    private static final int CAPITAL_SIGMA = 'Σ';
    private static final int FINAL_SIGMA = 'ς';

    /** Unicode's word-break classes MidLetter, MidNumLet and Single_Quote. */
    private static final String WITHIN_WORDS =
            "'.:\u00B7\u0387\u055F\u05F4\u2018\u2019\u2024\u2027\uFE13\uFE52\uFE55\uFF07\uFF0E\uFF1A";

    private Casing() {}

    static Text upper(Meter meter, Text text) {
        TextBuilder upper = new TextBuilder(meter, text.length());
        for (int i = 0; i < text.length(); i++) {
            meter.step();
            int c = text.codePointAt(i);
            if (c < FIRST_TO_EXPAND) {
                upper.appendCodePoint(Character.toUpperCase(c));
            } else {
                upper.append(Character.toString(c).toUpperCase(Locale.ROOT));
            }
        }
        return upper.toText();
    }

    static Text lower(Meter meter, Text text) {
        TextBuilder lower = new TextBuilder(meter, text.length());
        for (int i = 0; i < text.length(); i++) {
            meter.step();
            int c = text.codePointAt(i);
            boolean endsWord = c == CAPITAL_SIGMA
                    && hasCasedNeighbour(meter, text, i, -1)
                    && !hasCasedNeighbour(meter, text, i, 1);
            lower.appendCodePoint(endsWord ? FINAL_SIGMA : Character.toLowerCase(c));
            if (c == DOTTED_CAPITAL_I) {
                lower.appendCodePoint(COMBINING_DOT_ABOVE);
            }
        }
        return lower.toText();
    }

    /**
     * Whether the nearest character before (-1) or after (1) the index has a case. Marks and apostrophes are skipped.
     */
    private static boolean hasCasedNeighbour(Meter meter, Text text, int index, int direction) {
        for (int i = index + direction; i >= 0 && i < text.length(); i += direction) {
            meter.step();
            int c = text.codePointAt(i);
            if (!isCaseIgnorable(c)) {
                return Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
            }
        }
        return false;
    }

    private static boolean isCaseIgnorable(int c) {
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.FORMAT,
                    Character.MODIFIER_LETTER,
                    Character.MODIFIER_SYMBOL -> true;
            default -> WITHIN_WORDS.indexOf(c) >= 0;
        };
    }
}
