package dev.quinteto.core.vm.memory;

import static dev.quinteto.core.value.Footprint.BYTES_PER_CHARGED_BYTE;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The account of the memory that one Bindings object retains: the size at the last walk (a measurement by a
 * {@code Footprint}), and the bytes that runs have been charged since. Decisions depend only on bytes, never on the
 * clock, so they are the same in every mode. Threads share a ledger.
 *
 * <p><b>When to walk.</b> The last size and the charged bytes bound the present size, so no walk is due until that
 * bound passes the limit. Bindings just under the limit would then be walked after each run, so the cost of walks is
 * amortized. Each allocated byte earns a byte of <em>credit</em>, and a walk that finds little growth spends credit.
 * While the credit is negative, no walk is due.
 *
 * <p><b>Over the limit.</b> The values that a failed run has stored stay in the Bindings, and a script that frees them
 * must be able to allocate a little. So the Bindings become <em>restricted</em>: they get a <em>ceiling</em> above the
 * limit, and each run may allocate a fraction of the room that is left below the ceiling. A script that goes on adding
 * values never reaches the ceiling, because its allowance shrinks until the next value does not fit.
 */
public final class Ledger {
    /**
     * The credit that a walk spends for each object. Allocating this many bytes takes a few times as long as visiting
     * one object.
     */
    private static final long PRICE_PER_OBJECT = 512;

    /** The most credit that can be saved up, which pays for about 10 ms of walking. */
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

    /** How many objects the last walk marked. The next walk sizes its table by this count. */
    int objectsOfLastWalk;

    private @Nullable BytecodeConstants bytecodeConstants;

    /** The most that runs may allocate between two walks, however costly a walk is. */
    static long longestInterval(long limit) {
        return 3 * limit;
    }

    /**
     * Notes that a run without a limit on retained memory has allocated, so that the next run with such a limit must
     * walk. Setting a flag that seldom changes is cheaper for the unlimited runs than adding to a shared counter.
     */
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
     * The largest size that the Bindings may have at the end of a successful run. If the Bindings are already over the
     * limit, only a run that makes them larger fails.
     */
    long toleratedSize(long limit) {
        return Math.max(limit, last.size());
    }

    /**
     * Records the result of a walk.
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

    /**
     * Restricts the Bindings after a timeout or a cancellation has stopped a walk. Otherwise a script could evade the
     * limit by leaving no time for the measurement.
     */
    synchronized void recordFailedWalk(long limit) {
        Reading previous = last;
        last = new Reading(
                previous.size(), previous.charged(), previous.credit(), ceilingAbove(upperBound(previous), limit));
    }

    private long upperBound(Reading reading) {
        return reading.size() + (charged.get() - reading.charged()) * BYTES_PER_CHARGED_BYTE;
    }

    /** The ceiling for Bindings of a size. While the Bindings stay restricted, their ceiling never rises. */
    private long ceilingAbove(long size, long limit) {
        long ceiling = size + Math.max(MIN_ROOM, limit / 4);
        return isRestricted() ? Math.min(ceiling, last.ceiling()) : ceiling;
    }

    /** Makes walks measure a task. The reference is weak, so that a task which the host drops is collected. */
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
