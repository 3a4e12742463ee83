package dev.quinteto.wardscript.runtime;

import java.util.List;

/** A byte is a {@code Long} from 0 to 255, which the compiler knows how to keep unboxed. */
public final class Bytes {
    static final int MASK = 0xFF;

    private static final int CACHED_BY_JAVA = 128;
    private static final List<Long> UPPER_HALF = upperHalf();

    private Bytes() {}

    /** Boxes a byte without allocating. */
    public static Long of(long value) {
        return value < CACHED_BY_JAVA ? Long.valueOf(value) : UPPER_HALF.get((int) value - CACHED_BY_JAVA);
    }

    static Long of(boolean truth) {
        return truth ? 1L : 0L;
    }

    /** A value as a node keeps it: a byte that the core has boxed afresh would make it larger than it is charged. */
    static Object shared(Object value) {
        return value instanceof Long number ? of(number.longValue()) : value;
    }

    static byte[] reversed(byte[] bytes) {
        byte[] reversed = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            reversed[i] = bytes[bytes.length - 1 - i];
        }
        return reversed;
    }

    private static List<Long> upperHalf() {
        Long[] values = new Long[MASK + 1 - CACHED_BY_JAVA];
        for (int i = 0; i < values.length; i++) {
            values[i] = (long) CACHED_BY_JAVA + i;
        }
        return List.of(values);
    }
}
