package dev.quinteto.core.number;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.text.FloatFormat;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Converts, compares and prints decimals, which are the {@code BigDecimal}s that come from a host. Their arithmetic is in
 * {@link DecimalArithmetic}.
 *
 * <p>A decimal as short as {@code 1E+999999999} stands for a billion digits, and no method of {@code BigDecimal} can be
 * stopped. So all work that grows with the scale or the precision is done by {@link Integers}, which charges for it first.
 */
public final class Decimals {
    /** The significant digits of a quotient, as in IEEE's decimal128. */
    static final int QUOTIENT_DIGITS = 34;

    /** Up to this size of the unscaled value, {@code BigDecimal}'s own conversions take about a microsecond. */
    private static final int SHORT_BITS = 256;

    /**
     * A decimal of at most this many bits has at most 15 digits. Such a decimal survives a round trip through a double,
     * if its scale is within {@link #SCALE_OF_ANY_DOUBLE}.
     */
    private static final int BITS_IN_ANY_DOUBLE = 49;

    private static final int SCALE_OF_ANY_DOUBLE = 290;
    private static final int MAGNITUDE_PAST_DOUBLES = 330;
    private static final int MAGNITUDE_PAST_LONGS = 21;
    private static final int STEPS_PER_CONVERSION = 8;
    private static final double DIGITS_PER_BIT = 0.3010299956639812;

    /** A numeral that would need more zeros than this to place its point has an exponent instead. */
    private static final int MAX_PADDING = 40;

    private Decimals() {}

    /** The decimal of an integer, or of a finite double by the digits that print it: 0.1 gives one tenth. */
    public static BigDecimal of(Number number) {
        if (number instanceof BigDecimal decimal) {
            return decimal;
        }
        if (number instanceof Double real) {
            return new BigDecimal(FloatFormat.format(real));
        }
        return number instanceof BigInteger big ? new BigDecimal(big) : BigDecimal.valueOf(number.longValue());
    }

    /** As {@link #of(Number)}, and charges for finding a double's digits. */
    static BigDecimal of(Meter meter, Number number) {
        if (number instanceof Double) {
            meter.work(STEPS_PER_CONVERSION);
        }
        return of(number);
    }

    /** A run treats a decimal as a double if its decimals are not exact and the conversion loses no digits. */
    static boolean actsAsDouble(Meter meter, BigDecimal decimal) {
        return !meter.hasExactDecimals() && survivesDouble(decimal);
    }

    private static boolean survivesDouble(BigDecimal decimal) {
        int bits = decimal.unscaledValue().bitLength();
        if (bits <= BITS_IN_ANY_DOUBLE && Math.abs((long) decimal.scale()) <= SCALE_OF_ANY_DOUBLE) {
            return true;
        }
        if (bits > SHORT_BITS) {
            return false;
        }
        double nearest = decimal.doubleValue();
        return Double.isFinite(nearest) && of(nearest).compareTo(decimal) == 0;
    }

    /** The nearest double, which is infinite or zero for a decimal outside the range of doubles. */
    public static double toDouble(Meter meter, BigDecimal decimal) {
        meter.work(STEPS_PER_CONVERSION);
        if (decimal.unscaledValue().bitLength() <= SHORT_BITS) {
            return decimal.doubleValue();
        }
        long magnitude = magnitude(decimal);
        if (Math.abs(magnitude) > MAGNITUDE_PAST_DOUBLES) {
            return decimal.signum() * (magnitude > 0 ? Double.POSITIVE_INFINITY : 0.0);
        }
        return decimal.scale() < 0
                ? unscaledAt(meter, decimal, 0).doubleValue()
                : Integers.divide(meter, unscaled(decimal), powerOfTen(meter, decimal.scale()));
    }

    /**
     * The double to store for a decimal, or null if that would lose digits. A decimal that has a fraction and at least
     * {@link #QUOTIENT_DIGITS} digits is taken to be a rounded quotient, and so may be rounded again.
     */
    public static @Nullable Double toDoubleIfHeld(Meter meter, BigDecimal decimal) {
        double nearest = toDouble(meter, decimal);
        if (survivesDouble(decimal)) {
            return nearest;
        }
        boolean isLong = decimal.unscaledValue().bitLength() > SHORT_BITS || decimal.precision() >= QUOTIENT_DIGITS;
        return isLong && decimal.scale() > 0 && nearest != 0 && Double.isFinite(nearest) ? nearest : null;
    }

