package dev.quinteto.core.vm.memory;

import dev.quinteto.core.limits.Limit;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.scope.Namespace;
import org.jspecify.annotations.Nullable;

/**
 * Applies the limit on retained memory to one run, and to the runs nested in it that use the same Bindings.
 *
 * <p>The full verdict comes when the run ends, as only then are all locals either dead or in a paused task's frames.
 * Bytecode keeps locals on the Java stack, where no walk can see them. A run that allocates much is also checked on its
 * way, by a walk that leaves its locals out in every mode.
 */
final class RetentionGuard {
    private static final long MIN_INTERVAL = 1 << 20;

    /** What a task may keep while the Bindings are over the limit, so that it can free memory in several slices. */
    private static final long SMALL_TASK_BYTES = 4 << 10;

    private final Namespace namespace;
    private final Ledger ledger;
    private final long limit;
    private final long start;
    private long checkpoint;
    private boolean mustWalk;

    /** Whether the Bindings have been found within the limit during this run, whatever they were before. */
    private boolean wasWithinLimit;

    /** @param namespace the root namespace of the Bindings, never a module's */
    RetentionGuard(Meter meter, Namespace namespace) {
        // Otherwise the mirror of foreign Bindings could end with this run, and its ledger with it.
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
     * Accounts for a run that has ended, and tells whether it has kept the limit. A walk can throw as a timeout does.
     *
     * @param task the task that the run was a slice of, if that has paused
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
        // A task that does not fit fails, and its frames go with it.
        ledger.record(fits ? census.total() : census.others(), chargedBefore - census.unseen(), census.cost(), limit);
        boolean wasOver = tolerated > limit;
        return fits
                || (wasOver && census.others() <= tolerated && census.total() - census.others() <= SMALL_TASK_BYTES);
    }

    /**
     * Only the garbage collector knows which tasks and compiled scripts the host has dropped. So if the verdict depends
     * on such objects, this method asks for a collection first, as the JDK does before it refuses a direct buffer.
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
