package dev.quinteto.core.vm.scope;

import dev.quinteto.core.vm.run.EngineMeter;
import dev.quinteto.core.vm.run.Run;
import java.util.ArrayList;
import java.util.List;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/** The mirrors of foreign Bindings that one run has used, and must write back when it ends. */
public final class PendingWriteBacks {
    private final List<Mirror> mirrors = new ArrayList<>(1);

    void add(Mirror mirror) {
        if (!mirrors.contains(mirror)) {
            mirrors.add(mirror);
        }
    }

    /** An engine's mirror of some Bindings, if a run or its outer runs have used one. */
    static @Nullable Mirror find(@Nullable Run run, Bindings bindings, WeakIdentityMap<Bindings, Object> engineTable) {
        for (Run user = run; user != null; user = user.parent()) {
            for (Mirror mirror : user.pendingWriteBacks().mirrors) {
                if (mirror.belongsTo(engineTable) && mirror.foreignBindings() == bindings) {
                    return mirror;
                }
            }
        }
        return null;
    }

    /**
     * Each engine has its own mirror of foreign Bindings, and within a run only one mirror at a time may hold a name. This
     * makes the other mirrors write the name back, so that the reader finds the latest value in the Bindings.
     */
    static void handOver(Run run, Mirror reader, String name) {
        for (Run user = run; user != null; user = user.parent()) {
            List<Mirror> used = user.pendingWriteBacks().mirrors;
            // Writing calls the host, which can add to the list.
            for (int i = 0; i < used.size(); i++) {
                Mirror holder = used.get(i);
                if (holder != reader && holder.foreignBindings() == reader.foreignBindings()) {
                    holder.handOver(run, name);
                }
            }
        }
    }

    /** Writes the Bindings at the end of the run that this belongs to. */
    public void flush(Run run) {
        for (int i = 0; i < mirrors.size(); i++) {
            Mirror mirror = mirrors.get(i);
            mirror.writeBack(
                    new EngineMeter(run.runner, run.quota().forWritingBack()), !isPendingInOuterRun(run, mirror));
        }
    }

    private static boolean isPendingInOuterRun(Run run, Mirror mirror) {
        for (Run outer = run.parent(); outer != null; outer = outer.parent()) {
            if (outer.pendingWriteBacks().mirrors.contains(mirror)) {
                return true;
            }
        }
        return false;
    }
}
