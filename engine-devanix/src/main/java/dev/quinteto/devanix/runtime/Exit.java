package dev.quinteto.devanix.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.vm.run.Run;

/** How the value of {@code main} leaves a script. */
public final class Exit {
    private Exit() {}

    @Op
    public static void setCode(Run run, long value) {
        run.exitCode(value);
    }
}
