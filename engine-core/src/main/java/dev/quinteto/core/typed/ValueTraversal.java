package dev.quinteto.core.typed;

import dev.quinteto.core.limits.Meter;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Visits the containers inside a value. Recursion is fastest, but would overflow the stack on a deep value, so a container
 * below a fixed depth waits in a queue until the end of the outermost visit. A subclass must therefore allocate a container
 * first and fill it in {@link #visit}, which may run later.
 *
 * @param <T> what a visit needs besides the container, such as the value that the container is filled from
 */
public abstract class ValueTraversal<T> {
    private static final int MAX_DEPTH = 24;

    private record Visit<T>(StaticType type, Object container, T with) {}

    protected final Meter meter;

    private int depth;
    private @Nullable Queue<Visit<T>> postponed;

    protected ValueTraversal(Meter meter) {
        this.meter = meter;
    }

    /** Works on one container, and calls {@link #descend} for each container in it. */
    protected abstract void visit(StaticType type, Object container, T with);

    /** Visits a container, either now or before the outermost call of this method returns. */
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
