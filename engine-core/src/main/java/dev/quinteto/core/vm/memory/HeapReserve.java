package dev.quinteto.core.vm.memory;

import dev.quinteto.core.limits.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Stops an engine's scripts while the heap still has room to report the error, and for the host to handle the error.
 * Waiting for an {@code OutOfMemoryError} is too late when small values that are all still in use have filled the heap.
 *
 * <p>A <em>probe</em> checks that a reserve of the heap is still free, and is made each time that scripts have
 * allocated a fixed amount. Threads share this object without synchronizing; a lost update only delays a probe.
 */
public final class HeapReserve {
    /** The room that must stay free: several of the regions into which a collector divides a heap of this size. */
    private static final int RESERVE_BYTES = (int) Math.min(Math.max(4 << 20, maxHeap() / 256), 128 << 20);

    private static final long PROBE_INTERVAL = 256 << 10;

    /** What a run may allocate after a probe has failed: enough to empty a variable. */
    private static final long SMALL_ALLOWANCE = 128;

    private long untilProbe = PROBE_INTERVAL;
    private boolean isShort;

    /** Only ever written, so that HotSpot cannot optimize the allocation away. */
    @SuppressWarnings("UnusedVariable")
    private volatile byte @Nullable [] reserve;

    private static long maxHeap() {
        return Runtime.getRuntime().maxMemory();
    }

    /** What a new run may allocate before it must call {@link #probe}. */
    long allowance() {
        return isShort ? SMALL_ALLOWANCE : untilProbe;
    }

    /** Notes how much of its allowance a run has left. */
    void carryOver(long allowance) {
        if (allowance != untilProbe) {
            untilProbe = allowance;
        }
    }

    /** Fails unless the heap has room for so many bytes and the reserve. Gives the allowance until the next probe. */
    long probe(long bytes) {
        Runtime runtime = Runtime.getRuntime();
        long surelyFree = maxHeap() - runtime.totalMemory() + runtime.freeMemory();
        // A collector cannot use all of the free space, so the margin is wide.
        isShort = surelyFree - bytes < Math.max(2L * RESERVE_BYTES, maxHeap() / 16) && !canAllocateReserve();
        if (isShort) {
            throw Meter.outOfMemory();
        }
        return PROBE_INTERVAL;
    }

    /**
     * Much of the used heap may be garbage, so this method tries to allocate the reserve. That triggers only a
     * collection that would soon be due anyway.
     */
    private boolean canAllocateReserve() {
        try {
            reserve = new byte[RESERVE_BYTES];
            reserve = null;
            return true;
        } catch (OutOfMemoryError full) {
            return false;
        }
    }
}
