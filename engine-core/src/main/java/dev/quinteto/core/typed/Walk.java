package dev.quinteto.core.typed;

import dev.quinteto.core.limits.Meter;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Visits the containers inside a value. It recurses, which is fastest, but only so far: what lies deeper waits in a
 * queue until the outermost visit is nearly done. So a container must be made before it is filled.
 *
 * @param <T> what a visit needs besides the container, such as the value that it is filled from
 */
public abstract class Walk<T> {
    private static final int MAX_DEPTH = 24;

    private record Visit<T>(StaticType type, Object container, T with) {}

    protected final Meter meter;

    private int depth;
    private @Nullable Queue<Visit<T>> postponed;

    protected Walk(Meter meter) {
        this.meter = meter;
    }

    /** Works on one container, and calls {@link #descend} for each container in it. */
    protected abstract void visit(StaticType type, Object container, T with);

    /** Has a container visited, at the latest when the outermost call of this method ends. */
    protected final void descend(StaticType type, Object container, T with) {
        if (depth == MAX_DEPTH) {
            postpone(new Visit<>(type, container, with));
            return;
        }
        depth++;
        visit(type, container, with);
        while (depth == 1 && postponed != null && !postponed.isEmpty()) {
            Visit<T> next = postponed.remove();
            visit(next.type(), next.container(), next.with());
        }
        depth--;
    }

    private void postpone(Visit<T> visit) {
        if (postponed == null) {
            postponed = new ArrayDeque<>();
        }
        postponed.add(visit);
    }
}
