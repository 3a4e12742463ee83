package dev.quinteto.core.library;

import dev.quinteto.core.host.ScriptContainer;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.JavaCopies;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The list that {@code newList} makes. All inherited methods go through the methods here, which charge the run. */
final class LibraryList extends AbstractList<@Nullable Object>
        implements RandomAccess, Serializable, ScriptContainer, Measurable {
    private static final long serialVersionUID = 1L;
    private static final int OWN_BYTES = 64;

    /** A reference with its spare capacity. */
    private static final int SLOT_BYTES = 6;

    /**
     * The charge for an element covers its slot and half a box. A value may measure twice its charge, so storing a
     * number there later needs no charge.
     */
    private static final int ELEMENT_BYTES = 16;

    private static final int MOVES_PER_STEP = 64;

    private final transient Runner runner;
    private final transient ArrayList<@Nullable Object> items = new ArrayList<>(0);

    /** The most items since the array was last trimmed. */
    private transient int peak;

    LibraryList(Run run) {
        run.allocate(OWN_BYTES);
        this.runner = run.runner;
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public @Nullable Object get(int index) {
        runner.meter().step();
        return items.get(index);
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object item) {
        Meter meter = runner.meter();
        meter.step();
        meter.retain(Footprint.sizeOfScalar(item));
        return items.set(index, item);
    }

    @Override
    public void add(int index, @Nullable Object item) {
        Meter meter = chargeMoves(index);
        meter.allocate(ELEMENT_BYTES);
        // A text that the host has made was never charged, but counts as retained from now on.
        meter.retain(Footprint.sizeOfScalar(item));
        items.add(index, item);
        peak = Math.max(peak, items.size());
        modCount++;
    }

    @Override
    public boolean addAll(Collection<?> added) {
        return addAll(size(), added);
    }

    /** The inherited method would never end for a list that is added to itself. */
    @Override
    public boolean addAll(int index, Collection<?> added) {
        Meter meter = chargeMoves(index);
        meter.allocate(added.size(), ELEMENT_BYTES);
        for (Object item : added) {
            meter.retain(Footprint.sizeOfScalar(item));
        }
        boolean changed = items.addAll(index, added);
        peak = Math.max(peak, items.size());
        modCount++;
        return changed;
    }

    @Override
    public @Nullable Object remove(int index) {
        Object old = items.get(index);
        removeRange(index, index + 1);
        return old;
    }

    @Override
    protected void removeRange(int from, int to) {
        chargeMoves(from);
        items.subList(from, to).clear();
        modCount++;
        if (items.size() < peak / 4) {
            items.trimToSize();
            peak = items.size();
        }
    }

    private Meter chargeMoves(int from) {
        Meter meter = runner.meter();
        meter.work(1 + (size() - Math.max(0, Math.min(from, size()))) / MOVES_PER_STEP);
        return meter;
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new Cursor<>(runner, this, super.iterator(), item -> item);
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(OWN_BYTES + (long) SLOT_BYTES * peak);
        JavaCopies.addRacily(items, footprint);
    }

    /** Java serialization writes a plain list, which can be read back without the engine. */
    private Object writeReplace() {
        return new ArrayList<>(items);
    }
}
