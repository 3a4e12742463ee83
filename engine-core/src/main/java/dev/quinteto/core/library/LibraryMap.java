package dev.quinteto.core.library;

import dev.quinteto.core.host.ScriptContainer;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The map that {@code newMap} makes. All inherited methods go through the methods here, which charge the run. */
final class LibraryMap extends AbstractMap<@Nullable Object, @Nullable Object>
        implements Serializable, ScriptContainer, Measurable {
    private static final long serialVersionUID = 1L;
    private static final int OWN_BYTES = 200;
    private static final int SLOT_BYTES = 8;

    /**
     * A node of the table and its {@link Key}. With its slot and two boxes an entry measures less than twice this
     * charge, as {@link Footprint} requires.
     */
    private static final int ENTRY_BYTES = 72;

    private static final int VIEW_BYTES = 32;

    private final transient Runner runner;
    private transient Map<Key, @Nullable Object> table = new LinkedHashMap<>();

    /** The most entries that the table has held, since a table never shrinks. */
    private transient int peak;

    private transient boolean hasKeysOfOtherForms;

    LibraryMap(Run run) {
        run.allocate(OWN_BYTES);
        this.runner = run.runner;
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return table.containsKey(new Key(runner, key));
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return table.get(new Key(runner, key));
    }

    @Override
    public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
        Key hashed = new Key(runner, key);
        Meter meter = runner.meter();
        meter.retain(Footprint.sizeOfScalar(value));
        if (!table.containsKey(hashed)) {
            meter.allocate(ENTRY_BYTES);
            meter.retain(Footprint.sizeOfScalar(key));
            peak = Math.max(peak, table.size() + 1);
            hasKeysOfOtherForms |= Key.hasOtherForms(key);
        }
        return table.put(hashed, value);
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
        return table.remove(new Key(runner, key));
    }

    /**
     * The old table is cleared so that open iterators fail, and replaced because a table never shrinks: each later
     * clear would visit all the old slots.
     */
    @Override
    public void clear() {
        runner.meter().step();
        table.clear();
        table = new LinkedHashMap<>();
        peak = 0;
    }

    @Override
    public boolean findsEveryFormOf(@Nullable Object key) {
        return !hasKeysOfOtherForms && !Key.hasOtherForms(key);
    }

    @Override
    public Set<@Nullable Object> keySet() {
        runner.meter().retain(VIEW_BYTES);
        return new LibrarySet(this, false);
    }

    Iterator<@Nullable Object> keys() {
        return new Cursor<Key, @Nullable Object>(runner, this, table.keySet().iterator(), key -> key.value);
    }

    @Override
    public Collection<@Nullable Object> values() {
        runner.meter().retain(VIEW_BYTES);
        return new Values();
    }

    @Override
    public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
        runner.meter().retain(VIEW_BYTES);
        return new Entries();
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(OWN_BYTES + (long) SLOT_BYTES * peak + (long) ENTRY_BYTES * table.size());
        try {
            for (Map.Entry<Key, @Nullable Object> entry : table.entrySet()) {
                footprint.add(entry.getKey().value);
                footprint.add(entry.getValue());
            }
        } catch (ConcurrentModificationException changedByAnotherThread) {
            // The run that is changing the map is charged for the change, so a later walk counts the rest.
        }
    }

    void measureView(Footprint footprint) {
        footprint.addBytes(VIEW_BYTES);
        footprint.add(this);
    }

    /** Java serialization writes a plain map, which can be read back without the engine. */
    private Object writeReplace() {
        return new LinkedHashMap<>(this);
    }

    private final class Values extends AbstractCollection<@Nullable Object> implements ScriptContainer, Measurable {
        @Override
        public int size() {
            return table.size();
        }

        @Override
        public Iterator<@Nullable Object> iterator() {
            return new Cursor<>(runner, this, table.values().iterator(), value -> value);
        }

        @Override
        public void measure(Footprint footprint) {
            measureView(footprint);
        }
    }

    private final class Entries extends AbstractSet<Map.Entry<@Nullable Object, @Nullable Object>>
            implements ScriptContainer, Measurable {
        @Override
        public int size() {
            return table.size();
        }

        @Override
        public Iterator<Map.Entry<@Nullable Object, @Nullable Object>> iterator() {
            return new Cursor<>(runner, this, table.entrySet().iterator(), stored -> new Pair(runner, stored));
        }

        @Override
        public void measure(Footprint footprint) {
            measureView(footprint);
        }
    }

    /** An entry, whose {@code setValue} writes to the map. */
    private final class Pair extends SimpleEntry<@Nullable Object, @Nullable Object>
            implements ScriptContainer, Measurable {
        private static final long serialVersionUID = 1L;

        Pair(Runner runner, Map.Entry<Key, @Nullable Object> stored) {
            super(stored.getKey().value, stored.getValue());
            runner.meter().retain(VIEW_BYTES + Footprint.BOX_BYTES);
        }

        @Override
        public @Nullable Object setValue(@Nullable Object value) {
            runner.meter().retain(Footprint.sizeOfScalar(value));
            table.replace(new Key(runner, getKey()), value);
            return super.setValue(value);
        }

        @Override
        public void measure(Footprint footprint) {
            measureView(footprint);
            footprint.add(getKey());
            footprint.add(getValue());
        }
    }
}
