package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/**
 * Unboxes a finished result, or misses with it. These are not in {@link GuardFailure} because HotSpot does not inline the
 * methods of an exception.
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

    /** Asks for a retry if a bet is lost before any work is done. */
    public static void orRetry(boolean bet) throws GuardFailure {
        if (!bet) {
            throw GuardFailure.retry();
        }
    }
}
