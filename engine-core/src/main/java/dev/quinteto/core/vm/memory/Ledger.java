package dev.quinteto.core.vm.memory;

import static dev.quinteto.core.value.Footprint.BYTES_PER_CHARGED_BYTE;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the memory that one Bindings retains: its size at the last walk, and the bytes that runs have been
 * charged since. Only bytes go into the decisions here, never the clock, so they repeat in every mode. Threads share it.
 *
 * <p><b>When to walk.</b> The last size and the charged bytes bound the present size, so no walk is due until that
 * bound passes the limit. A script just under the limit would then be walked after each run. So a walk that finds only
 * garbage is paid for from a credit that allocation earns, and while the credit is overdrawn the next walk waits.
 *
 * <p><b>Over the limit.</b> What a failed run wrote stays, and freeing it takes a run that may allocate a little. So the
 * Bindings get a ceiling, and each run may allocate a fraction of the room that is left below it. A script that goes on
 * hoarding never reaches the ceiling: its allowance settles just below the cost of whatever it hoards.
 */
public final class Ledger {
    /** Allocating this much takes a few times as long as a walk takes for one object. */
    private static final long PRICE_PER_OBJECT = 512;

    /** Pays for about 10 ms of walking. */
    private static final long MAX_CREDIT = PRICE_PER_OBJECT << 18;

    /** A walk costs no credit if the size has grown by at least the allocated bytes divided by this ratio. */
    private static final int SURVIVAL_RATIO = 8;

    private static final long MIN_ROOM = 128 << 10;
    private static final int ALLOWANCES_PER_ROOM = 8;
    private static final long NO_CEILING = 0;
    private static final int FIRST_SWEEP = 16;

    private record Reading(long size, long charged, long credit, long ceiling) {}

    private final AtomicLong charged = new AtomicLong();
    private volatile Reading last = new Reading(0, 0, MAX_CREDIT, NO_CEILING);
    private final List<WeakReference<TaskMemory>> tasks = new ArrayList<>(0);
    private int nextSweep = FIRST_SWEEP;
    private boolean hadUnwatchedRun;

    /** Only a hint for the next walk. */
    int objectsOfLastWalk;

    private @Nullable BytecodeConstants bytecodeConstants;

    /** The most that runs may allocate between two walks, however costly a walk is. */
    static long longestInterval(long limit) {
        return 3 * limit;
    }

    /** Notes that a run without the limit has allocated. A flag that seldom changes costs such runs less than a sum. */
    public void noteUnwatchedRun() {
        if (!hadUnwatchedRun) {
            hadUnwatchedRun = true;
        }
    }

    /** Reads and clears the flag that {@link #noteUnwatchedRun} sets. */
    boolean takeUnwatchedRun() {
        boolean had = hadUnwatchedRun;
        if (had) {
            hadUnwatchedRun = false;
        }
        return had;
    }

    public synchronized BytecodeConstants bytecodeConstants() {
        if (bytecodeConstants == null) {
            bytecodeConstants = new BytecodeConstants();
        }
        return bytecodeConstants;
    }

    long charged() {
        return charged.get();
    }

    /** Notes what a run was charged, and tells whether a walk is due. */
    boolean charge(long bytes, long limit) {
        Reading reading = last;
        long since = charged.addAndGet(bytes) - reading.charged();
        return reading.ceiling() != NO_CEILING
                || (since > (limit - reading.size()) / BYTES_PER_CHARGED_BYTE && since >= -reading.credit());
    }

    /** Tells whether the Bindings are over the limit, or may be and could not be measured. */
    boolean isRestricted() {
        return last.ceiling() != NO_CEILING;
    }

    /** What a run may allocate while the Bindings are restricted. */
    long allowance() {
        Reading reading = last;
        return Math.max(0, reading.ceiling() - upperBound(reading)) / ALLOWANCES_PER_ROOM;
    }

    /**
     * The largest size at which a run succeeds. Once the Bindings are over the limit, only a run that adds to them
     * fails.
     */
    long toleratedSize(long limit) {
        return Math.max(limit, last.size());
    }

    /**
     * Takes the result of a walk.
     *
     * @param chargedBefore the part of {@link #charged} that the walk has accounted for
     * @param cost the objects that the walk visited
     */
    synchronized void record(long size, long chargedBefore, long cost, long limit) {
        Reading previous = last;
        long since = Math.max(0, chargedBefore - previous.charged());
        boolean hasGrown = size - previous.size() >= since / SURVIVAL_RATIO;
        long credit = Math.min(MAX_CREDIT, previous.credit() + since) - (hasGrown ? 0 : cost * PRICE_PER_OBJECT);
        long ceiling = size <= limit ? NO_CEILING : ceilingAbove(size, limit);
        last = new Reading(size, chargedBefore, Math.max(credit, -longestInterval(limit)), ceiling);
    }

    /** Notes that a walk was stopped. A script must not get round the limit by leaving no time to measure it. */
    synchronized void recordFailedWalk(long limit) {
        Reading previous = last;
        last = new Reading(
                previous.size(), previous.charged(), previous.credit(), ceilingAbove(upperBound(previous), limit));
    }

    private long upperBound(Reading reading) {
        return reading.size() + (charged.get() - reading.charged()) * BYTES_PER_CHARGED_BYTE;
    }

    /** A ceiling never rises. */
    private long ceilingAbove(long size, long limit) {
        long ceiling = size + Math.max(MIN_ROOM, limit / 4);
        return isRestricted() ? Math.min(ceiling, last.ceiling()) : ceiling;
    }

    /** The list is weak, so that a task which the host drops is collected. */
    synchronized void register(TaskMemory task) {
        if (tasks.size() >= nextSweep) {
            nextSweep = Math.max(FIRST_SWEEP, 2 * unfinishedTasks().size());
        }
        tasks.add(new WeakReference<>(task));
    }

    synchronized List<TaskMemory> unfinishedTasks() {
        List<TaskMemory> unfinished = new ArrayList<>(tasks.size());
        tasks.removeIf(reference -> {
            TaskMemory task = reference.get();
            return task == null || task.isDone() || !unfinished.add(task);
        });
        return unfinished;
    }
}
