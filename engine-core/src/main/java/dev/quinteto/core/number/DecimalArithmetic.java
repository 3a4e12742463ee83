package dev.quinteto.core.number;

import static dev.quinteto.core.number.Decimals.magnitude;
import static dev.quinteto.core.number.Decimals.unscaled;
import static dev.quinteto.core.number.Decimals.unscaledAt;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of {@code quinteto.decimals=exact}. Results have the value and the scale that {@code BigDecimal} gives,
 * but are computed by {@link Integers}, so that long work is charged first and can be stopped. An operand is any number
 * for which {@link #applies} holds, and is read as {@link Decimals#of} says. A zero divisor is a RUNTIME error.
 */
public final class DecimalArithmetic {
    private static final int DECIMAL_BYTES = 40;
    private static final int STEPS_PER_OPERATION = 2;
    private static final int STEPS_PER_QUOTIENT = 32;

    /**
     * The extra digits to which a quotient is computed: enough to cover the error of {@link Decimals#magnitude}, and to
     * leave a digit to round by.
     */
    private static final int GUARD_DIGITS = 3;

    private DecimalArithmetic() {}

    /**
     * Tells whether two numbers are combined as decimals. An infinity or a NaN has no digits, so arithmetic with such
     * an operand gives a double.
     */
    public static boolean applies(Meter meter, Object a, Object b) {
        return (a instanceof BigDecimal || b instanceof BigDecimal)
                && meter.hasExactDecimals()
                && isFinite(a)
                && isFinite(b);
    }

    private static boolean isFinite(Object number) {
        return !(number instanceof Double real) || Double.isFinite(real);
    }

    /** Negates a decimal. The result is a double unless the run's decimals are exact. */
    public static Number negate(Meter meter, BigDecimal a) {
        return meter.hasExactDecimals()
                ? make(meter, Integers.negate(meter, unscaled(a)), a.scale())
                : Double.valueOf(-Decimals.toDouble(meter, a));
    }

    public static Number abs(Meter meter, BigDecimal a) {
        return a.signum() < 0 ? negate(meter, a) : a;
    }

    public static BigDecimal add(Meter meter, Number a, Number b) {
        Aligned both = Aligned.of(meter, a, b);
        return make(meter, Integers.add(meter, both.left, both.right), both.scale);
    }

    public static BigDecimal subtract(Meter meter, Number a, Number b) {
        Aligned both = Aligned.of(meter, a, b);
        return make(meter, Integers.subtract(meter, both.left, both.right), both.scale);
    }

    public static BigDecimal multiply(Meter meter, Number a, Number b) {
        BigDecimal left = Decimals.of(meter, a);
        BigDecimal right = Decimals.of(meter, b);
        return make(
                meter, Integers.multiply(meter, unscaled(left), unscaled(right)), (long) left.scale() + right.scale());
    }

    /**
     * Rounds to 34 digits, halves to even. As in {@code BigDecimal}, an exact quotient drops trailing zeros until its
     * scale is the dividend's scale minus the divisor's.
     */
    public static BigDecimal divide(Meter meter, Number a, Number b) {
        BigDecimal dividend = Decimals.of(meter, a);
        BigDecimal divisor = Decimals.of(meter, b);
        if (divisor.signum() == 0) {
            throw Numbers.divisionByZero();
        }
        long preferredScale = (long) dividend.scale() - divisor.scale();
        if (dividend.signum() == 0) {
            return make(meter, 0L, preferredScale);
        }
        meter.work(STEPS_PER_QUOTIENT);
        long scale = Decimals.QUOTIENT_DIGITS + GUARD_DIGITS - (magnitude(dividend) - magnitude(divisor));
        long shift = scale - preferredScale;
        Number top = unscaledAt(meter, dividend, dividend.scale() + Math.max(0, shift));
        Number bottom = unscaledAt(meter, divisor, divisor.scale() + Math.max(0, -shift));
        Piecewise.Division division = Integers.floorDivision(meter, top, bottom);

        // A sticky digit: a last digit of 1 stands for any remainder, so that a quotient just off a half is not rounded
        // as a half.
        boolean hasRemainder = division.remainder().signum() != 0;
        BigInteger digits = division.quotient().multiply(BigInteger.TEN);
        BigDecimal unrounded = new BigDecimal(hasRemainder ? digits.add(BigInteger.ONE) : digits, 1);
        BigDecimal quotient = unrounded.round(MathContext.DECIMAL128);
        if (quotient.compareTo(unrounded) == 0) {
            long fewestPlaces = Math.max(quotient.stripTrailingZeros().scale(), -shift);
            quotient = quotient.setScale((int) Math.min(quotient.scale(), fewestPlaces));
        }
        return make(meter, unscaled(quotient), quotient.scale() + scale);
    }

    /** The quotient rounded down, as a decimal without a fraction. */
    public static BigDecimal floorDivide(Meter meter, Number a, Number b) {
        Aligned both = Aligned.of(meter, a, b);
        return make(meter, Integers.floorDivide(meter, both.left, both.right), 0);
    }

    /** The remainder of {@link #floorDivide}, which has the divisor's sign. */
    public static BigDecimal modulo(Meter meter, Number a, Number b) {
        Aligned both = Aligned.of(meter, a, b);
        return make(meter, Integers.modulo(meter, both.left, both.right), both.scale);
    }

    /** The remainder that has the dividend's sign. */
    public static BigDecimal remainder(Meter meter, Number a, Number b) {
        Aligned both = Aligned.of(meter, a, b);
        Number size = Integers.modulo(meter, Integers.abs(meter, both.left), Integers.abs(meter, both.right));
        return make(meter, Integers.signum(both.left) < 0 ? Integers.negate(meter, size) : size, both.scale);
    }

    /**
     * The exact power; for a negative exponent, 1 divided by that power. Null if the exponent has a fraction, in which
     * case the caller computes with doubles.
     */
    public static @Nullable BigDecimal power(Meter meter, Number base, Number exponent) {
        Number whole = Decimals.toIntegerIfWhole(meter, Decimals.of(meter, exponent));
        if (whole == null) {
            return null;
        }
        BigDecimal factor = Decimals.of(meter, base);
        Number count = Integers.abs(meter, whole);
        int scale = checkedScale(Integers.clamp(Integers.multiply(meter, (long) factor.scale(), count)));
        BigDecimal power = make(meter, Integers.power(meter, unscaled(factor), count), scale);
        return Integers.signum(whole) < 0 ? divide(meter, 1L, power) : power;
    }

    /**
     * The nearest integer, with halves away from zero. Adding a half instead would expand a tiny decimal to all its
     * places.
     */
    public static Number round(Meter meter, BigDecimal a) {
        return Integers.subtract(meter, Decimals.truncate(meter, multiply(meter, a, 2L)), Decimals.truncate(meter, a));
    }

    /** Rounds or pads to so many decimal places, with halves away from zero. */
    public static BigDecimal roundTo(Meter meter, BigDecimal a, int places) {
        return make(meter, round(meter, make(meter, unscaled(a), (long) a.scale() - places)), places);
    }

    private static BigDecimal make(Meter meter, Number unscaled, long scale) {
        meter.work(STEPS_PER_OPERATION);
        meter.allocate(DECIMAL_BYTES);
        return unscaled instanceof BigInteger big
                ? new BigDecimal(big, checkedScale(scale))
                : BigDecimal.valueOf(unscaled.longValue(), checkedScale(scale));
    }

    private static int checkedScale(long scale) {
        if (scale != (int) scale) {
            throw new ScriptError("the exponent of the result is out of the range of a decimal");
        }
        return (int) scale;
    }

    /** The unscaled values of two operands, at the larger of their scales. */
    private record Aligned(Number left, Number right, int scale) {
        static Aligned of(Meter meter, Number a, Number b) {
            BigDecimal left = Decimals.of(meter, a);
            BigDecimal right = Decimals.of(meter, b);
            int scale = Math.max(left.scale(), right.scale());
            return new Aligned(unscaledAt(meter, left, scale), unscaledAt(meter, right, scale), scale);
        }
    }
}
