package dev.quinteto.core.vm.memory;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;

/**
 * A task as the {@link Ledger} of its Bindings sees it. Other threads read this object without synchronizing, even
 * while the task runs.
 */
public abstract class TaskMemory {
    /**
     * The charge is a multiple of the frames' own size, because frames also keep boxes and closures alive, for which no
     * meter was charged.
     */
    private static final int CHARGE_PER_STACK_BYTE = 3;

    /**
     * A stack that shrinks by this much and grows back is not charged again. Otherwise each pause inside a call would
     * add a charge, and so lead to walks.
     */
    private static final long FREE_REGROWTH = 512;

    private long chargedStackBytes;

    /**
     * An estimate of the task's size: the bytes found by the last walk during which the task was paused, plus all that
     * its slices have been charged since.
     */
    long lastKnownBytes;

    protected abstract boolean isDone();

    protected abstract boolean isRunning();

    /** Adds what the task keeps while it is paused. */
    protected abstract void measure(Footprint footprint);

    /** Call at each pause, with the size of the task's frames. */
    public final void notePause(Meter meter, Ledger ledger, long stackBytes) {
        if (chargedStackBytes == 0) {
            ledger.register(this);
        }
        if (stackBytes > chargedStackBytes) {
            meter.retain(CHARGE_PER_STACK_BYTE * (stackBytes - chargedStackBytes));
            chargedStackBytes = stackBytes;
        } else {
            chargedStackBytes = Math.min(chargedStackBytes, stackBytes + FREE_REGROWTH);
        }
    }
}
