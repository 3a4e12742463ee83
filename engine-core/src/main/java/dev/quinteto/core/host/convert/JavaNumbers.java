package dev.quinteto.core.host.convert;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Converts a number to a Java type that holds it. A fraction may be rounded to a {@code float}; nothing is ever cut. */
public final class JavaNumbers {
    public static final int MAX_OCTET = 255;

    /** The types that a number can be converted to, in order of preference for an integer. */
    public static final List<Class<?>> TYPES = List.of(
            Long.class,
            Integer.class,
            Short.class,
            Byte.class,
            BigInteger.class,
            Double.class,
            Float.class,
            BigDecimal.class,
            Character.class);

    private static final List<Class<?>> PRIMITIVES = List.of(
            long.class, int.class, double.class, boolean.class, float.class, char.class, short.class, byte.class);
    private static final List<Class<?>> BOXES = List.of(
            Long.class,
            Integer.class,
            Double.class,
            Boolean.class,
            Float.class,
            Character.class,
            Short.class,
            Byte.class);

    private JavaNumbers() {}

    public static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() && type != void.class ? BOXES.get(PRIMITIVES.indexOf(type)) : type;
    }

    public static boolean isSmallInteger(@Nullable Object value) {
        return value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte;
    }

    public static boolean isInteger(@Nullable Object value) {
        return isSmallInteger(value) || value instanceof BigInteger;
    }

    /** Other classes of {@code Number}, such as {@code AtomicLong}, are host objects. */
    public static boolean isNumber(@Nullable Object value) {
        return isInteger(value) || value instanceof Double || value instanceof Float || value instanceof BigDecimal;
    }

    /** As {@link #convert}, for an element of a {@code byte[]}. */
    static @Nullable Object toOctet(Meter meter, Number number) {
        return convert(meter, number, Short.class) instanceof Short octet
                        && octet >= Byte.MIN_VALUE
                        && octet <= MAX_OCTET
                ? (Object) octet.byteValue()
                : null;
    }

    /** Gives null if the type, which is boxed, does not hold the number. */
    public static @Nullable Object convert(Meter meter, Number number, Class<?> type) {
        if (isInteger(number)) {
            return convertInteger(number, type);
        }
        if (number instanceof BigDecimal decimal) {
            return ofDecimal(meter, decimal, type);
        }
        boolean wantsDigits = type != Double.class && type != Float.class;
        return wantsDigits && !isNumber(number) && isLongPastDoubles(number)
                ? ofLong(number.longValue(), type)
                : ofDouble(number.doubleValue(), type);
    }

    /** Tells whether a host's own {@code Number} holds a long whose last digits its {@code doubleValue} may lose. */
    private static boolean isLongPastDoubles(Number number) {
        long whole = number.longValue();
        // Any larger value gives the largest long too, so only a class that holds a long is believed about that.
        boolean isClamped = whole == Long.MAX_VALUE
                && !(number instanceof AtomicLong || number instanceof LongAdder || number instanceof LongAccumulator);
        return !isClamped && Math.abs((double) whole) >= 0x1p53 && (double) whole == number.doubleValue();
    }

    /** As {@link #convert}, for a number of which {@link #isInteger} holds. */
    public static @Nullable Object convertInteger(Number integer, Class<?> type) {
        return integer instanceof BigInteger big ? ofBig(big, type) : ofLong(integer.longValue(), type);
    }

    private static @Nullable Object ofDecimal(Meter meter, BigDecimal value, Class<?> type) {
        if (type == BigDecimal.class) {
            return value;
        }
        if (type == Double.class || type == Float.class) {
            Double held = Decimals.toDoubleIfHeld(meter, value);
            return held == null ? null : ofDouble(held, type);
        }
        boolean mayFit = type == BigInteger.class
                || (TYPES.contains(type) && type != Character.class && !Decimals.isPastLongs(value));
        Number whole = mayFit ? Decimals.toIntegerIfWhole(meter, value) : null;
        return whole == null ? null : convertInteger(whole, type);
    }

    private static @Nullable Object ofLong(long value, Class<?> type) {
        if (type == Long.class) {
            return value;
        } else if (type == Integer.class && value == (int) value) {
            return (int) value;
        } else if (type == Short.class && value == (short) value) {
            return (short) value;
        } else if (type == Byte.class && value == (byte) value) {
            return (byte) value;
        } else if (type == Character.class && value == (char) value) {
            return (char) value;
        } else if (type == Double.class && value == (long) (double) value && value != Long.MAX_VALUE) {
            return (double) value;
        } else if (type == Float.class && value == (long) (float) value && value != Long.MAX_VALUE) {
            return (float) value;
        } else if (type == BigDecimal.class) {
            return BigDecimal.valueOf(value);
        }
        return type == BigInteger.class ? BigInteger.valueOf(value) : null;
    }

    private static @Nullable Object ofBig(BigInteger value, Class<?> type) {
        if (value.bitLength() < Long.SIZE) {
            return ofLong(value.longValue(), type);
        } else if (type == Double.class && isExactly(value, value.doubleValue())) {
            return value.doubleValue();
        } else if (type == Float.class && isExactly(value, value.floatValue())) {
            return value.floatValue();
        } else if (type == BigDecimal.class) {
            return new BigDecimal(value);
        }
        return type == BigInteger.class ? value : null;
    }

    private static boolean isExactly(BigInteger value, double rounded) {
        return Double.isFinite(rounded)
                && new BigDecimal(rounded).toBigInteger().equals(value);
    }

    private static @Nullable Object ofDouble(double value, Class<?> type) {
        if (type == Double.class) {
            return value;
        }
        if (type == Float.class) {
            float rounded = (float) value;
            boolean inRange = Float.isInfinite(rounded) == Double.isInfinite(value) && (rounded == 0) == (value == 0);
            return inRange ? rounded : null;
        }
        if (!Double.isFinite(value) || type == Character.class) {
            return null;
        }
        if (type == BigDecimal.class) {
            return Decimals.of(value);
        }
        return value == Math.rint(value) ? ofBig(new BigDecimal(value).toBigInteger(), type) : null;
    }
}
