package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.value.Nil;

/** The operators. Tests give a {@code boolean}, which becomes a byte only where it is used as a value. */
public final class Operators {
    private Operators() {}

    @Op
    public static Object add(Object a, Object b) {
        return Bytes.of(add(operand(a, "+"), operand(b, "+")));
    }

    @Specialization
    public static long add(long a, long b) {
        return (a + b) & Bytes.MASK;
    }

    @Op
    public static Object subtract(Object a, Object b) {
        return Bytes.of(subtract(operand(a, "-"), operand(b, "-")));
    }

    @Specialization
    public static long subtract(long a, long b) {
        return (a - b) & Bytes.MASK;
    }

    @Op
    public static Object shiftLeft(Object a, Object b) {
        return Bytes.of(shiftLeft(operand(a, "<<"), operand(b, "<<")));
    }

    @Specialization
    public static long shiftLeft(long a, long b) {
        return b < Byte.SIZE ? (a << b) & Bytes.MASK : 0;
    }

    @Op
    public static Object shiftRight(Object a, Object b) {
        return Bytes.of(shiftRight(operand(a, ">>"), operand(b, ">>")));
    }

    @Specialization
    public static long shiftRight(long a, long b) {
        return b < Byte.SIZE ? a >> b : 0;
    }

    @Op
    public static boolean less(Object a, Object b) {
        return operand(a, "<") < operand(b, "<");
    }

    @Specialization
    public static boolean less(long a, long b) {
        return a < b;
    }

    @Op
    public static boolean lessOrEqual(Object a, Object b) {
        return operand(a, "<=") <= operand(b, "<=");
    }

    @Specialization
    public static boolean lessOrEqual(long a, long b) {
        return a <= b;
    }

    @Op
    public static boolean greater(Object a, Object b) {
        return operand(a, ">") > operand(b, ">");
    }

    @Specialization
    public static boolean greater(long a, long b) {
        return a > b;
    }

    @Op
    public static boolean greaterOrEqual(Object a, Object b) {
        return operand(a, ">=") >= operand(b, ">=");
    }

    @Specialization
    public static boolean greaterOrEqual(long a, long b) {
        return a >= b;
    }

    @Op
    public static boolean equal(Object a, Object b) {
        return a == b || (a instanceof Long value && value.equals(b));
    }

    @Specialization
    public static boolean equal(long a, long b) {
        return a == b;
    }

    @Op
    public static boolean notEqual(Object a, Object b) {
        return !equal(a, b);
    }

    @Specialization
    public static boolean notEqual(long a, long b) {
        return a != b;
    }

    @Op
    public static boolean and(boolean a, boolean b) {
        return a && b;
    }

    @Op
    public static boolean or(boolean a, boolean b) {
        return a || b;
    }

    @Op
    public static boolean isTrue(Object value) {
        return value instanceof Long number ? number != 0 : value != Nil.VALUE;
    }

    @Specialization
    public static boolean isTrue(long value) {
        return value != 0;
    }

    @Op
    public static Object toByte(boolean truth) {
        return Bytes.of(truth);
    }

    @Specialization("toByte")
    public static long toUnboxedByte(boolean truth) {
        return truth ? 1 : 0;
    }

    private static long operand(Object value, String operator) {
        if (value instanceof Long number) {
            return number;
        }
        throw notAByte(value, operator);
    }

    private static ScriptError notAByte(Object value, String operator) {
        return new ScriptError(
                "expected bytes on both sides of '{0}', but found {1}", operator, Values.describe(value));
    }
}
