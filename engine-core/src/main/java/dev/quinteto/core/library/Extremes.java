package dev.quinteto.core.library;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.DecimalArithmetic;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Longs;
import dev.quinteto.core.number.Numbers;
import java.math.BigDecimal;

/**
 * {@code abs}, {@code min} and {@code max}. {@code min} and {@code max} give an operand unchanged: the first if both
 * are equal, and NaN if either is NaN.
 */
public final class Extremes {
    private Extremes() {}

    @Op
    public static Number abs(Meter meter, Number x) {
        if (x instanceof Double real) {
            return Math.abs(real);
        }
        return x instanceof BigDecimal decimal ? DecimalArithmetic.abs(meter, decimal) : Integers.abs(meter, x);
    }

    @Specialization
    public static long abs(long x) throws ArithmeticException {
        return Math.absExact(x);
    }

    @Specialization
    public static double abs(double x) {
        return Math.abs(x);
    }

    @Op
    public static Number min(Meter meter, Number a, Number b) {
        return Numbers.compare(meter, a, b) > 0 || isNaN(b) ? b : a;
    }

    @Specialization
    public static long min(long a, long b) {
        return Math.min(a, b);
    }

    @Specialization
    public static double min(double a, double b) {
        return a > b || Double.isNaN(b) ? b : a;
    }

    @Specialization
    public static Object min(long a, double b) {
        return Longs.compare(a, b) <= 0 ? (Object) a : (Object) b;
    }

    @Specialization
    public static Object min(double a, long b) {
        return Longs.compare(b, a) < 0 ? (Object) b : (Object) a;
    }

    @Op
    public static Number max(Meter meter, Number a, Number b) {
        return Numbers.compare(meter, a, b) < 0 || isNaN(b) ? b : a;
    }

    @Specialization
    public static long max(long a, long b) {
        return Math.max(a, b);
    }

    @Specialization
    public static double max(double a, double b) {
        return a < b || Double.isNaN(b) ? b : a;
    }

    @Specialization
    public static Object max(long a, double b) {
        return Longs.compare(a, b) >= 0 ? (Object) a : (Object) b;
    }

    @Specialization
    public static Object max(double a, long b) {
        return Longs.compare(b, a) > 0 ? (Object) b : (Object) a;
    }

    private static boolean isNaN(Number number) {
        return number instanceof Double real && real.isNaN();
    }
}
