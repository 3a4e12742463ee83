package dev.quinteto.core.vm.memory;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.vm.scope.Namespace;
import org.jspecify.annotations.Nullable;

/**
 * The result of one walk over all that one Bindings object retains.
 *
 * @param strong the bytes that the top-level names keep alive
 * @param others {@code strong}, plus the bytes that stay alive only because the host holds a compiled script, or a task
 *     other than the task of the current run
 * @param total {@code others}, plus the task whose slice has just ended
 * @param unseen an estimate for the tasks that were running, whose frames cannot be seen
 * @param cost the work of the walk, in objects
 */
public record Census(long strong, long others, long total, long unseen, long cost) {
    /** The bytes that some Bindings retain now. */
    public static long bytesOf(Namespace namespace) {
        return take(new Meter(), namespace, null).total();
    }

    static Census take(Meter meter, Namespace namespace, @Nullable TaskMemory own) {
        Ledger ledger = namespace.ledger();
        Footprint footprint = new Footprint(meter, namespace.owner(), ledger.objectsOfLastWalk);
        footprint.add(namespace);
        long strong = footprint.total();
        footprint.addDeferred();
        long unseen = 0;
        for (TaskMemory task : ledger.unfinishedTasks()) {
            if (task != own) {
                long before = footprint.total();
                task.measure(footprint);
                if (task.isRunning()) {
                    unseen += task.lastKnownBytes;
                } else {
                    task.lastKnownBytes = footprint.total() - before;
                }
            }
        }
        long others = footprint.total();
        if (own != null) {
            own.measure(footprint);
            own.lastKnownBytes = footprint.total() - others;
        }
        ledger.bytecodeConstants().releaseGarbage(footprint);
        ledger.objectsOfLastWalk = footprint.objects();
        return new Census(strong, others, footprint.total(), unseen, footprint.cost());
    }
}
