package dev.quinteto.hasya.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Longs;

/** The operators on integers as unbounded two's complement. */
public final class Bits {
    private Bits() {}

    @Op
    public static Object shiftLeft(Meter meter, Object a, Object b) {
        requireIntegers("<<", a, b);
        return Integers.shiftLeft(meter, (Number) a, (Number) b);
    }

    @Specialization
    public static long shiftLeft(long a, long b) throws ArithmeticException {
        return Longs.shiftLeft(a, b);
    }

    @Op
    public static Object shiftRight(Meter meter, Object a, Object b) {
        requireIntegers(">>", a, b);
        return Integers.shiftRight(meter, (Number) a, (Number) b);
    }

    @Specialization
    public static long shiftRight(long a, long b) {
        return Longs.shiftRight(a, b);
    }

    @Op
    public static Object and(Meter meter, Object a, Object b) {
        requireIntegers("&", a, b);
        return Integers.and(meter, (Number) a, (Number) b);
    }

    @Specialization
    public static long and(long a, long b) {
        return a & b;
    }

    @Op
    public static Object or(Meter meter, Object a, Object b) {
        requireIntegers("|", a, b);
        return Integers.or(meter, (Number) a, (Number) b);
    }

    @Specialization
    public static long or(long a, long b) {
        return a | b;
    }

    private static void requireIntegers(String operator, Object a, Object b) {
        if (!Integers.isInteger(a) || !Integers.isInteger(b)) {
            throw Errors.operands(operator, a, b);
        }
    }
}
