package dev.quinteto.core.run;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The innermost run that each thread has under way on one engine, by which a call back from Java finds the run that it
 * belongs to. Unlike a {@code ThreadLocal}, it leaves nothing behind in a thread.
 */
final class ActiveRuns {
    /** Most engines are used by one thread at a time, which then never touches the map. */
    private final AtomicReference<@Nullable Run> first = new AtomicReference<>();

    private final Map<Thread, Run> others = new ConcurrentHashMap<>();

    @Nullable
    Run current() {
        Run run = first.get();
        if (run != null && run.thread == Thread.currentThread()) {
            return run;
        }
        return others.isEmpty() ? null : others.get(Thread.currentThread());
    }

    /** Changes this thread's run; null stands for none. It also displaces one that had no stack left to sign off. */
    void replace(@Nullable Run present, @Nullable Run next) {
        Run run = first.get();
        if (run != null && run.thread == Thread.currentThread()) {
            first.setRelease(next);
        } else if (next == null) {
            others.remove(Thread.currentThread());
        } else if (present != null || !first.compareAndSet(null, next)) {
            others.put(Thread.currentThread(), next);
        }
    }
}
