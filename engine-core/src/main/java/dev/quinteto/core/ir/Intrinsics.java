package dev.quinteto.core.ir;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.error.Signal;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;

/** Operations that belong to no language. */
public final class Intrinsics {

    private Intrinsics() {}

    @Op
    public static void step(Meter meter) {
        meter.step();
    }

    @Op
    public static void fail(Message message) {
        throw new ScriptError(message);
    }

    /** Ends the current eval, or call from Java, normally. */
    @Op
    public static void halt() {
        throw new Signal.Halt();
    }

    @Op
    public static boolean not(boolean value) {
        return !value;
    }
}
