package dev.quinteto.core.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the containers into which a script's values are copied for Java. A script can get such a copy back, from
 * another language or through a host's variable, and then keep values in the copy. So copies have classes of their own,
 * by which a {@link Footprint} tells them from the host's containers. In all else they are the JDK's containers, and
 * are serialized as such.
 */
public final class JavaCopies {
    private static final int LIST_BYTES = 24 + Footprint.ARRAY_BYTES;
    private static final int TABLE_BYTES = 128;

    private JavaCopies() {}

    public static List<@Nullable Object> newList(int capacity) {
        return new CopiedList(capacity);
    }

    public static <K extends @Nullable Object> Map<K, @Nullable Object> newMap() {
        return new CopiedMap<>();
    }

    public static Set<@Nullable Object> newSet() {
        return new CopiedSet();
    }

    static boolean isCopy(@Nullable Object value) {
        return value instanceof CopiedList || value instanceof CopiedMap<?> || value instanceof CopiedSet;
    }

    /**
     * Adds a copy and its contents. The copies do not implement {@link Measurable}, because scripts could then call its
     * public method.
     */
    static void measure(Object copy, Footprint footprint) {
        if (copy instanceof CopiedList list) {
            Object[] elements = list.toArray();
            footprint.addBytes(LIST_BYTES + (long) Footprint.REFERENCE_BYTES * elements.length);
            for (Object element : elements) {
                footprint.add(element);
            }
        } else if (copy instanceof CopiedMap<?> map) {
            addEntries(map.keySet(), footprint);
            addRacily(map.values(), footprint);
        } else {
            addEntries((CopiedSet) copy, footprint);
        }
    }

    private static void addEntries(Collection<?> keys, Footprint footprint) {
        footprint.addBytes(TABLE_BYTES + (long) Footprint.ENTRY_BYTES * keys.size());
        addRacily(keys, footprint);
    }

    /** Adds the elements of a collection that another thread may be changing. */
    public static void addRacily(Collection<?> values, Footprint footprint) {
        try {
            footprint.addAll(values);
        } catch (ConcurrentModificationException changedByAnotherThread) {
            // The run that is changing the container is charged for the change, so a later walk counts the rest.
        }
    }

    private static final class CopiedList extends ArrayList<@Nullable Object> {
        private static final long serialVersionUID = 1L;

        CopiedList(int capacity) {
            super(capacity);
        }

        private Object writeReplace() {
            return new ArrayList<@Nullable Object>(this);
        }
    }

    private static final class CopiedMap<K extends @Nullable Object> extends LinkedHashMap<K, @Nullable Object> {
        private static final long serialVersionUID = 1L;

        private Object writeReplace() {
            return new LinkedHashMap<K, @Nullable Object>(this);
        }
    }

    private static final class CopiedSet extends LinkedHashSet<@Nullable Object> {
        private static final long serialVersionUID = 1L;

        private Object writeReplace() {
            return new LinkedHashSet<@Nullable Object>(this);
        }
    }
}
