package dev.quinteto.hasya.runtime;

import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Unboxed;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Closure;

/**
 * Tells the kinds of value apart. A value is a {@code Long}, a {@code BigInteger} that fits no long, a {@code Double}, a
 * {@link Text}, a {@link HasyaList}, {@link Nil}, a {@link Closure}, a {@link BuiltIn}, a {@link HasyaModule}, or else a
 * host object.
 */
public final class Values {
    private Values() {}

    @Op(specializationsIn = Unboxed.class, effect = Effect.ASKS_HOST)
    public static boolean isTrue(Object value) {
        return value instanceof Long integer ? integer != 0 : isOtherTrue(value);
    }

    private static boolean isOtherTrue(Object value) {
        if (value instanceof HasyaList list) {
            return list.size() > 0;
        }
        if (value instanceof Text text) {
            return !text.isEmpty();
        }
        return value instanceof Double real ? real != 0 : value != Nil.VALUE;
    }

    static Long of(boolean truth) {
        return truth ? 1L : 0L;
    }

    static boolean isNumber(Object value) {
        return value instanceof Double || Integers.isInteger(value);
    }

    static boolean isHostObject(Object value) {
        return !(isNumber(value)
                || value instanceof Text
                || value instanceof HasyaList
                || value == Nil.VALUE
                || value instanceof Closure
                || value instanceof BuiltIn
                || value instanceof HasyaModule);
    }

    static double toDouble(Object number) {
        return ((Number) number).doubleValue();
    }

    /** @param where ends the phrase "expected a number ...", as in "after '-'" */
    static Number number(String where, Object value) {
        if (!isNumber(value)) {
            throw Errors.expected("a number " + where, value);
        }
        return (Number) value;
    }

    /** Gives the nearest long, which is as good as the integer for a count or an index. */
    static long integer(String where, Object value) {
        if (!Integers.isInteger(value)) {
            throw Errors.expected("an integer " + where, value);
        }
        return Integers.clamp((Number) value);
    }

    /** Names a value's type, for a message. */
    static String describe(Object value) {
        if (isNumber(value)) {
            return value instanceof Double ? "a float" : "an integer";
        }
        if (value instanceof Text || value instanceof HasyaList) {
            return value instanceof Text ? "a string" : "a list";
        }
        if (value instanceof Closure || value instanceof BuiltIn) {
            return "a function";
        }
        return value == Nil.VALUE ? "Nada" : value instanceof HasyaModule ? "a module" : HostObjects.describe(value);
    }
}
