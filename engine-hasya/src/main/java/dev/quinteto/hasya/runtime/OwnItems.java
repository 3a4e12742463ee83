package dev.quinteto.hasya.runtime;

import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.text.Text;

/**
 * Specializations for the items of a script's own lists; any other operand is a guard failure. HotSpot inlines only a
 * limited amount of bytecode into one function, so the fast path of each access has a method to itself. A list that
 * wraps a host's list has no count, so every index fails the bounds check.
 */
final class OwnItems {
    private OwnItems() {}

    static HasyaList list(Object sequence) throws GuardFailure {
        if (sequence instanceof HasyaList list) {
            return list;
        }
        throw GuardFailure.retry();
    }

    static long longAt(HasyaList list, long index) throws GuardFailure {
        return list.store instanceof long[] items && index >= 0 && index < list.count
                ? items[(int) index]
                : otherLongAt(list, fromStart(list, index));
    }

    private static long otherLongAt(HasyaList list, int at) throws GuardFailure {
        if (list.store instanceof Object[] items) {
            return Guards.asLong(items[at]);
        }
        if (list.store instanceof byte[] flags) {
            return flags[at];
        }
        return list.store instanceof long[] items ? items[at] : Guards.asLong(boxedAt(list, at));
    }

    static double doubleAt(HasyaList list, long index) throws GuardFailure {
        return list.store instanceof double[] items && index >= 0 && index < list.count
                ? items[(int) index]
                : otherDoubleAt(list, fromStart(list, index));
    }

    private static double otherDoubleAt(HasyaList list, int at) throws GuardFailure {
        if (list.store instanceof Object[] items) {
            return Guards.asDouble(items[at]);
        }
        return list.store instanceof double[] items ? items[at] : Guards.asDouble(boxedAt(list, at));
    }

    /** An item of any kind, or a character that costs nothing. */
    static Object anyAt(Object sequence, long index) throws GuardFailure {
        if (sequence instanceof Text text) {
            Text character = Text.latin1(text.codePointAt(fromStart(index, text.length())));
            if (character == null) {
                throw GuardFailure.retry();
            }
            return character;
        }
        HasyaList list = list(sequence);
        int at = fromStart(list, index);
        if (!list.isUnboxed()) {
            return boxedAt(list, at);
        }
        return list.store instanceof double[] items ? (Object) items[at] : (Object) otherLongAt(list, at);
    }

    private static Object boxedAt(HasyaList list, int at) throws GuardFailure {
        if (list.store instanceof Object[] items) {
            return items[at];
        }
        Guards.orRetry(list.isPair());
        return list.itemOfPair(at);
    }

    static void set(HasyaList list, long index, long value) throws GuardFailure {
        if (list.store instanceof long[] items && index >= 0 && index < list.count) {
            items[(int) index] = value;
        } else {
            setOther(list, fromStart(list, index), value);
        }
    }

    private static void setOther(HasyaList list, int at, long value) throws GuardFailure {
        if (list.store instanceof byte[] flags && value == (byte) value) {
            flags[at] = (byte) value;
        } else if (list.store instanceof long[] items) {
            items[at] = value;
        } else {
            Guards.orRetry(list.setIfFree(at, value));
        }
    }

    static void set(HasyaList list, long index, double value) throws GuardFailure {
        int at = index >= 0 && index < list.count ? (int) index : fromStart(list, index);
        if (list.store instanceof double[] items) {
            items[at] = value;
        } else {
            Guards.orRetry(list.setIfFree(at, value));
        }
    }

    private static int fromStart(HasyaList list, long index) throws GuardFailure {
        return fromStart(index, list.count);
    }

    private static int fromStart(long index, int length) throws GuardFailure {
        long at = index < 0 ? index + length : index;
        if (at < 0 || at >= length) {
            throw GuardFailure.retry();
        }
        return (int) at;
    }
}
