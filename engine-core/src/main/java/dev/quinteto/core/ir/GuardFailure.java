package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/**
 * A speculation of compiled code was wrong, and the interpreter must take over. See {@link Specialization}.
 */
public final class GuardFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean finished;
    private final transient @Nullable Object result;

    private GuardFailure(boolean finished, @Nullable Object result) {
        super(null, null, false, false);
        this.finished = finished;
        this.result = result;
    }

    /** Nothing has been done or charged yet: the interpreter runs the instruction afresh. */
    public static GuardFailure retry() {
        return new GuardFailure(false, null);
    }

    /** The work is done, but its result is not of the expected type: the interpreter goes on with it. */
    public static GuardFailure withResult(@Nullable Object result) {
        return new GuardFailure(true, result);
    }

    public boolean isFinished() {
        return finished;
    }

    public @Nullable Object result() {
        return result;
    }
}
