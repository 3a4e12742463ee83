package dev.quinteto.core.library;

import dev.quinteto.core.host.ScriptContainer;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.run.Runner;
import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An iterator over one of the library's containers. Each element costs a step, and the container counts as retained for
 * as long as the iterator does.
 */
final class Cursor<S extends @Nullable Object, T extends @Nullable Object>
        implements Iterator<T>, ScriptContainer, Measurable {
    private static final int OWN_BYTES = 64;

    private final Runner runner;
    private final Measurable container;
    private final Iterator<S> stored;
    private final Function<S, T> shown;

    Cursor(Runner runner, Measurable container, Iterator<S> stored, Function<S, T> shown) {
        runner.meter().retain(OWN_BYTES);
        this.runner = runner;
        this.container = container;
        this.stored = stored;
        this.shown = shown;
    }

    @Override
    public boolean hasNext() {
        return stored.hasNext();
    }

    @Override
    public T next() {
        runner.meter().step();
        return shown.apply(stored.next());
    }

    @Override
    public void remove() {
        stored.remove();
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(OWN_BYTES);
        footprint.add(container);
    }
}
