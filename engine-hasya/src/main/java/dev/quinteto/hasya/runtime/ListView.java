package dev.quinteto.hasya.runtime;

import dev.quinteto.core.host.HostLists;
import dev.quinteto.core.host.container.ContainerEquality;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Runner;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list as Java sees it, live in both directions. While a script runs, using it counts toward that run's limits, or a
 * script could have the host hash a list of 2^50 paths.
 */
final class ListView extends AbstractList<@Nullable Object>
        implements RandomAccess, Serializable, ScriptView, Measurable {
    private static final long serialVersionUID = 1L;

    final transient HasyaList list;
    private final transient Runner runner;
    private final transient Language language;

    ListView(HasyaList list, Runner runner, Language language) {
        this.list = list;
        this.runner = runner;
        this.language = language;
    }

    @Override
    public int size() {
        return list.size();
    }

    @Override
    public @Nullable Object get(int index) {
        Meter meter = runner.meter();
        meter.step();
        Object element = language.toJava(meter, list.get(meter, Objects.checkIndex(index, size())));
        return HostLists.asDeclared(meter, runner, language, this, element);
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object element) {
        Object old = get(index);
        Meter meter = runner.meter();
        list.set(meter, index, language.fromJava(meter, element));
        return old;
    }

    @Override
    public void add(int index, @Nullable Object element) {
        Meter meter = runner.meter();
        list.insert(meter, Objects.checkIndex(index, size() + 1), language.fromJava(meter, element));
        modCount++;
    }

    @Override
    public @Nullable Object remove(int index) {
        Object old = get(index);
        removeRange(index, index + 1);
        return old;
    }

    @Override
    protected void removeRange(int from, int to) {
        list.remove(runner.meter(), from, to);
        modCount++;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return ContainerEquality.equal(runner.meter(), this, other);
    }

    @Override
    public int hashCode() {
        return ContainerEquality.hash(runner.meter(), this);
    }

    /** Unlike the inherited one, it survives any cycle and any depth. */
    @Override
    public String toString() {
        return Printer.forJava(runner.meter(), language, list);
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.add(list);
    }

    /** Java serialization writes a plain list, which can be read back without the engine. */
    private Object writeReplace() {
        return new ArrayList<>(this);
    }
}
