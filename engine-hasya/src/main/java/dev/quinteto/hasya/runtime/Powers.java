package dev.quinteto.hasya.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Variant;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.run.Meter;
import dev.quinteto.core.run.ScriptError;

/** Powers and roots. */
public final class Powers {
    private Powers() {}

    @Op
    public static Object power(Meter meter, Object a, Object b) {
        requireNumbers("**", a, b);
        if (Integers.isInteger(a) && Integers.isInteger(b) && Integers.signum((Number) b) >= 0) {
            return Integers.power(meter, (Number) a, (Number) b);
        }
        return power(Values.toDouble(a), Values.toDouble(b));
    }

    @Variant
    public static double power(double a, double b) {
        if (a == 0 && b < 0) {
            throw new ScriptError("cannot raise zero to a negative power");
        }
        if (a < 0 && Math.floor(b) < b) {
            throw new ScriptError("cannot raise a negative number to a fractional power");
        }
        return a == 1 ? 1 : Math.pow(a, b);
    }

    @Variant
    public static double power(long a, double b) {
        return power((double) a, b);
    }

    @Variant
    public static double power(double a, long b) {
        return power(a, (double) b);
    }

    @Op
    public static Object root(Object a, Object b) {
        requireNumbers("*/", a, b);
        boolean isWhole = Integers.isInteger(b);
        return root(Values.toDouble(a), Values.toDouble(b), isWhole, isWhole && Integers.isOdd((Number) b));
    }

    @Variant
    public static double root(double a, long b) {
        return root(a, (double) b, true, (b & 1) != 0);
    }

    @Variant
    public static double root(long a, long b) {
        return root((double) a, b);
    }

    private static double root(double a, double degree, boolean isWhole, boolean isOdd) {
        if (degree == 0 || (a == 0 && degree < 0)) {
            throw new ScriptError(degree == 0 ? "cannot take a root of degree zero" : "zero has no negative root");
        }
        if (a < 0 && !isOdd) {
            throw new ScriptError("a negative number only has roots whose degree is an odd integer");
        }
        double root = Math.pow(Math.abs(a), 1 / degree);
        double nearest = Math.rint(root);
        // A third is no double, so the cube root of 64 would otherwise come out just under 4.
        double exact = isWhole && nearest != 0 && Math.pow(nearest, degree) == Math.abs(a) ? nearest : root;
        return a < 0 ? -exact : exact;
    }

    private static void requireNumbers(String operator, Object a, Object b) {
        if (!Values.isNumber(a) || !Values.isNumber(b)) {
            throw Errors.operands(operator, a, b);
        }
    }
}
