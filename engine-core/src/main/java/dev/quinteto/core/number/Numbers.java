package dev.quinteto.core.number;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Conversions and comparison among integers, doubles and {@link Decimals}. A number is a {@code Double}, a
 * {@code BigDecimal}, or an integer as {@link Integers} defines it.
 */
public final class Numbers {
    private Numbers() {}

    /**
     * Converts a Java value to a number, or returns null. Other subclasses of {@code Number}, such as {@code
     * AtomicLong}, are not converted, so that scripts can call their methods.
     */
    public static @Nullable Number fromJava(Meter meter, @Nullable Object value) {
        if (value instanceof Long || value instanceof Double) {
            return (Number) value;
        }
        if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        }
        if (value instanceof Float real) {
            return real.doubleValue();
        }
        if (value instanceof BigDecimal decimal) {
            return Decimals.actsAsDouble(meter, decimal) ? Double.valueOf(Decimals.toDouble(meter, decimal)) : decimal;
        }
        return value instanceof BigInteger big ? Integers.of(big) : null;
    }

    /** The nearest double. */
    public static double toDouble(Meter meter, Number number) {
        return number instanceof BigDecimal decimal ? Decimals.toDouble(meter, decimal) : number.doubleValue();
    }

    /** Rounds a finite double toward zero, to an integer. */
    public static Number truncate(Meter meter, double finite) {
        if (finite >= -0x1p63 && finite < 0x1p63) {
            return (long) finite;
        }
        Costs.allocate(meter, Math.getExponent(finite) + 1L);
        return exactly(finite);
    }

    /**
     * Compares by exact value. The result is negative, zero or positive, or NaN if an operand is NaN, so comparing the
     * result with zero gives the right answer for all six relational operators.
     */
    public static double compare(Meter meter, Number a, Number b) {
        if (a instanceof BigDecimal || b instanceof BigDecimal) {
            return compareDecimal(meter, a, b);
        }
        if (b instanceof Double right) {
            return compare(a, right.doubleValue());
        }
        return a instanceof Double left ? -compare(b, left.doubleValue()) : Integers.compare(meter, a, b);
    }

    /**
     * Compares a decimal with any number. As in arithmetic, a double is converted to a decimal if decimals are exact,
     * and otherwise the decimal is converted to a double.
     */
    private static double compareDecimal(Meter meter, Number a, Number b) {
        boolean hasDouble = a instanceof Double || b instanceof Double;
        return hasDouble && !DecimalArithmetic.applies(meter, a, b)
                ? compare(toDouble(meter, a), toDouble(meter, b))
                : Decimals.compare(meter, Decimals.of(meter, a), Decimals.of(meter, b));
    }

    private static double compare(Number a, double b) {
        if (a instanceof Long small) {
            return Longs.compare(small, b);
        }
        double rounded = a.doubleValue();
        if (rounded != b) {
            return rounded - b;
        }
        if (a instanceof BigInteger big) {
            return Double.isInfinite(b) ? -b : big.compareTo(exactly(b));
        }
        return 0;
    }

    private static BigInteger exactly(double finite) {
        return new BigDecimal(finite).toBigInteger();
    }

    public static ScriptError divisionByZero() {
        return new ScriptError("cannot divide by zero");
    }
}
