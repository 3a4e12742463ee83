package dev.quinteto.core.vm.run;

import dev.quinteto.core.vm.scope.WeakIdentityMap;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * An engine's state for each thread that uses it, by which a callback from Java finds the run that it belongs to. Unlike a
 * {@code ThreadLocal}, this leaves nothing behind in a thread when the engine is dropped.
 */
final class ThreadStates {
    /** Only its own thread uses a state, so entering a script takes no atomic instruction. */
    static final class ThreadState extends WeakReference<Thread> {
        /** The innermost run that the thread has under way. */
        @Nullable
        Run run;

        private ThreadState() {
            super(Thread.currentThread());
        }
    }

    /** Most engines are only ever used by the thread that made them, and need no table. */
    private final ThreadState creator = new ThreadState();

    private volatile @Nullable WeakIdentityMap<Thread, ThreadState> others;

    ThreadState current() {
        Thread thread = Thread.currentThread();
        if (creator.get() == thread) {
            return creator;
        }
        ThreadState known = others().get(thread);
        return known != null ? known : others().putIfAbsent(thread, new ThreadState());
    }

    private WeakIdentityMap<Thread, ThreadState> others() {
        WeakIdentityMap<Thread, ThreadState> map = others;
        return map != null ? map : makeOthers();
    }

    private synchronized WeakIdentityMap<Thread, ThreadState> makeOthers() {
        if (others == null) {
            others = new WeakIdentityMap<>();
        }
        return others;
    }
}
