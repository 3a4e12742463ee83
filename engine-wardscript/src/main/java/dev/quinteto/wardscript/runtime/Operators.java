package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Nil;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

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
    public static boolean less(Meter meter, Object a, Object b) {
        return order(meter, a, "<", b) < 0;
    }

    @Specialization
    public static boolean less(long a, long b) {
        return a < b;
    }

    @Op
    public static boolean lessOrEqual(Meter meter, Object a, Object b) {
        return order(meter, a, "<=", b) <= 0;
    }

    @Specialization
    public static boolean lessOrEqual(long a, long b) {
        return a <= b;
    }

    @Op
    public static boolean greater(Meter meter, Object a, Object b) {
        return order(meter, a, ">", b) > 0;
    }

    @Specialization
    public static boolean greater(long a, long b) {
        return a > b;
    }

    @Op
    public static boolean greaterOrEqual(Meter meter, Object a, Object b) {
        return order(meter, a, ">=", b) >= 0;
    }

    @Specialization
    public static boolean greaterOrEqual(long a, long b) {
        return a >= b;
    }

    @Op
    public static boolean equal(Object a, Object b) {
        if (a instanceof Long value) {
            return value.equals(b);
        }
        return a == b || (a instanceof Node string ? spells(string, b) : (b instanceof Node other && spells(other, a)));
    }

    /** A constant of an enum equals the string that could set it. */
    private static boolean spells(Node string, Object value) {
        return value != Nil.VALUE
                && value instanceof Enum<?> constant
                && Values.isHostObject(value)
                && hasBytes(string, constant.name());
    }

    private static boolean hasBytes(Node string, String name) {
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        if (Chain.isPackedString(string) && string.second instanceof PackedLinks packed) {
            return Arrays.equals(packed.bytes, bytes);
        }
        Object rest = string;
        for (byte expected : bytes) {
            if (!(rest instanceof Node link)
                    || link.shape != Chain.STRING_LINK
                    || !(link.first instanceof Long found)
                    || found != Byte.toUnsignedLong(expected)) {
                return false;
            }
            rest = Chain.STRING.next(link);
        }
        return rest == Nil.VALUE;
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

    /** Below, at or above zero. */
    private static long order(Meter meter, Object a, String operator, Object b) {
        Integer ofHost = (a instanceof Long || !Values.isHostObject(a)) ? null : HostObjects.compare(meter, a, b);
        return ofHost != null ? ofHost : operand(a, operator) - operand(b, operator);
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
