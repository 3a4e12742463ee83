package dev.quinteto.hasya.runtime;

import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.host.HostLists;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The store of a list that is a host's {@code List} or array. Java gets such a list back as it was, and never a view of
 * it, so its items are only used by scripts, and the meter is always a run.
 */
record HostList(Language language, Object java) {
    static final int OWN_BYTES = 24;

    /** An array of a primitive type has no objects whose class could be kept. */
    boolean holdsObjects() {
        return java instanceof List<?> || java instanceof Object[];
    }

    int size() {
        return HostElements.size(java);
    }

    Object get(Meter meter, int index) {
        return HostElements.readAt((Run) meter, language, java, index);
    }

    void set(Meter meter, int index, Object item) {
        HostElements.writeAt((Run) meter, language, java, index, item);
    }

    void insert(Meter meter, int index, Object item) {
        HostLists.insert((Run) meter, language, java, index, item);
    }

    void insertAll(Meter meter, int index, HostList items) {
        HostLists.insertAll((Run) meter, language, java, index, items.java);
    }

    void remove(Meter meter, int from, int to) {
        HostLists.remove((Run) meter, java, from, to);
    }

    /** Moves the host's own objects, and not what they are to a script. */
    void reorder(Meter meter, int length, IntUnaryOperator oldIndex) {
        HostLists.reorder((Run) meter, java, length, oldIndex);
    }
}
