package dev.quinteto.core.vm.memory;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.limits.Quota;
import dev.quinteto.core.vm.scope.Namespace;
import org.jspecify.annotations.Nullable;

/**
 * Applies the {@link HeapReserve} and the {@link RetentionGuard} to a run that has a limit on allocation or on retained
 * memory.
 */
public final class MemoryWatch {
    private final HeapReserve reserve;
    private final @Nullable MemoryWatch outer;
    private final @Nullable RetentionGuard guard;
    private long nextProbe;

    /**
     * @param namespace the namespace of the run's Bindings; null if the run has no Bindings, or no limit on retained memory
     * @param outer the watch of the run that this run is nested in
     */
    public MemoryWatch(Meter meter, HeapReserve reserve, @Nullable Namespace namespace, @Nullable MemoryWatch outer) {
        this.reserve = reserve;
        this.outer = outer;
        this.guard = namespace == null || isGuarded(namespace, outer) ? null : new RetentionGuard(meter, namespace);
        this.nextProbe = outer != null ? outer.nextProbe : reserve.allowance();
    }

    private static boolean isGuarded(Namespace namespace, @Nullable MemoryWatch innermost) {
        for (MemoryWatch watch = innermost; watch != null; watch = watch.outer) {
            if (watch.guard != null && watch.guard.guards(namespace)) {
                return true;
            }
        }
        return false;
    }

    /** The {@link Meter#chargedBytes} past which the meter must call {@link #admit}. */
    public long checkpoint() {
        long checkpoint = nextProbe;
        for (MemoryWatch watch = this; watch != null; watch = watch.outer) {
            checkpoint = Math.min(checkpoint, watch.guard == null ? Quota.UNLIMITED : watch.guard.checkpoint());
        }
        return checkpoint;
    }

    /**
     * Makes the checks that are due before so many bytes are charged. The guards of the outer runs are asked too,
     * because what a nested run allocates can end up in an outer run's Bindings.
     */
    public void admit(Meter meter, long bytes) {
        for (MemoryWatch watch = this; watch != null; watch = watch.outer) {
            if (watch.guard != null) {
                watch.guard.admit(meter, bytes);
            }
        }
        if (meter.chargedBytes() + bytes > nextProbe) {
            nextProbe = meter.chargedBytes() + bytes + reserve.probe(bytes);
        }
    }

    /** Accounts for a run that has ended, and tells whether the run has stayed within the limit on retained memory. */
    public boolean settle(Meter meter, @Nullable TaskMemory task) {
        if (outer != null) {
            outer.nextProbe = nextProbe;
        } else {
            reserve.carryOver(nextProbe - meter.chargedBytes());
        }
        return guard == null || guard.settle(meter, task);
    }
}
