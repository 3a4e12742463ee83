package dev.quinteto.testing;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.core.engine.Engine;
import dev.quinteto.core.vm.instrument.Probe;

/** The ways to run a script, which must all agree: the three modes, and one that provokes deoptimizations. */
public enum Way {
    INTERPRET,
    AUTO,
    COMPILE,
    EAGER;

    public Probe applyTo(QuintetoEngine engine) {
        Probe probe = new Probe(this == EAGER);
        ((Engine) engine).runner().attach(probe);
        if (this != EAGER) {
            engine.put("quinteto.mode", name());
        }
        return probe;
    }
}
