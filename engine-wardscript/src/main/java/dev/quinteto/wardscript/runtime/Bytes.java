package dev.quinteto.wardscript.runtime;

/** A byte is a {@code Long} from 0 to 255, which the compiler knows how to keep unboxed. */
public final class Bytes {
    static final int MASK = 0xFF;

    private static final Long[] BOXES = boxes();

    private Bytes() {}

    /** Boxes the lowest byte of a value, without allocating. */
    public static Long of(long value) {
        return BOXES[(int) value & MASK];
    }

    static Long of(boolean truth) {
        return truth ? 1L : 0L;
    }

    /** A value as a node keeps it: a byte that the core has boxed afresh would make it larger than it is charged. */
    static Object shared(Object value) {
        return value instanceof Long number ? of(number.longValue()) : value;
    }

    /** The last so many bytes, last first. */
    static byte[] reversed(byte[] bytes, int count) {
        byte[] reversed = new byte[count];
        for (int i = 0; i < count; i++) {
            reversed[i] = bytes[bytes.length - 1 - i];
        }
        return reversed;
    }

    private static Long[] boxes() {
        Long[] boxes = new Long[MASK + 1];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = (long) i;
        }
        return boxes;
    }
}
