package dev.quinteto.core.vm.scope;

import dev.quinteto.core.vm.run.EngineMeter;
import dev.quinteto.core.vm.run.Run;
import java.util.ArrayList;
import java.util.List;

/** The mirrors of foreign Bindings that one run has used, and must write back when it ends. */
public final class PendingWriteBacks {
    private final List<Namespace> mirrors = new ArrayList<>(1);

    void add(Namespace mirror) {
        if (!mirrors.contains(mirror)) {
            mirrors.add(mirror);
        }
    }

    /**
     * Each engine has its own mirror of foreign Bindings, and within a run only one mirror at a time may hold a name. This
     * makes the others write the name back, so that the reader finds its latest value in the Bindings.
     */
    static void flushFor(Run run, Namespace reader, String name) {
        for (Run holder = run; holder != null; holder = holder.parent()) {
            List<Namespace> mirrors = holder.pendingWriteBacks().mirrors;
            for (int i = 0; i < mirrors.size(); i++) {
                mirrors.get(i).handOver(run, name, reader);
            }
        }
    }

    /** Writes the Bindings at the end of the run that this belongs to. */
    public void flush(Run run) {
        for (Namespace mirror : mirrors) {
            mirror.writeBack(
                    new EngineMeter(run.runner, run.quota().forWritingBack()), !isPendingInOuterRun(run, mirror));
        }
    }

    private static boolean isPendingInOuterRun(Run run, Namespace mirror) {
        for (Run outer = run.parent(); outer != null; outer = outer.parent()) {
            if (outer.pendingWriteBacks().mirrors.contains(mirror)) {
                return true;
            }
        }
        return false;
    }
}
