package dev.quinteto.hasya.runtime;

import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.EngineMeter;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * A list. Its items stay unboxed while they are all integers that fit a long, or all floats; one item of another kind
 * boxes them for good. A host's {@code List} or array is a list too, which keeps its items where they are.
 *
 * <p>Callers check indexes. What grows a list charges the meter.
 */
public final class HasyaList implements Measurable {
    private static final int OWN_BYTES = 32;
    private static final int UNBOXED_BYTES = 8;

    /** A reference, and part of the box that it may come to keep alive. */
    private static final int BOXED_BYTES = 12;

    private static final int FIRST_CAPACITY = 4;
    private static final int LONGEST_UNTRIMMED = 256;

    /** The most items that are moved within their array, where the move cannot be stopped: some milliseconds of work. */
    private static final int LONGEST_UNBROKEN_MOVE = 1 << 23;

    /** The store of a list that has its two items in fields. Hasya has no records, so trees and tuples are made of such. */
    private static final Object PAIR = new Object();

    /** A {@code long[]}, a {@code double[]}, an {@code Object[]}, a {@link HostList}, {@link #PAIR}; or see {@link #flags}. */
    Object store;

    /** The items in use; 0 for a host's list, so that no fast path takes it. */
    int count;

    private @Nullable Object first;
    private @Nullable Object second;
    private @Nullable ListView view;

    private HasyaList(Object store, int count) {
        this.store = store;
        this.count = count;
    }

    static HasyaList sharing(HostList host) {
        return new HasyaList(host, 0);
    }

    static HasyaList empty(Meter meter) {
        return of(meter, new Object[0]);
    }

    /** Takes over the array. */
    static HasyaList of(Meter meter, Object[] items) {
        meter.allocate(OWN_BYTES + (long) BOXED_BYTES * items.length);
        boolean mayUnbox = items.length > 0 && (items[0] instanceof Long || items[0] instanceof Double);
        return new HasyaList(mayUnbox ? unboxed(items) : items, items.length);
    }

    /** Charges nothing until it is filled. */
    static HasyaList blankPair() {
        return new HasyaList(PAIR, 2);
    }

    /** Gives this pair, or a list that has two like numbers unboxed. */
    HasyaList fill(Meter meter, Object left, Object right) {
        if (left instanceof Long ? right instanceof Long : left instanceof Double && right instanceof Double) {
            return of(meter, new Object[] {left, right});
        }
        meter.allocate(OWN_BYTES + 2 * BOXED_BYTES);
        first = left;
        second = right;
        return this;
    }

    boolean isPair() {
        return store == PAIR;
    }

    @SuppressWarnings("NullAway") // A pair has both.
    Object itemOfPair(int index) {
        return index == 0 ? first : second;
    }

    /** This list, or for a pair a stand-in with an array, to be read at once. */
    HasyaList unpaired() {
        return isPair() ? new HasyaList(new Object[] {first, second}, 2) : this;
    }

    /** Only for what changes the list: threads can share one that they only read. */
    private void moveToArray() {
        if (isPair()) {
            store = new Object[] {first, second};
            first = null;
            second = null;
        }
    }

    private static Object unboxed(Object[] items) {
        for (Object item : items) {
            if (item.getClass() != items[0].getClass()) {
                return items;
            }
        }
        Object store = items[0] instanceof Long ? new long[items.length] : new double[items.length];
        for (int i = 0; i < items.length; i++) {
            put(store, i, items[i]);
        }
        return store;
    }

    /**
     * A list for the caller to fill with small integers, at a byte each, so that a large table of flags stays in cache.
     * It is charged as the {@code long[]} that it turns into once it gets any other item, or more of them.
     */
    static HasyaList flags(Meter meter, long count) {
        return new HasyaList(new byte[0], 0).blank(meter, count);
    }

    private void widen(Meter meter) {
        moveToArray();
        if (store instanceof byte[] flags) {
            meter.retain((long) UNBOXED_BYTES * flags.length);
            long[] integers = new long[flags.length];
            for (int i = 0; i < flags.length; i++) {
                Bulk.pollPeriodically(meter, i);
                integers[i] = flags[i];
            }
            store = integers;
        }
    }

    static HasyaList ofZeros(Meter meter, long count) {
        return new HasyaList(new long[0], 0).blank(meter, count);
    }

    /** A new list with this one's kind of store, for the caller to fill with so many items. */
    HasyaList blank(Meter meter, long length) {
        meter.allocate(OWN_BYTES);
        return new HasyaList(newStore(meter, store, length), (int) length);
    }

