package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/**
 * Unboxes a finished result, or misses with it. These are not in {@link Miss} because HotSpot does not inline the
 * methods of an exception.
 */
public final class Expect {
    private Expect() {}

    public static long asLong(@Nullable Object result) throws Miss {
        if (result instanceof Long value) {
            return value;
        }
        throw Miss.withResult(result);
    }

    public static double asDouble(@Nullable Object result) throws Miss {
        if (result instanceof Double value) {
            return value;
        }
        throw Miss.withResult(result);
    }

    public static boolean asBoolean(@Nullable Object result) throws Miss {
        if (result instanceof Boolean value) {
            return value;
        }
        throw Miss.withResult(result);
    }

    /** Asks for a retry if a bet is lost before any work is done. */
    public static void orRetry(boolean bet) throws Miss {
        if (!bet) {
            throw Miss.retry();
        }
    }
}
