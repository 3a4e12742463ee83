package dev.quinteto.core.vm.instrument;

import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.settings.Mode;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Lets the project's tests observe an engine. A probe counts steps, and makes a fault of the compiler fail the run
 * instead of being logged and survived.
 */
public final class Probe {
    public final boolean eager;
    private final AtomicLong steps = new AtomicLong();

    /** If {@code eager}, the engine runs in {@link Mode#EAGER}, whatever the settings say. */
    public Probe(boolean eager) {
        this.eager = eager;
    }

    /** The steps of all outermost runs so far, failed ones included. */
    public long steps() {
        return steps.get();
    }

    public void count(Run run) {
        steps.addAndGet(run.steps());
    }
}