    private static Object newStore(Meter meter, Object like, long capacity) {
        boolean unboxed = like instanceof long[] || like instanceof double[] || like instanceof byte[];
        meter.allocate(capacity, unboxed ? UNBOXED_BYTES : BOXED_BYTES);
        return newArray(like, (int) capacity);
    }

    private static Object newArray(Object like, int length) {
        if (like instanceof byte[]) {
            return new byte[length];
        }
        if (like instanceof long[]) {
            return new long[length];
        }
        return like instanceof double[] ? new double[length] : new Object[length];
    }

    int size() {
        return store instanceof HostList host ? host.size() : count;
    }

    /** The same object for two lists only if a change to one is a change to the other. */
    Object identity() {
        return store instanceof HostList host ? host.java() : this;
    }

    boolean isHosts() {
        return store instanceof HostList;
    }

    boolean isUnboxed() {
        return store instanceof long[] || store instanceof double[] || store instanceof byte[];
    }

    /** The host's own list, or else one live view for ever. */
    Object toJava(Meter meter, Language language) {
        if (store instanceof HostList host) {
            return host.java();
        }
        if (view == null) {
            view = new ListView(this, ((EngineMeter) meter).runner, language);
        }
        return view;
    }

    Object get(Meter meter, int index) {
        if (store instanceof Object[] items) {
            return items[index];
        }
        if (store instanceof long[] integers) {
            return integers[index];
        }
        if (isPair()) {
            return itemOfPair(index);
        }
        if (store instanceof byte[] flags) {
            return (long) flags[index];
        }
        return store instanceof double[] reals ? (Object) reals[index] : ((HostList) store).get(meter, index);
    }

    void set(Meter meter, int index, Object item) {
        if (store instanceof Object[] items) {
            chargeBox(meter, items[index], item);
            items[index] = item;
        } else if (isPair()) {
            chargeBox(meter, itemOfPair(index), item);
            setInPair(index, item);
        } else if (!put(store, index, item)) {
            RareCases.setOtherKind(meter, this, index, item);
        }
    }

    /** Stores a number among boxed items, unless the list has none or the number's box must be charged. */
    boolean setIfFree(int index, Number box) {
        if (store instanceof Object[] items && !addsBox(items[index], box)) {
            items[index] = box;
            return true;
        }
        if (!isPair() || addsBox(itemOfPair(index), box)) {
            return false;
        }
        setInPair(index, box);
        return true;
    }

    private void setInPair(int index, Object item) {
        if (index == 0) {
            first = item;
        } else {
            second = item;
        }
    }

    /** The slot was charged when it was made, but a walk since then may have found it without a box. */
    private static void chargeBox(Meter meter, @Nullable Object old, Object item) {
        if (addsBox(old, item)) {
            meter.retain(Footprint.BOX_BYTES);
        }
    }

    private static boolean addsBox(@Nullable Object old, Object item) {
        return Footprint.isBox(item) && !Footprint.isBox(old);
    }

    void setOtherKind(Meter meter, int index, Object item) {
        if (store instanceof HostList host) {
            host.set(meter, index, item);
        } else if (store instanceof byte[] && item instanceof Long) {
            widen(meter);
            put(store, index, item);
        } else {
            box(meter)[index] = item;
        }
    }

    /** Tells whether the store could take the item. */
    private static boolean put(Object store, int index, Object item) {
        if (store instanceof Object[] items) {
            items[index] = item;
        } else if (store instanceof long[] integers && item instanceof Long integer) {
            integers[index] = integer;
        } else if (store instanceof double[] reals && item instanceof Double real) {
            reals[index] = real;
        } else if (store instanceof byte[] flags && item instanceof Long integer && integer == integer.byteValue()) {
            flags[index] = integer.byteValue();
        } else {
            return false;
        }
        return true;
    }

    /** Takes the same items in another order. A stop leaves the list as it was. Not for a host's list. */
    void reorder(Meter meter, Object[] items) {
        moveToArray();
        HasyaList target = new HasyaList(newArray(store, (int) Math.min(Array.getLength(store), 2L * count)), count);
        for (int i = 0; i < Math.min(items.length, size()); i++) {
            Bulk.pollPeriodically(meter, i);
            target.set(meter, i, items[i]);
        }
        store = target.store;
    }

