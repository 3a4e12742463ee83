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
        int biasedExponent = (int) (bits >>> FRACTION_BITS);
        long significand = (bits & (HIDDEN_BIT - 1)) | (biasedExponent == 0 ? 0 : HIDDEN_BIT);
        int binaryExponent = MIN_BINARY_EXPONENT + Math.max(0, biasedExponent - 1);
        // Below a power of two, doubles lie twice as close together as above it.
        boolean isAsymmetric = significand == HIDDEN_BIT && biasedExponent > 1;
        int decimalExponent =
                (int) Math.floor(binaryExponent * LOG_OF_TWO + (isAsymmetric ? LOG_OF_THREE_QUARTERS : 0));

        // The value and the two ends of its rounding interval are measured in quarters of 10^decimalExponent. Ties
        // round to even, so the interval of an odd significand excludes its ends.
        long quarters = 4 * significand;
        long lowest = scale(quarters - (isAsymmetric ? 1 : 2), binaryExponent, decimalExponent) + (significand & 1);
        long highest = scale(quarters + 2, binaryExponent, decimalExponent) - (significand & 1);
        long digits = choose(scale(quarters, binaryExponent, decimalExponent), lowest, highest);
        while (digits % 10 == 0) {
            digits /= 10;
            decimalExponent++;
        }
        layOut(text, Long.toString(digits), decimalExponent);
    }

    /**
     * Chooses the digits from the rounding interval; all three arguments are in quarters. The interval holds at least
     * one whole number and at most one multiple of ten. A multiple of ten wins because it has a digit fewer, and
     * otherwise the whole number nearest to the value does.
     */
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

    /**
     * Computes n * 2^binaryExponent / 10^decimalExponent, rounded to odd: an inexact result has its lowest bit set, so
     * it compares with any even number as the exact result would.
     */
    private static long scale(long n, int binaryExponent, int decimalExponent) {
        int shift = decimalExponent - binaryExponent;
        if (decimalExponent > 0 || decimalExponent < -MAX_POWER_OF_FIVE_IN_LONG || shift <= 0) {
            return scaleBig(n, binaryExponent, decimalExponent);
        }
        long fives = 1;
        for (int i = decimalExponent; i < 0; i++) {
            fives *= 5;
        }
        long low = n * fives;
        long dropped = low << (Long.SIZE - shift);
        return (Math.multiplyHigh(n, fives) << (Long.SIZE - shift)) | (low >>> shift) | (dropped == 0 ? 0 : 1);
    }

    private static long scaleBig(long n, int binaryExponent, int decimalExponent) {
        BigInteger dividend = BigInteger.TEN
                .pow(Math.max(0, -decimalExponent))
                .multiply(BigInteger.valueOf(n))
                .shiftLeft(Math.max(0, binaryExponent));
        BigInteger divisor = BigInteger.TEN.pow(Math.max(0, decimalExponent)).shiftLeft(Math.max(0, -binaryExponent));
        BigInteger[] quotientAndRemainder = dividend.divideAndRemainder(divisor);
        return quotientAndRemainder[0].longValueExact() | quotientAndRemainder[1].signum();
    }

    /**
     * Writes digits * 10^decimalExponent. {@link #format} has already handled whole numbers in plain notation, so the
     * point falls before or among the digits, and no zeros need to be appended.
     */
    private static void layOut(StringBuilder text, String digits, int decimalExponent) {
        int exponent = digits.length() + decimalExponent - 1;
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
