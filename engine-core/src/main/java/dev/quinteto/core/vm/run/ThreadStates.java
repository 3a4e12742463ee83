package dev.quinteto.core.vm.run;

import dev.quinteto.core.vm.scope.WeakIdentityMap;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A seat for each thread that uses an engine, by which a call back from Java finds the run that it belongs to. Unlike a
 * {@code ThreadLocal}, it leaves nothing behind in a thread.
 */
final class ThreadStates {
    /** Only its own thread uses a seat, so entering a script takes no atomic instruction. */
    static final class Seat extends WeakReference<Thread> {
        boolean busy;

        /** The innermost run under way. It can be null if that is the spare: storing it would cost a barrier. */
        @Nullable
        Run run;

        /** Left over for the next call, which saves making one. Weakly, since the host may drop its context. */
        private @Nullable WeakReference<Run> spare;

        private Seat() {
            super(Thread.currentThread());
        }

        @Nullable
        Run activeRun() {
            if (!busy) {
                return null;
            }
            return run != null ? run : spare();
        }

        @Nullable
        Run spare() {
            return spare == null ? null : spare.get();
        }

        /** Ends the run under way, and perhaps keeps it as the spare. */
        void leave(boolean reusable) {
            Run ended = run;
            busy = false;
            run = null;
            if (reusable) {
                spare = new WeakReference<>(ended);
            }
        }

        /** Ends a run that is the spare. */
        void leaveSpare(boolean reusable) {
            busy = false;
            if (!reusable || run != null) {
                run = null;
                spare = reusable ? spare : null;
            }
        }
    }

    private final Seat first = new Seat();
    private volatile @Nullable WeakIdentityMap<Thread, Seat> others;

    /** Most engines are used by one thread at a time. Any seat will do here, so races do no harm. */
    private Seat recent = first;

    Seat own() {
        Seat seat = recent;
        return seat.get() == Thread.currentThread() ? seat : find();
    }

    private Seat find() {
        Thread thread = Thread.currentThread();
        Seat seat = first.get() == thread ? first : others().get(thread);
        if (seat == null) {
            seat = others().putIfAbsent(thread, new Seat());
        }
        recent = seat;
        return seat;
    }

    private WeakIdentityMap<Thread, Seat> others() {
        WeakIdentityMap<Thread, Seat> map = others;
        return map != null ? map : makeOthers();
    }

    private synchronized WeakIdentityMap<Thread, Seat> makeOthers() {
        if (others == null) {
            others = new WeakIdentityMap<>();
        }
        return others;
    }
}
