package dev.quinteto.devanix.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;

/** The counting of a {@code for}, which never overflows. */
public final class Ranges {
    private Ranges() {}

    @Op
    public static void requireStep(long step) {
        if (step <= 0) {
            throw new ScriptError(badStep(step));
        }
    }

    public static String badStep(long step) {
        return "expected a step above 0, but found " + step;
    }

    /** Tells whether one more step stays within the bound, which the counter has not passed. */
    @Op
    public static boolean canAdvance(long counter, long step, long high) {
        return Long.compareUnsigned(high - counter, step) >= 0;
    }

    /** Adds without an overflow check, so call it only after {@link #canAdvance}. */
    @Op
    public static long advance(long counter, long step) {
        return counter + step;
    }
}
