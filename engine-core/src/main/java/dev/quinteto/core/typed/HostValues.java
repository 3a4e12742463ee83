package dev.quinteto.core.typed;

import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.value.Nil;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The values whose static type is "host": Java values as they are, with {@link Nil} for null. */
public final class HostValues {
    private HostValues() {}

    @Op
    public static Object toType(Meter meter, StaticType type, Object value) {
        return type.fromJava(meter, toJava(value));
    }

    @Op
    public static long toLong(Meter meter, ScalarType type, Object value) {
        return type.integerFrom(meter, value);
    }

    @Specialization
    public static long toLong(ScalarType type, long value) {
        return value;
    }

    @Op
    public static double toDouble(Meter meter, ScalarType type, Object value) {
        return type.floatFrom(meter, value);
    }

    @Specialization
    public static double toDouble(ScalarType type, double value) {
        return value;
    }

    @Op
    public static boolean toBoolean(ScalarType type, Object value) {
        return type.booleanFrom(value);
    }

    @Op
    public static Object ofType(Meter meter, StaticType type, Object value) {
        return fromJava(type.toJava(meter, value));
    }

    public static Object fromJava(@Nullable Object value) {
        return value == null ? Nil.VALUE : value;
    }

    public static @Nullable Object toJava(Object value) {
        return value == Nil.VALUE ? null : value;
    }

    /**
     * Picks the static type that a host value acts as where no particular type is expected. The caller passes its
     * language's type for each kind of Java value, and last the type for all other values.
     */
    public static StaticType suggestedType(
            Object value,
            StaticType integer,
            StaticType real,
            StaticType truth,
            StaticType character,
            StaticType text,
            StaticType host) {
        if (value instanceof Number) {
            return isIntegral(value) ? integer : real;
        }
        if (value instanceof Boolean) {
            return truth;
        }
        if (value instanceof Character) {
            return character;
        }
        return value instanceof CharSequence ? text : host;
    }

    /** Any Java number in the form that {@link Numbers} takes. */
    static Number toNumber(Meter meter, Number value) {
        Number number = Numbers.fromJava(meter, value);
        if (number != null) {
            return number;
        }
        return isIntegral(value) ? (Number) value.longValue() : (Number) value.doubleValue();
    }

    static boolean isIntegral(@Nullable Object value) {
        return value instanceof Long
                || value instanceof Integer
                || value instanceof Short
                || value instanceof Byte
                || value instanceof BigInteger
                || value instanceof AtomicInteger
                || value instanceof AtomicLong;
    }

    /** Names a value for a message. */
    public static Message describe(@Nullable Object value) {
        return HostObjects.describe(value == Nil.VALUE ? null : value);
    }
}
