package dev.quinteto.core.text;

import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Arrays with one element for each code point: a {@code byte[]} if all are Latin-1, else an {@code int[]}. They are
 * passed as {@code Object}, because a wrapper would cost every text another allocation and every read another load.
 */
final class Units {
    static final int MAX_NARROW = 0xFF;

    /** What a text and its array cost beside the elements. */
    private static final int OVERHEAD_BYTES = 32;

    private Units() {}

    /** Charges an array, and then makes it. */
    static Object allocate(Meter meter, long capacity, boolean wide) {
        charge(meter, capacity, wide);
        return wide ? new int[(int) capacity] : new byte[(int) capacity];
    }

    static void charge(Meter meter, long capacity, boolean wide) {
        meter.allocate(OVERHEAD_BYTES + (wide ? capacity * Integer.BYTES : capacity));
    }

    static boolean isWide(Object units) {
        return units instanceof int[];
    }

    static boolean needsWide(String string) {
        for (int i = 0; i < string.length(); i++) {
            if (string.charAt(i) > MAX_NARROW) {
                return true;
            }
        }
        return false;
    }

    static int capacity(Object units) {
        return units instanceof byte[] narrow ? narrow.length : ((int[]) units).length;
    }

    static int get(Object units, int index) {
        return units instanceof byte[] narrow ? narrow[index] & MAX_NARROW : ((int[]) units)[index];
    }

    static void set(Object units, int index, int codePoint) {
        if (units instanceof byte[] narrow) {
            narrow[index] = (byte) codePoint;
        } else {
            ((int[]) units)[index] = codePoint;
        }
    }

    /** The target must be at least as wide as the source. The run can be stopped during a long copy. */
    static void copy(Meter meter, Object source, int from, Object target, int to, int count) {
        if (count > Bulk.PIECE) {
            copyInPieces(meter, source, from, target, to, count);
        } else {
            copy(source, from, target, to, count);
        }
    }

    private static void copyInPieces(Meter meter, Object source, int from, Object target, int to, int count) {
        for (int done = 0, piece; done < count; done += piece) {
            meter.pollSafepoint();
            piece = Math.min(Bulk.PIECE, count - done);
            copy(source, from + done, target, to + done, piece);
        }
    }

    private static void copy(Object source, int from, Object target, int to, int count) {
        if (count == 1) {
            set(target, to, get(source, from));
        } else if (source instanceof byte[] narrow && target instanceof byte[] narrowTarget) {
            // With the types known, HotSpot skips the checks of a general array copy.
            System.arraycopy(narrow, from, narrowTarget, to, count);
        } else {
            copyToWide(source, from, (int[]) target, to, count);
        }
    }

    private static void copyToWide(Object source, int from, int[] target, int to, int count) {
        if (source instanceof byte[] narrow) {
            for (int i = 0; i < count; i++) {
                target[to + i] = narrow[from + i] & MAX_NARROW;
            }
        } else {
            System.arraycopy(source, from, target, to, count);
        }
    }

    /** How many code points two ranges have in common at their start, up to {@code count}. */
    static int commonPrefix(Object a, int fromA, Object b, int fromB, int count) {
        if (a instanceof byte[] narrowA && b instanceof byte[] narrowB) {
            int mismatch = Arrays.mismatch(narrowA, fromA, fromA + count, narrowB, fromB, fromB + count);
            return mismatch < 0 ? count : mismatch;
        }
        int same = 0;
        while (same < count && get(a, fromA + same) == get(b, fromB + same)) {
            same++;
        }
        return same;
    }

    static String toString(Object units, int from, int count) {
        return units instanceof byte[] narrow
                ? new String(narrow, from, count, StandardCharsets.ISO_8859_1)
                : new String((int[]) units, from, count);
    }
}
