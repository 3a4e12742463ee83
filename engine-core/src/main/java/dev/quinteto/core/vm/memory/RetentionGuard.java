package dev.quinteto.core.vm.memory;

import dev.quinteto.core.limits.Limit;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.scope.Namespace;
import org.jspecify.annotations.Nullable;

/**
 * Applies the limit on retained memory to one run, and to its nested runs that use the same Bindings.
 *
 * <p>The complete check is made when the run ends. Before that, bytecode keeps locals on the Java stack, where no walk
 * can see them; afterwards, each local is either dead or in a paused task's frames. A run that allocates much is also
 * checked while it runs. That walk ignores the run's locals even in the interpreter, so that all modes agree.
 */
final class RetentionGuard {
    private static final long MIN_INTERVAL = 1 << 20;

    /** What a task may keep while the Bindings are over the limit, so that freeing memory can take several slices. */
    private static final long SMALL_TASK_BYTES = 4 << 10;

    private final Namespace namespace;
    private final Ledger ledger;
    private final long limit;
    private final long start;
    private long checkpoint;
    private boolean mustWalk;

    /** Whether a walk in this run has found the Bindings within the limit, even if they were over it before. */
    private boolean wasWithinLimit;

    /** @param namespace the root namespace of the Bindings, never a module's */
    RetentionGuard(Meter meter, Namespace namespace) {
        // Otherwise the mirror of foreign Bindings could end with this run, and the mirror's ledger would be lost.
        namespace.keep();
        this.namespace = namespace;
        this.ledger = namespace.ledger();
        this.limit = meter.quota().retainedBytes();
        this.start = meter.chargedBytes();
        this.checkpoint = start + (ledger.isRestricted() ? ledger.allowance() : interval());
        this.mustWalk = ledger.takeUnwatchedRun();
    }

    private long interval() {
        return Math.max(MIN_INTERVAL, Ledger.longestInterval(limit));
    }

    boolean guards(Namespace other) {
        return namespace == other;
    }

    /** The {@link Meter#chargedBytes} at which {@link #admit} next has work to do. */
    long checkpoint() {
        return checkpoint;
    }

    /** Fails if a charge would pass the checkpoint while the Bindings are over the limit. */
    void admit(Meter meter, long bytes) {
        long charged = meter.chargedBytes() + bytes;
        if (charged > checkpoint) {
            boolean isOver = walk(meter, null, limit).others() > limit;
            mustWalk |= isOver || ledger.isRestricted();
            if (isOver) {
                throw Limit.RETENTION.exceeded(limit);
            }
            wasWithinLimit = true;
            checkpoint = charged + interval();
        }
    }

    /**
     * Accounts for a run that has ended, and tells whether the run has stayed within the limit. Throws if a timeout or
     * a cancellation stops the walk.
     *
     * @param task the paused task of which the run was a slice; otherwise null
     */
    boolean settle(Meter meter, @Nullable TaskMemory task) {
        long charged = meter.chargedBytes() - start;
        if (charged == 0 && !mustWalk) {
            return true;
        }
        if (task != null) {
            task.lastKnownBytes += charged;
        }
        return !(ledger.charge(charged, limit) || mustWalk) || judge(meter, task);
    }

    private boolean judge(Meter meter, @Nullable TaskMemory task) {
        long tolerated = wasWithinLimit ? limit : ledger.toleratedSize(limit);
        long chargedBefore = ledger.charged();
        Census census = walk(meter, task, tolerated);
        boolean fits = census.total() <= tolerated;
        // A task that passes the limit fails and loses its frames, so the recorded size leaves that task out.
        ledger.record(fits ? census.total() : census.others(), chargedBefore - census.unseen(), census.cost(), limit);
        boolean wasOver = tolerated > limit;
        return fits
                || (wasOver && census.others() <= tolerated && census.total() - census.others() <= SMALL_TASK_BYTES);
    }

    /**
     * Only the garbage collector knows which tasks and compiled scripts the host has dropped. So if the verdict depends
     * on such objects, this method asks for a collection first, as the JDK does before refusing a direct buffer.
     */
    private Census walk(Meter meter, @Nullable TaskMemory task, long tolerated) {
        boolean completed = false;
        try {
            Census census = Census.take(meter, namespace, task);
            if (census.total() > tolerated && census.total() - (census.others() - census.strong()) <= tolerated) {
                System.gc();
                census = Census.take(meter, namespace, task);
            }
            completed = true;
            return census;
        } finally {
            if (!completed) {
                ledger.recordFailedWalk(limit);
            }
        }
    }
}
