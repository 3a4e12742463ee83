package dev.quinteto.core.number;

import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Parses a text as a number, ignoring the given blank characters at both ends. The reader never copies the text, and
 * polls safepoints as it goes, so a huge text cannot hold up a run.
 */
public final class NumeralReader {
    /**
     * No midpoint between two doubles has this many digits, so for rounding it only matters whether any later digit is
     * not zero.
     */
    private static final int SIGNIFICANT_DIGITS = 800;

    /** Exponents saturate here: no text has enough digits to bring such an exponent back into the range of a double. */
    private static final long MAX_EXPONENT = 1L << 40;

    /** A number of {@link #SIGNIFICANT_DIGITS} digits becomes zero or infinite well before this power of ten. */
    private static final int MAX_SCALE = 10_000;

    private final Meter meter;
    private final Text text;
    private int at;
    private int end;

    private NumeralReader(Meter meter, Text text, String blanks) {
        text.chargeScan(meter);
        this.meter = meter;
        this.text = text;
        this.end = text.length();
        while (at < end && blanks.indexOf(charAt(at)) >= 0) {
            at++;
        }
        while (at < end && blanks.indexOf(charAt(end - 1)) >= 0) {
            end--;
        }
    }

    /** The integer that the text spells; null if the text does not match the rule. */
    // [ sign ] digits
    public static @Nullable Number integer(Meter meter, Text text, String blanks) {
        return new NumeralReader(meter, text, blanks).integer();
    }

    /** The double nearest to the numeral; null if the text does not match the rule. */
    // [ sign ] digits "." digits
    public static @Nullable Double plainFloat(Meter meter, Text text, String blanks) {
        return new NumeralReader(meter, text, blanks).real(true);
    }

    /** The double nearest to the numeral; null if the text does not match the rule. */
    // [ sign ] ( digits [ "." digits ] | "." digits ) [ ( "e" | "E" ) [ sign ] digits ]
    public static @Nullable Double anyFloat(Meter meter, Text text, String blanks) {
        return new NumeralReader(meter, text, blanks).real(false);
    }

    private @Nullable Number integer() {
        boolean negative = matchSign();
        int first = at;
        if (!matchDigits() || at < end) {
            return null;
        }
        Number magnitude = Numerals.parseDigits(meter, text, first, end);
        return negative ? Integers.negate(meter, magnitude) : magnitude;
    }

    private @Nullable Double real(boolean isPlain) {
        boolean negative = matchSign();
        int first = at;
        boolean hasWhole = matchDigits();
        int point = at;
        boolean hasPoint = match('.');
        if (!(hasPoint ? matchDigits() : hasWhole) || (isPlain && !(hasWhole && hasPoint))) {
            return null;
        }
        int last = at;
        long exponent = 0;
        if (!isPlain && (match('e') || match('E'))) {
            int sign = matchSign() ? -1 : 1;
            int start = at;
            if (!matchDigits()) {
                return null;
            }
            for (int i = start; i < at && Math.abs(exponent) < MAX_EXPONENT; i++) {
                exponent = exponent * 10 + (long) sign * (charAt(i) - '0');
            }
        }
        if (at < end) {
            return null;
        }
        double magnitude = nearest(first, last, exponent + point - first);
        return negative ? -magnitude : magnitude;
    }

    /** The double nearest to 0.DIGITS * 10^exponent, where DIGITS are the digits in the range, without any point. */
    private double nearest(int from, int to, long exponent) {
        StringBuilder digits = new StringBuilder();
        long scale = exponent;
        for (int i = from; i < to && digits.length() <= SIGNIFICANT_DIGITS; i++) {
            int c = charAt(i);
            if (c == '0' && digits.isEmpty()) {
                scale--;
            } else if (c != '.' && (c != '0' || digits.length() < SIGNIFICANT_DIGITS)) {
                digits.append((char) c);
            }
        }
        return Double.parseDouble("0." + digits + "e" + Math.max(-MAX_SCALE, Math.min(scale, MAX_SCALE)));
    }

    /** Consumes a sign if there is one, and tells whether it was a minus. */
    private boolean matchSign() {
        return !match('+') && match('-');
    }

    private boolean match(char expected) {
        boolean found = at < end && charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private boolean matchDigits() {
        int start = at;
        while (at < end && charAt(at) >= '0' && text.codePointAt(at) <= '9') {
            at++;
        }
        return at > start;
    }

    private int charAt(int index) {
        Bulk.pollPeriodically(meter, index);
        return text.codePointAt(index);
    }
}
