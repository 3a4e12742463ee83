package dev.quinteto.devanix.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The visible names of one kind. An inner declaration hides an outer one until its scope is closed. */
final class NameSpace<T> implements Iterable<String> {
    private record Entry<T>(
            String name, T meaning, int level, @Nullable Entry<T> hidden) {}

    private final Map<String, Entry<T>> visible = new HashMap<>();
    private final List<Entry<T>> inOrder = new ArrayList<>();

    /** Tells whether the name was still free at this level of scope; if not, it keeps its first meaning. */
    boolean declare(String name, T meaning, int level) {
        Entry<T> earlier = visible.get(name);
        if (earlier != null && earlier.level() == level) {
            return false;
        }
        Entry<T> entry = new Entry<>(name, meaning, level, earlier);
        visible.put(name, entry);
        inOrder.add(entry);
        return true;
    }

    @Nullable
    T find(String name) {
        Entry<T> entry = visible.get(name);
        return entry == null ? null : entry.meaning();
    }

    void close(int level) {
        while (!inOrder.isEmpty() && inOrder.get(inOrder.size() - 1).level() == level) {
            Entry<T> entry = inOrder.remove(inOrder.size() - 1);
            if (entry.hidden() == null) {
                visible.remove(entry.name());
            } else {
                visible.put(entry.name(), entry.hidden());
            }
        }
    }

    @Override
    public Iterator<String> iterator() {
        return visible.keySet().iterator();
    }
}
