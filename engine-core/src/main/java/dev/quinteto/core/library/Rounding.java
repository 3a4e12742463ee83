package dev.quinteto.core.library;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.DecimalArithmetic;
import dev.quinteto.core.number.Decimals;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Numbers;
import java.math.BigDecimal;

/** {@code floor}, {@code ceil} and {@code round}. */
public final class Rounding {
    private static final int STEPS_PER_SCALING = 8;

    private Rounding() {}

    @Op
    public static Number floor(Meter meter, Number x) {
        return x instanceof Double real ? toInteger(meter, Math.floor(real), "floor") : toward(meter, x, -1);
    }

    @Specialization
    public static long floor(long x) {
        return x;
    }

    @Specialization
    public static long floor(double x) throws GuardFailure {
        return toLong(Math.floor(x));
    }

    @Op
    public static Number ceil(Meter meter, Number x) {
        return x instanceof Double real ? toInteger(meter, Math.ceil(real), "ceil") : toward(meter, x, 1);
    }

    @Specialization
    public static long ceil(long x) {
        return x;
    }

    @Specialization
    public static long ceil(double x) throws GuardFailure {
        return toLong(Math.ceil(x));
    }

    @Op
    public static Number round(Meter meter, Number x) {
        if (x instanceof Double real) {
            return toInteger(meter, nearest(real), "round");
        }
        return x instanceof BigDecimal decimal ? DecimalArithmetic.round(meter, decimal) : x;
    }

    @Specialization
    public static long round(long x) {
        return x;
    }

    @Specialization
    public static long round(double x) throws GuardFailure {
        return toLong(nearest(x));
    }

    /**
     * Rounds to so many decimal places, or to tens and hundreds if the count is negative, and keeps the kind of number.
     * A float is rounded by its printed digits, so 2.675 gives 2.68 although the float lies just below the half.
     */
    @Op
    public static Number roundTo(Meter meter, Number x, Number digits) {
        if (!(digits instanceof Long count) || count != count.intValue()) {
            throw new ScriptError(
                    "expected a small integer as the digits for 'round', but found {0}", HostObjects.describe(digits));
        }
        if (x instanceof BigDecimal decimal) {
            BigDecimal rounded = DecimalArithmetic.roundTo(meter, decimal, count.intValue());
            // With a negative scale, Java would print 20 as 2E+1.
            return count < 0 ? Decimals.of(Decimals.truncate(meter, rounded)) : rounded;
        }
        if (x instanceof Double real && !Double.isFinite(real)) {
            return x;
        }
        meter.work(STEPS_PER_SCALING);
        BigDecimal decimal = Decimals.of(x);
        if (decimal.scale() <= count) {
            return x;
        }
        BigDecimal rounded = DecimalArithmetic.roundTo(meter, decimal, count.intValue());
        if (x instanceof Double) {
            return Decimals.toDouble(meter, rounded);
        }
        return Decimals.truncate(meter, rounded);
    }

    /** Adding a half and rounding down would be wrong where the sum is not exact, as for the float just below 0.5. */
    private static double nearest(double x) {
        double even = Math.rint(x);
        return Math.abs(x - even) == 0.5 ? x + Math.copySign(0.5, x) : even;
    }

    /** Rounds an integer or a decimal down for a direction of -1, and up for 1. */
    private static Number toward(Meter meter, Number x, long direction) {
        if (!(x instanceof BigDecimal decimal)) {
            return x;
        }
        Number whole = Decimals.truncate(meter, decimal);
        return Numbers.compare(meter, decimal, whole) * direction > 0 ? Integers.add(meter, whole, direction) : whole;
    }

    private static Number toInteger(Meter meter, double whole, String function) {
        return Numbers.truncate(meter, NumberArguments.finite(whole, function));
    }

    /** Narrows a whole double for a specialization. A value that does not fit a long is a guard failure. */
    private static long toLong(double whole) throws GuardFailure {
        Guards.orRetry(Math.abs(whole) < 0x1p63);
        return (long) whole;
    }
}
