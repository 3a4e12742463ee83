package dev.quinteto.core.text;

import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The arrays behind texts, with one element for each code point: a {@code byte[]} if all code points are Latin-1, and
 * otherwise a "wide" {@code int[]}. The arrays are passed as {@code Object}, because a wrapper would cost every text
 * another allocation and every read another load.
 *
 * <p>A short Latin-1 {@code String} from the host serves as a read-only array too. Most such strings are names that a script
 * only compares or hands back, so a copy would cost more than all their use.
 */
final class BackingArrays {
    static final int MAX_LATIN1 = 0xFF;

    /** The bytes charged for a text object and the header of its array. */
    private static final int OVERHEAD_BYTES = 32;

    private BackingArrays() {}

    /** Charges the meter for an array and its text, and then allocates the array. */
    static Object allocate(Meter meter, long capacity, boolean wide) {
        charge(meter, capacity, wide);
        return wide ? new int[(int) capacity] : new byte[(int) capacity];
    }

    static void charge(Meter meter, long capacity, boolean wide) {
        meter.allocate(OVERHEAD_BYTES + (wide ? capacity * Integer.BYTES : capacity));
    }

    static boolean isWide(Object array) {
        return array instanceof int[];
    }

    static boolean needsWide(String string) {
        for (int i = 0; i < string.length(); i++) {
            if (string.charAt(i) > MAX_LATIN1) {
                return true;
            }
        }
        return false;
    }

    static int capacity(Object array) {
        if (array instanceof byte[] latin1) {
            return latin1.length;
        }
        return array instanceof int[] wide ? wide.length : ((String) array).length();
    }

    static int get(Object array, int index) {
        return array instanceof byte[] latin1 ? latin1[index] & MAX_LATIN1 : getFromOther(array, index);
    }

    private static int getFromOther(Object array, int index) {
        return array instanceof int[] wide ? wide[index] : ((String) array).charAt(index);
    }

    static void set(Object array, int index, int codePoint) {
        if (array instanceof byte[] latin1) {
            latin1[index] = (byte) codePoint;
        } else {
            ((int[]) array)[index] = codePoint;
        }
    }

    /** If the source is wide, the target must be wide too. A long copy polls safepoints, so the run can be stopped. */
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
        } else if (source instanceof byte[] latin1 && target instanceof byte[] latin1Target) {
            // With the types known, HotSpot skips the checks of a general array copy.
            System.arraycopy(latin1, from, latin1Target, to, count);
        } else {
            copyOther(source, from, target, to, count);
        }
    }

    private static void copyOther(Object source, int from, Object target, int to, int count) {
        if (source instanceof int[]) {
            System.arraycopy(source, from, target, to, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            set(target, to + i, get(source, from + i));
        }
    }

    /** How many code points two ranges have in common at their start, up to {@code count}. */
    static int commonPrefix(Object a, int fromA, Object b, int fromB, int count) {
        if (a instanceof byte[] latin1A && b instanceof byte[] latin1B) {
            int mismatch = Arrays.mismatch(latin1A, fromA, fromA + count, latin1B, fromB, fromB + count);
            return mismatch < 0 ? count : mismatch;
        }
        int same = 0;
        while (same < count && get(a, fromA + same) == get(b, fromB + same)) {
            same++;
        }
        return same;
    }

    static String toString(Object array, int from, int count) {
        if (array instanceof byte[] latin1) {
            return new String(latin1, from, count, StandardCharsets.ISO_8859_1);
        }
        return array instanceof int[] wide
                ? new String(wide, from, count)
                : ((String) array).substring(from, from + count);
    }
}
