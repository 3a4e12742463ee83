package dev.quinteto.testing;

import dev.quinteto.QuintetoException;
import org.jspecify.annotations.Nullable;

/** All that can be seen of one run. */
public record Outcome(
        String output,
        String errorOutput,
        @Nullable Object result,
        @Nullable QuintetoException failure,
        int exitCode,
        long steps) {
    /** What two runs must agree on, beside their output. A structure may contain itself, so only its class counts. */
    String summary() {
        boolean scalar =
                result == null || result instanceof Number || result instanceof String || result instanceof Boolean;
        String ending = failure != null
                ? failure.kind() + " " + failure.diagnostic() + " " + failure.scriptStack()
                : (result == null ? "" : result.getClass().getName()) + " " + (scalar ? result : "");
        return ending + ", exit code " + exitCode + ", " + steps + " steps";
    }
}
