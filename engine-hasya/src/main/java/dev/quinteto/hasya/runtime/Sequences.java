package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.host.HostIterator;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.util.Map;

/** Items and lengths of lists and strings, and of the host's maps. */
public final class Sequences {
    private static final Message CANNOT_UNPACK = Message.of("expected a list or a string to unpack, but found {0}");
    private static final Message CANNOT_INDEX = Message.of("expected a list or a string to index, but found {0}");
    private static final Message WRONG_INDEX = Message.of("expected an integer for an index, but found {0}");

    private Sequences() {}

    @Op
    public static HasyaList list(Meter meter, Object[] items) {
        return HasyaList.of(meter, items);
    }

    @Op
    public static HasyaList pair(Meter meter, Object first, Object second) {
        return HasyaList.blankPair().fill(meter, first, second);
    }

    @Op
    public static HasyaList beginPair() {
        return HasyaList.blankPair();
    }

    @Op
    public static HasyaList endPair(Meter meter, HasyaList blank, Object first, Object second) {
        return blank.fill(meter, first, second);
    }

    @Op
    public static Object length(Run run, Environment environment, Object sequence) {
        return size(run, environment, sequence);
    }

    @Specialization("length")
    public static long size(Run run, Environment environment, Object sequence) {
        return sequence instanceof HasyaList list ? list.size() : lengthOf(run, environment.language, sequence);
    }

    static long lengthOf(Run run, Language language, Object value) {
        return isHostsIterable(value)
                ? HostElements.length(run, language, value)
                : lengthOf(BuiltIn.LARGO.needsSequence, value);
    }

    /** @param complaint the error if the value is no sequence, with an open placeholder for what was found */
    static int lengthOf(Message complaint, Object sequence) {
        if (sequence instanceof Text text) {
            return text.length();
        }
        if (sequence instanceof HasyaList list) {
            return list.size();
        }
        throw Errors.expected(complaint, sequence);
    }

    /** The item of a list or a string, at an index that is known to be in range. */
    static Object itemAt(Meter meter, Object sequence, int index) {
        return sequence instanceof HasyaList list
                ? list.get(meter, index)
                : ((Text) sequence).characterAt(meter, index);
    }

    /** A new list of the items that a sequence has now. */
    static HasyaList snapshot(Meter meter, Message complaint, Object sequence) {
        int length = lengthOf(complaint, sequence);
        if (sequence instanceof HasyaList list) {
            return Lists.copy(meter, list);
        }
        HasyaList characters = HasyaList.empty(meter).blank(meter, length);
        for (int i = 0; i < length; i++) {
            Bulk.pollPeriodically(meter, i);
            characters.set(meter, i, itemAt(meter, sequence, i));
        }
        return characters;
    }

    /** As {@link #snapshot}, but it also takes the host's iterables, and its maps for their keys. */
    static HasyaList collect(Run run, Language language, Message complaint, Object source) {
        return isHostsIterable(source) ? collect(run, language, source) : snapshot(run, complaint, source);
    }

    /** Lets a built-in take whatever a loop takes: gives a list of a host's iterable, and any other value as it is. */
    static Object listed(Run run, Language language, Object source) {
        return isHostsIterable(source) ? collect(run, language, source) : source;
    }

    static boolean isHostsIterable(Object value) {
        return Values.isHostObject(value) && HostElements.isIterable(value);
    }

    private static HasyaList collect(Run run, Language language, Object source) {
        HasyaList items = HasyaList.empty(run);
        HostIterator elements = HostElements.iterate(run, language, source);
        for (Object item = HostElements.next(run, elements); item != null; item = HostElements.next(run, elements)) {
            items.add(run, item);
        }
        return items;
    }

    @Op(effect = Effect.ASKS_HOST)
    public static void requireItems(Object sequence, int count) {
        int length = lengthOf(CANNOT_UNPACK, sequence);
        if (length < count) {
            throw new ScriptError("expected {0} items to unpack, but found {1}", count, length);
        }
    }

    // Reading

    @Op
    public static Object item(Run run, Environment environment, Object sequence, Object index) {
        return sequence instanceof HasyaList list && index instanceof Long at && at >= 0 && at < list.count
                ? list.get(run, at.intValue())
                : anyItem(run, environment, sequence, index);
    }

    /**
     * Shares no code with the general operation, which the interpreter calls with every kind of store and so pollutes
     * HotSpot's type profile.
     */
    @Specialization
    public static Object item(Run run, Environment environment, Object sequence, long index) {
        if (sequence instanceof HasyaList list && index >= 0 && index < list.count) {
            if (list.store instanceof Object[] items) {
                return items[(int) index];
            } else if (list.isPair()) {
                return list.itemOfPair((int) index);
            }
        }
        return sequence instanceof Text text && index >= 0 && index < text.length()
                ? text.characterAt(run, (int) index)
                : item(run, environment, sequence, (Object) index);
    }

    /**
     * This specialization takes no run and so cannot call the host, which lets compiled code keep top-level numbers in
     * registers across it.
     */
    @Specialization("item")
    public static long ownLongItem(Object sequence, long index) throws GuardFailure {
        return OwnItems.longAt(OwnItems.list(sequence), index);
    }

