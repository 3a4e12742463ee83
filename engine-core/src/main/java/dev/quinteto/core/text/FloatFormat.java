package dev.quinteto.core.text;

import java.math.BigInteger;

/**
 * Writes a double as Python's {@code repr} does: the fewest digits that read back as the same value, and of those the
 * nearest. {@code Double.toString} does not do that before JDK 19.
 *
 * <p>The digits are found by Giulietti's Schubfach method. In place of its table of powers of ten, the scaling is
 * exact: in 128 bits from about 1e-11 to 1e15, and with big integers elsewhere.
 */
public final class FloatFormat {
    private static final int FRACTION_BITS = 52;
    private static final long HIDDEN_BIT = 1L << FRACTION_BITS;
    private static final int MIN_BINARY_EXPONENT = -1074;
    private static final int MAX_POWER_OF_FIVE_IN_LONG = 27;
    private static final double LOG_OF_TWO = Math.log10(2);
    private static final double LOG_OF_THREE_QUARTERS = Math.log10(0.75);
    private static final int MIN_PLAIN_EXPONENT = -4;
    private static final int MAX_PLAIN_EXPONENT = 15;
    private static final double FIRST_SCIENTIFIC = 1e16;

    private FloatFormat() {}

    /** Gives {@code 0.1}, {@code 2.0}, {@code -0.0}, {@code 1e+16}, {@code 1e-05}, {@code inf} or {@code nan}. */
    public static String format(double value) {
        if (Double.isNaN(value)) {
            return "nan";
        }
        StringBuilder text = new StringBuilder(Double.doubleToRawLongBits(value) < 0 ? "-" : "");
        double magnitude = Math.abs(value);
        if (Double.isInfinite(value)) {
            text.append("inf");
        } else if (magnitude < FIRST_SCIENTIFIC && magnitude == Math.rint(magnitude)) {
            text.append((long) magnitude).append(".0");
        } else {
            appendShortest(text, magnitude);
        }
        return text.toString();
    }

    private static void appendShortest(StringBuilder text, double magnitude) {
        long bits = Double.doubleToRawLongBits(magnitude);
        int biased = (int) (bits >>> FRACTION_BITS);
        long significand = (bits & (HIDDEN_BIT - 1)) | (biased == 0 ? 0 : HIDDEN_BIT);
        int twos = MIN_BINARY_EXPONENT + Math.max(0, biased - 1);
        // Below a power of two, doubles lie twice as close together as above it.
        boolean lopsided = significand == HIDDEN_BIT && biased > 1;
        int tens = (int) Math.floor(twos * LOG_OF_TWO + (lopsided ? LOG_OF_THREE_QUARTERS : 0));

        // In quarters of 10^tens: the value, and the ends of what rounds to it. An odd significand loses the ties.
        long quarters = 4 * significand;
        long lowest = scale(quarters - (lopsided ? 1 : 2), twos, tens) + (significand & 1);
        long highest = scale(quarters + 2, twos, tens) - (significand & 1);
        long digits = choose(scale(quarters, twos, tens), lowest, highest);
        while (digits % 10 == 0) {
            digits /= 10;
            tens++;
        }
        layOut(text, Long.toString(digits), tens);
    }

    /** The interval holds at least one whole number and at most one multiple of ten, which would be shorter. */
    private static long choose(long value, long lowest, long highest) {
        long below = value / 4;
        long roundBelow = below / 10 * 10;
        if (4 * roundBelow >= lowest) {
            return roundBelow;
        }
        if (4 * (roundBelow + 10) <= highest) {
            return roundBelow + 10;
        }
        boolean belowFits = 4 * below >= lowest;
        boolean aboveFits = 4 * (below + 1) <= highest;
        boolean belowIsNearer = value % 4 < 2 || (value % 4 == 2 && below % 2 == 0);
        return belowFits && (belowIsNearer || !aboveFits) ? below : below + 1;
    }

    /** Gives n * 2^twos / 10^tens rounded down, but odd if it is not exact: so it compares rightly with even numbers. */
    private static long scale(long n, int twos, int tens) {
        int shift = tens - twos;
        if (tens > 0 || tens < -MAX_POWER_OF_FIVE_IN_LONG || shift <= 0) {
            return scaleBig(n, twos, tens);
        }
        long fives = 1;
        for (int i = tens; i < 0; i++) {
            fives *= 5;
        }
        long low = n * fives;
        long dropped = low << (Long.SIZE - shift);
        return (Math.multiplyHigh(n, fives) << (Long.SIZE - shift)) | (low >>> shift) | (dropped == 0 ? 0 : 1);
    }

    private static long scaleBig(long n, int twos, int tens) {
        BigInteger dividend = BigInteger.TEN
                .pow(Math.max(0, -tens))
                .multiply(BigInteger.valueOf(n))
                .shiftLeft(Math.max(0, twos));
        BigInteger divisor = BigInteger.TEN.pow(Math.max(0, tens)).shiftLeft(Math.max(0, -twos));
        BigInteger[] quotientAndRemainder = dividend.divideAndRemainder(divisor);
        return quotientAndRemainder[0].longValueExact() | quotientAndRemainder[1].signum();
    }

    /** Whole numbers in plain notation never come here, so the point falls before or among the digits. */
    private static void layOut(StringBuilder text, String digits, int tens) {
        int exponent = digits.length() + tens - 1;
        if (exponent < MIN_PLAIN_EXPONENT || exponent > MAX_PLAIN_EXPONENT) {
            text.append(digits.charAt(0)).append(digits.length() > 1 ? "." : "").append(digits, 1, digits.length());
            text.append(exponent < 0 ? "e-" : "e+").append(Math.abs(exponent) < 10 ? "0" : "");
            text.append(Math.abs(exponent));
        } else if (exponent < 0) {
            text.append("0.").append("0".repeat(-exponent - 1)).append(digits);
        } else {
            text.append(digits, 0, exponent + 1).append('.').append(digits, exponent + 1, digits.length());
        }
    }
}
