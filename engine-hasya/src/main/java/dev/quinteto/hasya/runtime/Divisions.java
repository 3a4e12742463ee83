package dev.quinteto.hasya.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Variant;
import dev.quinteto.core.number.Doubles;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Longs;
import dev.quinteto.core.run.Meter;

/** The three divisions, as in Python. */
public final class Divisions {
    private Divisions() {}

    @Op
    public static Object divide(Meter meter, Object a, Object b) {
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.divide(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return Doubles.divide(Values.toDouble(a), Values.toDouble(b));
        }
        throw Errors.operands("/", a, b);
    }

    @Variant
    public static double divide(long a, long b) {
        return Longs.divide(a, b);
    }

    @Variant
    public static double divide(double a, double b) {
        return Doubles.divide(a, b);
    }

    @Variant
    public static double divide(long a, double b) {
        return Doubles.divide((double) a, b);
    }

    @Variant
    public static double divide(double a, long b) {
        return Doubles.divide(a, (double) b);
    }

    @Op
    public static Object floorDivide(Meter meter, Object a, Object b) {
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.floorDivide(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return Doubles.floorDivide(Values.toDouble(a), Values.toDouble(b));
        }
        throw Errors.operands("//", a, b);
    }

    @Variant
    public static long floorDivide(long a, long b) throws ArithmeticException {
        return Longs.floorDivide(a, b);
    }

    @Variant
    public static double floorDivide(double a, double b) {
        return Doubles.floorDivide(a, b);
    }

    @Variant
    public static double floorDivide(long a, double b) {
        return Doubles.floorDivide((double) a, b);
    }

    @Variant
    public static double floorDivide(double a, long b) {
        return Doubles.floorDivide(a, (double) b);
    }

    @Op
    public static Object modulo(Meter meter, Object a, Object b) {
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.modulo(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return Doubles.modulo(Values.toDouble(a), Values.toDouble(b));
        }
        throw Errors.operands("%", a, b);
    }

    @Variant
    public static long modulo(long a, long b) {
        return Longs.modulo(a, b);
    }

    @Variant
    public static double modulo(double a, double b) {
        return Doubles.modulo(a, b);
    }

    @Variant
    public static double modulo(long a, double b) {
        return Doubles.modulo((double) a, b);
    }

    @Variant
    public static double modulo(double a, long b) {
        return Doubles.modulo(a, (double) b);
    }
}
