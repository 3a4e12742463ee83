package dev.quinteto.core.library;

import dev.quinteto.core.ir.Op;

/** The functions that always give a float. {@link StrictMath} gives the same bits on every JVM and in every mode. */
public final class FloatFunctions {
    private FloatFunctions() {}

    @Op
    public static double sqrt(double x) {
        if (x < 0) {
            throw NumberArguments.outOfRange("expected a number of 0 or more for {0}, but found {1}", "sqrt", x);
        }
        // Unlike Math's other functions, sqrt is correctly rounded, and so needs no StrictMath.
        return Math.sqrt(x);
    }

    @Op
    public static double sin(double angle) {
        return StrictMath.sin(NumberArguments.finite(angle, "sin"));
    }

    @Op
    public static double cos(double angle) {
        return StrictMath.cos(NumberArguments.finite(angle, "cos"));
    }

    @Op
    public static double tan(double angle) {
        return StrictMath.tan(NumberArguments.finite(angle, "tan"));
    }

    @Op
    public static double atan2(double y, double x) {
        return StrictMath.atan2(y, x);
    }

    @Op
    public static double exp(double x) {
        return StrictMath.exp(x);
    }

    @Op
    public static double log(double x) {
        if (x <= 0) {
            throw NumberArguments.outOfRange("expected a number above 0 for {0}, but found {1}", "log", x);
        }
        return StrictMath.log(x);
    }
}