    /** Rounds toward zero, to an integer. */
    public static Number truncate(Meter meter, BigDecimal decimal) {
        if (decimal.scale() <= 0) {
            return unscaledAt(meter, decimal, 0);
        }
        if (magnitude(decimal) < 0) {
            return 0L;
        }
        Number whole =
                Integers.floorDivide(meter, Integers.abs(meter, unscaled(decimal)), powerOfTen(meter, decimal.scale()));
        return decimal.signum() < 0 ? Integers.negate(meter, whole) : whole;
    }

    /** The integer that a decimal equals, or null if it has a fraction. */
    public static @Nullable Number toIntegerIfWhole(Meter meter, BigDecimal decimal) {
        Number whole = truncate(meter, decimal);
        return compare(meter, decimal, of(whole)) == 0 ? whole : null;
    }

    /** Tells in constant time whether a decimal is far outside the range of longs. */
    public static boolean isPastLongs(BigDecimal decimal) {
        return decimal.signum() != 0 && magnitude(decimal) > MAGNITUDE_PAST_LONGS;
    }

    /** Compares by value, so 1.0 equals 1.00. */
    static int compare(Meter meter, BigDecimal a, BigDecimal b) {
        if (a.signum() != b.signum() || a.signum() == 0) {
            return Integer.compare(a.signum(), b.signum());
        }
        long difference = magnitude(a) - magnitude(b);
        if (Math.abs(difference) > 1) {
            return a.signum() * Long.signum(difference);
        }
        int scale = Math.max(a.scale(), b.scale());
        return Integers.compare(meter, unscaledAt(meter, a, scale), unscaledAt(meter, b, scale));
    }

    /** Gives all the digits, as in {@code 59.70}; or what a double prints, if the run takes the decimal for a double. */
    public static String format(Meter meter, BigDecimal decimal) {
        meter.work(STEPS_PER_CONVERSION);
        if (actsAsDouble(meter, decimal)) {
            return FloatFormat.format(decimal.doubleValue());
        }
        String sign = decimal.signum() < 0 ? "-" : "";
        String digits = Numerals.format(meter, Integers.abs(meter, unscaled(decimal)));
        long scale = decimal.signum() == 0 ? Math.max(0, decimal.scale()) : decimal.scale();
        long wholeDigits = digits.length() - scale;
        if (scale < -MAX_PADDING || wholeDigits < -MAX_PADDING) {
            String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
            return sign + digits.charAt(0) + fraction + (wholeDigits > 0 ? "E+" : "E") + (wholeDigits - 1);
        }
        if (scale <= 0) {
            return sign + digits + "0".repeat((int) -scale);
        }
        return wholeDigits <= 0
                ? sign + "0." + "0".repeat((int) -wholeDigits) + digits
                : sign + digits.substring(0, (int) wholeDigits) + "." + digits.substring((int) wholeDigits);
    }

    static Number unscaled(BigDecimal decimal) {
        return Integers.of(decimal.unscaledValue());
    }

    /** The unscaled value that a decimal has at a scale no less than its own. */
    static Number unscaledAt(Meter meter, BigDecimal decimal, long scale) {
        return scale == decimal.scale() || decimal.signum() == 0
                ? unscaled(decimal)
                : Integers.multiply(meter, unscaled(decimal), powerOfTen(meter, scale - decimal.scale()));
    }

    /**
     * The number of digits before the point, or one more; for 0.001 that is -2. Unlike {@code BigDecimal.precision},
     * this estimate takes constant time.
     */
    static long magnitude(BigDecimal decimal) {
        return (long) (decimal.unscaledValue().bitLength() * DIGITS_PER_BIT) + 1 - decimal.scale();
    }

    private static Number powerOfTen(Meter meter, long exponent) {
        return Integers.power(meter, 10L, exponent);
    }
}
