package dev.quinteto.core.value;

import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import org.jspecify.annotations.Nullable;

/**
 * A set of objects by identity, with linear probing. The JDK's {@code IdentityHashMap} would take twice the memory when
 * the heap is at its fullest, and no timeout could interrupt that map while it rehashes millions of objects.
 */
final class IdentitySet {
    private static final int FIRST_CAPACITY = 64;

    private final Meter meter;
    private @Nullable Object[] table;
    private int size;

    IdentitySet(Meter meter, int expectedSize) {
        this.table = new Object[Math.max(FIRST_CAPACITY, 2 * Integer.highestOneBit(expectedSize + expectedSize / 2))];
        this.meter = meter;
    }

    /** Adds an object, and tells whether the object was absent. */
    boolean add(Object object) {
        if (!insert(table, object)) {
            return false;
        }
        if (++size > table.length / 3 * 2) {
            grow();
        }
        return true;
    }

    int size() {
        return size;
    }

    boolean contains(Object object) {
        return table[slotOf(table, object)] == object;
    }

    private void grow() {
        @Nullable Object[] larger = new Object[table.length * 2];
        for (int i = 0; i < table.length; i++) {
            Bulk.pollPeriodically(meter, i);
            Object object = table[i];
            if (object != null) {
                insert(larger, object);
            }
        }
        table = larger;
    }

    private static boolean insert(@Nullable Object[] table, Object object) {
        int slot = slotOf(table, object);
        if (table[slot] == object) {
            return false;
        }
        table[slot] = object;
        return true;
    }

    /** The slot that holds an object, or else the free slot where it belongs. */
    private static int slotOf(@Nullable Object[] table, Object object) {
        int mask = table.length - 1;
        int slot = System.identityHashCode(object) & mask;
        while (table[slot] != null && table[slot] != object) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
