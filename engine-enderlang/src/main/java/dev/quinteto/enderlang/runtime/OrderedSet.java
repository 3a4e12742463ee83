package dev.quinteto.enderlang.runtime;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Distinct values in insertion order. Adding, testing, removing and indexing take constant time, except that the first
 * index after a removal from the middle closes the gaps.
 *
 * <p>It is a chained hash table in plain arrays. An object for each entry would have the garbage collector copy a large
 * set again and again while it grows.
 */
public final class OrderedSet implements Measurable {
    static final int ENTRY_BYTES = 72;

    private static final int SLOT_BYTES = 16;
    private static final int EMPTY_BYTES = 96;
    private static final int ENTRIES_MOVED_PER_STEP = 8;
    private static final int MAX_CHAIN = 16;

    /** Entries count from 1, so that a new array of links leads nowhere. */
    private static final int NONE = 0;

    /** The link of an entry that is in {@link #crowded}. */
    private static final int UNCHAINED = -1;

    /** The entries lie from {@link #start} to before {@link #end}. A removed one is null. */
    private @Nullable Object[] values = new Object[2];

    private int[] hashes = new int[2];
    private int[] links = new int[2];
    private int[] chains = new int[2];

    /** The entries whose chain was full. They are sorted, so colliding hashes cannot make a set slow. */
    private @Nullable Map<Object, Integer> crowded;

    private int start = 1;
    private int end = 1;
    private int size;

    OrderedSet(Meter meter) {
        meter.allocate(EMPTY_BYTES);
    }

    int size() {
        return size;
    }

    Object get(Meter meter, int index) {
        if (end - start != size) {
            closeGaps(meter);
        }
        return requireNonNull(values[start + index]);
    }

    boolean contains(Meter meter, Object value) {
        return find(value, hash(meter, value)) != NONE;
    }

    void add(Meter meter, Object value) {
        int hash = hash(meter, value);
        if (find(value, hash) != NONE) {
            return;
        }
        meter.allocate(ENTRY_BYTES);
        if (end == values.length) {
            meter.retain((long) SLOT_BYTES * values.length);
            grow();
        }
        values[end] = value;
        hashes[end] = hash;
        if (isChainShort(hash)) {
            chain(end);
        } else {
            crowded = crowded == null ? new TreeMap<>() : crowded;
            crowded.put(key(value), end);
            links[end] = UNCHAINED;
        }
        end++;
        size++;
    }

    OrderedSet addAll(Meter meter, OrderedSet other) {
        for (int i = 0; i < other.size; i++) {
            add(meter, other.get(meter, i));
        }
        return this;
    }

    void remove(Meter meter, Object value) {
        int entry = find(value, hash(meter, value));
        if (entry == NONE) {
            return;
        }
        unchain(entry, value);
        values[entry] = null;
        size--;
        while (start < end && values[start] == null) {
            start++;
        }
        while (start < end && values[end - 1] == null) {
            end--;
        }
        if (end - 1 > 2 * size) {
            closeGaps(meter);
        }
    }

    private int find(Object value, int hash) {
        Object key = key(value);
        for (int entry = chains[chainOf(hash)]; entry != NONE; entry = links[entry]) {
            if (hashes[entry] == hash && key.equals(key(requireNonNull(values[entry])))) {
                return entry;
            }
        }
        return crowded == null ? NONE : crowded.getOrDefault(key, NONE);
    }

    private int chainOf(int hash) {
        return hash & (chains.length - 1);
    }

    private boolean isChainShort(int hash) {
        int length = 0;
        for (int entry = chains[chainOf(hash)]; entry != NONE; entry = links[entry]) {
            length++;
        }
        return length < MAX_CHAIN;
    }

    private void chain(int entry) {
        int chain = chainOf(hashes[entry]);
        links[entry] = chains[chain];
        chains[chain] = entry;
    }

    private void unchain(int entry, Object value) {
        int chain = chainOf(hashes[entry]);
        if (links[entry] == UNCHAINED) {
            requireNonNull(crowded).remove(key(value));
        } else if (chains[chain] == entry) {
            chains[chain] = links[entry];
        } else {
            int before = chains[chain];
            while (links[before] != entry) {
                before = links[before];
            }
            links[before] = links[entry];
        }
    }

    private void grow() {
        int capacity = 2 * values.length;
        values = Arrays.copyOf(values, capacity);
        hashes = Arrays.copyOf(hashes, capacity);
        links = Arrays.copyOf(links, capacity);
        chains = new int[capacity];
        chainAll();
    }

    private void chainAll() {
        for (int entry = start; entry < end; entry++) {
            if (values[entry] != null && links[entry] != UNCHAINED) {
                chain(entry);
            }
        }
    }

    private void closeGaps(Meter meter) {
        meter.work((end - 1) / ENTRIES_MOVED_PER_STEP);
        int[] moved = new int[crowded == null ? 0 : end];
        int free = 1;
        for (int entry = start; entry < end; entry++) {
            if (values[entry] != null) {
                if (links[entry] == UNCHAINED) {
                    moved[entry] = free;
                }
                chains[chainOf(hashes[entry])] = NONE;
                values[free] = values[entry];
                hashes[free] = hashes[entry];
                links[free++] = links[entry];
            }
        }
        Arrays.fill(values, free, end, null);
        start = 1;
        end = free;
        chainAll();
        if (crowded != null) {
            crowded.replaceAll((key, entry) -> moved[entry]);
        }
    }

    /** Also charges the look-up. */
    private static int hash(Meter meter, Object value) {
        meter.step();
        if (value instanceof Text text) {
            text.chargeScan(meter);
        }
        int hash = key(value).hashCode();
        return hash ^ (hash >>> 16);
    }

    /** {@code Double.equals} makes all nans one already, but tells the two zeros apart. */
    private static Object key(Object value) {
        return value instanceof Double number && number == 0 ? (Object) 0.0 : value;
    }

    @Override
    public void measure(Footprint footprint) {
        Map<Object, Integer> sorted = crowded;
        footprint.addBytes(EMPTY_BYTES + (sorted == null ? 0 : (long) Footprint.ENTRY_BYTES * sorted.size()));
        footprint.addBytes(Integer.BYTES * ((long) hashes.length + links.length + chains.length));
        footprint.addArray(values);
    }
}