    private Object[] box(Meter meter) {
        meter.allocate(count, 2L * BOXED_BYTES);
        Object[] items = new Object[count];
        for (int i = 0; i < count; i++) {
            Bulk.pollPeriodically(meter, i);
            items[i] = get(meter, i);
        }
        store = items;
        return items;
    }

    void add(Meter meter, Object item) {
        if (store instanceof Object[] items && count < items.length) {
            chargeBox(meter, null, item);
            items[count++] = item;
        } else {
            RareCases.append(meter, this, item);
        }
    }

    void insert(Meter meter, int index, Object item) {
        if (store instanceof HostList host) {
            host.insert(meter, index, item);
            return;
        }
        widen(meter);
        if (Array.getLength(store) == 0) {
            store = item instanceof Long ? new long[0] : item instanceof Double ? new double[0] : new Object[0];
        } else if (isUnboxed() && !(store instanceof long[] ? item instanceof Long : item instanceof Double)) {
            box(meter);
        }
        Lists.chargeMove(meter, (long) count - index + 1);
        if (!isUnboxed()) {
            chargeBox(meter, null, item);
        }
        splice(meter, index, index, null, 1);
        put(store, index, item);
    }

    /** The items must be those of another list, which has an array. */
    void insertAll(Meter meter, int index, HasyaList items) {
        if (store instanceof HostList host) {
            for (int i = 0; i < items.count; i++) {
                host.insert(meter, index + i, items.get(meter, i));
            }
        } else if (items.count > 0) {
            widen(meter);
            items.widen(meter);
            if (count == 0) {
                store = newStore(meter, items.store, 0);
            } else if (isUnboxed() && store.getClass() != items.store.getClass()) {
                box(meter);
            }
            Object source = items.isUnboxed() && !isUnboxed()
                    ? new HasyaList(items.store, items.count).box(meter)
                    : items.store;
            meter.retain(isUnboxed() ? 0 : (long) BOXED_BYTES * items.count);
            Lists.chargeMove(meter, (long) count - index + items.count);
            splice(meter, index, index, source, items.count);
        }
    }

    /**
     * Puts so many items of an array in the place of a range; without an array, it leaves a gap for the caller to fill.
     * A move that must be stoppable goes to a new array, so that a stop changes nothing.
     */
    private void splice(Meter meter, int from, int to, @Nullable Object source, int length) {
        int tail = count - to;
        long total = (long) from + length + tail;
        int capacity = Array.getLength(store);
        Object target = store;
        if (total > capacity) {
            target = newStore(meter, store, Math.max(total, Math.max(FIRST_CAPACITY, 2L * count)));
        } else if ((long) length + tail > LONGEST_UNBROKEN_MOVE) {
            target = Array.newInstance(store.getClass().getComponentType(), capacity);
        }
        if (target == store) {
            System.arraycopy(store, to, store, from + length, tail);
            if (source != null) {
                System.arraycopy(source, 0, store, from, length);
            }
        } else {
            Bulk.copy(meter, store, target, from);
            Bulk.copy(meter, store, to, target, from + length, tail);
            if (source != null) {
                Bulk.copy(meter, source, 0, target, from, length);
            }
            store = target;
        }
        count = (int) total;
    }

    /** Removes the items from one index up to, but without, another. */
    void remove(Meter meter, int from, int to) {
        if (store instanceof HostList host) {
            host.remove(meter, from, to);
            return;
        }
        moveToArray();
        Lists.chargeMove(meter, (long) count - from);
        int oldCount = count;
        splice(meter, from, to, null, 0);
        if (store instanceof Object[] items) {
            for (int i = count; i < oldCount; i++) {
                Bulk.pollPeriodically(meter, i - count);
                items[i] = null;
            }
        }
        if (meter.quota().limitsRetention()) {
            trim(meter);
        }
    }

    /** Lets a script free memory by emptying a list. Without that need the array is kept, as growing again is charged. */
    private void trim(Meter meter) {
        if (Array.getLength(store) > Math.max(LONGEST_UNTRIMMED, 4L * count)) {
            Object smaller = newArray(store, 2 * count);
            Bulk.copy(meter, store, smaller, count);
            store = smaller;
        }
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(OWN_BYTES);
        Object items = store;
        if (items instanceof HostList host) {
            footprint.addBytes(HostList.OWN_BYTES);
            footprint.add(host.java());
        } else if (items == PAIR) {
            footprint.add(first);
            footprint.add(second);
        } else {
            footprint.addOwnedArray(items);
        }
    }
}
