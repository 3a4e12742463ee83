package dev.quinteto.devanix.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.source.Message;

/** The counting of a {@code for}, which never overflows. */
public final class Ranges {
    private Ranges() {}

    @Op
    public static void requireStep(long step) {
        if (step <= 0) {
            throw new ScriptError(badStep(step));
        }
    }

    public static Message badStep(long step) {
        return Message.of("expected a step above 0, but found {0}", step);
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
