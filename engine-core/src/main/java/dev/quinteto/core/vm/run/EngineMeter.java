package dev.quinteto.core.vm.run;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.limits.Quota;

/** A meter that knows its engine: a run, or the unlimited meter under which a host reads a variable. */
public sealed class EngineMeter extends Meter permits Run {
    public final Runner runner;

    public EngineMeter(Runner runner, Quota quota) {
        super(quota);
        this.runner = runner;
    }

    @Override
    public boolean hasExactDecimals() {
        return runner.hasExactDecimals();
    }
}