    @Specialization("item")
    public static Object ownItem(Object sequence, long index) throws GuardFailure {
        return sequence instanceof HasyaList list
                        && list.store instanceof Object[] items
                        && index >= 0
                        && index < list.count
                ? items[(int) index]
                : OwnItems.anyAt(sequence, index);
    }

    @Specialization("item")
    public static double ownDoubleItem(Object sequence, long index) throws GuardFailure {
        return OwnItems.doubleAt(OwnItems.list(sequence), index);
    }

    @Specialization("item")
    public static long longItem(Run run, Environment environment, Object sequence, long index) throws GuardFailure {
        if (sequence instanceof HasyaList list && index >= 0 && index < list.count) {
            if (list.store instanceof long[] items) {
                return items[(int) index];
            } else if (list.store instanceof byte[] flags) {
                return flags[(int) index];
            } else if (list.store instanceof Object[] items) {
                return Guards.asLong(items[(int) index]);
            }
        }
        return Guards.asLong(item(run, environment, sequence, index));
    }

    @Specialization("item")
    public static double doubleItem(Run run, Environment environment, Object sequence, long index) throws GuardFailure {
        return sequence instanceof HasyaList list
                        && list.store instanceof double[] items
                        && index >= 0
                        && index < list.count
                ? items[(int) index]
                : Guards.asDouble(item(run, environment, sequence, index));
    }

    private static Object anyItem(Run run, Environment environment, Object sequence, Object index) {
        if (!(sequence instanceof Text || sequence instanceof HasyaList) && sequence instanceof Map<?, ?>) {
            return HostElements.read(run, environment.language, sequence, index);
        }
        return itemAt(run, sequence, index(index, lengthOf(CANNOT_INDEX, sequence)));
    }

    /** Checks an index, which counts from the end if it is negative. */
    static int index(Object index, int length) {
        long given = Values.integer(WRONG_INDEX, index);
        if (given < -length || given >= length) {
            throw outOfRange((Number) index, length);
        }
        return (int) (given < 0 ? given + length : given);
    }

    private static ScriptError outOfRange(Number index, int length) {
        return new ScriptError(
                length == 1 ? "index {0} is out of range for {1} item" : "index {0} is out of range for {1} items",
                Errors.brief(index),
                length);
    }

    // Writing

    @Op
    public static void setItem(Run run, Environment environment, Object sequence, Object index, Object value) {
        if (sequence instanceof HasyaList list) {
            list.set(run, index(index, list.size()), value);
        } else if (sequence instanceof Map<?, ?>) {
            HostElements.write(run, environment.language, sequence, index, value);
        } else {
            throw Errors.expected("expected a list to store an item in, but found {0}", sequence);
        }
    }

    @Specialization
    public static void setItem(Run run, Environment environment, Object sequence, long index, Object value) {
        if (sequence instanceof HasyaList list && index >= 0 && index < list.count) {
            list.set(run, (int) index, value);
        } else {
            setItem(run, environment, sequence, (Object) index, value);
        }
    }

    @Specialization("setItem")
    public static void setOwnItem(Object sequence, long index, long value) throws GuardFailure {
        OwnItems.set(OwnItems.list(sequence), index, value);
    }

    @Specialization("setItem")
    public static void setOwnItem(Object sequence, long index, double value) throws GuardFailure {
        OwnItems.set(OwnItems.list(sequence), index, value);
    }

    @Specialization
    public static void setItem(Run run, Environment environment, Object sequence, long index, long value) {
        Object store = sequence instanceof HasyaList list && index >= 0 && index < list.count ? list.store : null;
        if (store instanceof long[] items) {
            items[(int) index] = value;
        } else if (store instanceof byte[] flags && value == (byte) value) {
            flags[(int) index] = (byte) value;
        } else {
            setItem(run, environment, sequence, index, (Object) value);
        }
    }

    @Specialization
    public static void setItem(Run run, Environment environment, Object sequence, long index, double value) {
        if (sequence instanceof HasyaList list
                && list.store instanceof double[] items
                && index >= 0
                && index < list.count) {
            items[(int) index] = value;
        } else {
            setItem(run, environment, sequence, index, (Object) value);
        }
    }

    // Searching

    @Op
    public static boolean contains(Run run, Environment environment, Object sequence, Object item) {
        if (sequence instanceof HasyaList list) {
            return indexOf(run, list, item, 0) >= 0;
        }
        if (sequence instanceof Text text) {
            if (!(item instanceof Text part)) {
                throw Errors.expected("expected a string to look for in a string, but found {0}", item);
            }
            return text.indexOf(run, part, 0) >= 0;
        }
        if (!HostElements.isIterable(sequence)) {
            throw Errors.expected("expected a list or a string after 'en', but found {0}", sequence);
        }
        return HostElements.contains(run, environment.language, sequence, item);
    }

    /** The first index, from the given one on, of an item that equals the wanted one; or -1. */
    static int indexOf(Meter meter, HasyaList list, Object wanted, int from) {
        for (int i = from; i < list.size(); i++) {
            meter.step();
            if (Comparisons.equal(meter, list.get(meter, i), wanted)) {
                return i;
            }
        }
        return -1;
    }
}
