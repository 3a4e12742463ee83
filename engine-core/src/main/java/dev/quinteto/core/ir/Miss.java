package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/** Compiled code guessed wrong, and the interpreter must take over. See {@link Variant}. */
public final class Miss extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean finished;
    private final transient @Nullable Object result;

    private Miss(boolean finished, @Nullable Object result) {
        super(null, null, false, false);
        this.finished = finished;
        this.result = result;
    }

    /** Nothing has been done or charged yet: the interpreter runs the instruction afresh. */
    public static Miss retry() {
        return new Miss(false, null);
    }

    /** The work is done, but its result is not of the expected type: the interpreter goes on with it. */
    public static Miss withResult(@Nullable Object result) {
        return new Miss(true, result);
    }

    public boolean isFinished() {
        return finished;
    }

    public @Nullable Object result() {
        return result;
    }
}
