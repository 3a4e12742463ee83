package dev.quinteto.hasya.runtime;

import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.number.Unboxed;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Closure;
import java.math.BigDecimal;

/**
 * Tells the kinds of value apart. A value is a {@code Long}, a {@code BigInteger} that fits no long, a {@code Double}, a {@code BigDecimal}, a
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
        if (value instanceof Double real) {
            return real != 0;
        }
        return value instanceof BigDecimal decimal ? decimal.signum() != 0 : value != Nil.VALUE;
    }

    static Long of(boolean truth) {
        return truth ? 1L : 0L;
    }

    static boolean isNumber(Object value) {
        return value instanceof Double || Integers.isInteger(value) || value instanceof BigDecimal;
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

    static double toDouble(Meter meter, Object number) {
        return Numbers.toDouble(meter, (Number) number);
    }

    /** @param complaint the error if the value is no number, with an open placeholder for what was found */
    static Number number(Message complaint, Object value) {
        if (!isNumber(value)) {
            throw Errors.expected(complaint, value);
        }
        return (Number) value;
    }

    /** Gives the nearest long, which is as good as the integer for a count or an index. */
    static long integer(Message complaint, Object value) {
        if (!Integers.isInteger(value)) {
            throw Errors.expected(complaint, value);
        }
        return Integers.clamp((Number) value);
    }

    /** Names a value's type, for a message. */
    static Message describe(Object value) {
        if (isNumber(value)) {
            return !Integers.isInteger(value) ? Message.of("a float") : Message.of("an integer");
        }
        if (value instanceof Text || value instanceof HasyaList) {
            return value instanceof Text ? Message.of("a string") : Message.of("a list");
        }
        if (value instanceof Closure || value instanceof BuiltIn) {
            return Message.of("a function");
        }
        return value == Nil.VALUE
                ? Message.verbatim("Nada")
                : value instanceof HasyaModule ? Message.of("a module") : HostObjects.describe(value);
    }
}
