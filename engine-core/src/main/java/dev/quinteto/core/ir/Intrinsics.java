package dev.quinteto.core.ir;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.error.Signal;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.instrument.Coverage;

/** Operations that belong to no language. */
public final class Intrinsics {
    private static final int CLOSURE_BYTES = 48;

    private Intrinsics() {}

    @Op
    public static void step(Meter meter) {
        meter.step();
    }

    @Op
    public static void fail(String message) {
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

    @Op
    public static Closure closure(Meter meter, Environment environment, Code code, Object[] captures) {
        meter.allocate(CLOSURE_BYTES + 4L * captures.length);
        return new Closure(code, environment, captures);
    }

    @Op
    public static void cover(Coverage.Counter counter) {
        counter.hit();
    }
}
