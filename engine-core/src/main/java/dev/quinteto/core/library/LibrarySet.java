package dev.quinteto.core.library;

import dev.quinteto.core.host.ScriptContainer;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.run.Run;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/**
 * The set that {@code newSet} makes, and also the key set of a map. Both are views of a {@link LibraryMap}, which
 * charges the run for all their work.
 */
final class LibrarySet extends AbstractSet<@Nullable Object> implements Serializable, ScriptContainer, Measurable {
    private static final long serialVersionUID = 1L;

    private final LibraryMap map;
    private final boolean canGrow;

    LibrarySet(Run run) {
        this(new LibraryMap(run), true);
    }

    LibrarySet(LibraryMap map, boolean canGrow) {
        this.map = map;
        this.canGrow = canGrow;
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return map.containsKey(item);
    }

    @Override
    public boolean add(@Nullable Object item) {
        if (!canGrow) {
            throw new UnsupportedOperationException();
        }
        return map.put(item, true) == null;
    }

    @Override
    public boolean remove(@Nullable Object item) {
        int before = size();
        map.remove(item);
        return size() < before;
    }

    @Override
    public void clear() {
        map.clear();
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return map.keys();
    }

    @Override
    public boolean findsEveryFormOf(@Nullable Object item) {
        return map.findsEveryFormOf(item);
    }

    @Override
    public void measure(Footprint footprint) {
        map.measureView(footprint);
    }

    /** Java serialization writes a plain set, which can be read back without the engine. */
    private Object writeReplace() {
        return new LinkedHashSet<>(this);
    }
}
