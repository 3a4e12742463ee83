package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/**
 * The checks by which a {@link Specialization} throws a {@link GuardFailure}. They are not in that class because HotSpot
 * does not inline the methods of an exception.
 */
public final class Guards {
    private Guards() {}

    public static long asLong(@Nullable Object result) throws GuardFailure {
        if (result instanceof Long value) {
            return value;
        }
        throw GuardFailure.withResult(result);
    }

    public static double asDouble(@Nullable Object result) throws GuardFailure {
        if (result instanceof Double value) {
            return value;
        }
        throw GuardFailure.withResult(result);
    }

    public static boolean asBoolean(@Nullable Object result) throws GuardFailure {
        if (result instanceof Boolean value) {
            return value;
        }
        throw GuardFailure.withResult(result);
    }

    /** Fails unless a speculation holds. Call it before any work is done, since the interpreter retries the instruction. */
    public static void orRetry(boolean holds) throws GuardFailure {
        if (!holds) {
            throw GuardFailure.retry();
        }
    }
}
