package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.run.Meter;
import dev.quinteto.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Distinct values in insertion order. Adding, testing, removing and indexing take constant time, except that the first
 * index after a removal from the middle closes the gaps.
 */
public final class OrderedSet {
    static final int ENTRY_BYTES = 72;
    private static final int EMPTY_BYTES = 96;
    private static final int ENTRIES_MOVED_PER_STEP = 8;

    private static final class Entry {
        final Object value;
        boolean removed;

        Entry(Object value) {
            this.value = value;
        }
    }

    /** All keys are comparable, so a script cannot make this slow with colliding hashes. */
    private final Map<Object, Entry> byKey = new HashMap<>();

    /** Removed entries stay for a while, but those before {@link #start} and at the end do not count as gaps. */
    private final List<Entry> order = new ArrayList<>();

    private int start;

    OrderedSet(Meter meter) {
        meter.allocate(EMPTY_BYTES);
    }

    int size() {
        return byKey.size();
    }

    Object get(Meter meter, int index) {
        if (order.size() - start != size()) {
            closeGaps(meter);
        }
        return order.get(start + index).value;
    }

    boolean contains(Meter meter, Object value) {
        return byKey.containsKey(key(meter, value));
    }

    void add(Meter meter, Object value) {
        Object key = key(meter, value);
        if (!byKey.containsKey(key)) {
            meter.allocate(ENTRY_BYTES);
            Entry entry = new Entry(value);
            byKey.put(key, entry);
            order.add(entry);
        }
    }

    OrderedSet addAll(Meter meter, OrderedSet other) {
        for (int i = 0; i < other.size(); i++) {
            add(meter, other.get(meter, i));
        }
        return this;
    }

    void remove(Meter meter, Object value) {
        Entry entry = byKey.remove(key(meter, value));
        if (entry == null) {
            return;
        }
        entry.removed = true;
        while (start < order.size() && order.get(start).removed) {
            start++;
        }
        while (start < order.size() && order.get(order.size() - 1).removed) {
            order.remove(order.size() - 1);
        }
        if (order.size() > 2 * size()) {
            closeGaps(meter);
        }
    }

    private void closeGaps(Meter meter) {
        meter.work(order.size() / ENTRIES_MOVED_PER_STEP);
        order.removeIf(entry -> entry.removed);
        start = 0;
    }

    /** Charges a look-up. {@code Double.equals} makes all nans one already, but tells the two zeros apart. */
    private static Object key(Meter meter, Object value) {
        meter.step();
        if (value instanceof Text text) {
            text.chargeScan(meter);
        }
        return value instanceof Double number && number == 0 ? (Object) 0.0 : value;
    }
}
