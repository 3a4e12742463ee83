package dev.quinteto.core.run;

import dev.quinteto.core.scope.WeakIdentityMap;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A seat for each thread that uses an engine, by which a call back from Java finds the run that it belongs to. Unlike a
 * {@code ThreadLocal}, it leaves nothing behind in a thread.
 */
final class Seats {
    /** Only its own thread uses a seat, so entering a script takes no atomic instruction. */
    static final class Seat extends WeakReference<Thread> {
        /** Whether {@link #run} is under way. If not, it is left over for the next call, which saves making one. */
        boolean busy;

        /** The innermost run. */
        @Nullable
        Run run;

        private Seat() {
            super(Thread.currentThread());
        }

        @Nullable
        Run activeRun() {
            return busy ? run : null;
        }

        void set(@Nullable Run next, boolean underWay) {
            // Storing a reference costs a garbage collector's barrier.
            if (run != next) {
                run = next;
            }
            busy = underWay;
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
