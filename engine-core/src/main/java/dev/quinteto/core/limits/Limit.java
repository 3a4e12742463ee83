package dev.quinteto.core.limits;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.source.Message;

/** The limits, with their settings and the words of their errors. */
public enum Limit {
    STEPS("quinteto.maxSteps"),
    TIME("quinteto.timeoutMillis"),
    CALL_DEPTH("quinteto.maxCallDepth"),
    ALLOCATION("quinteto.maxAllocatedBytes"),
    OUTPUT("quinteto.maxOutputChars"),
    RETENTION("quinteto.maxRetainedBytes");

    private final String key;

    Limit(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }

    public ScriptError exceeded(long value) {
        Message message = switch (this) {
            case STEPS -> Message.of("exceeded the step limit of {0} steps ({1})");
            case TIME -> Message.of("exceeded the time limit of {0} ms ({1})");
            case CALL_DEPTH -> Message.of("exceeded the call depth limit of {0} nested calls ({1})");
            case ALLOCATION -> Message.of("exceeded the allocation limit of {0} bytes ({1})");
            case RETENTION -> Message.of("exceeded the retained memory limit of {0} bytes ({1})");
            case OUTPUT -> Message.of("exceeded the output limit of {0} characters ({1})");
        };
        return new ScriptError(Kind.LIMIT, message.with(value, key), null);
    }

    public ScriptError exceededByJavaStack(long value) {
        return new ScriptError(
                Kind.LIMIT,
                Message.of(
                        "exceeded the call depth limit of {0} nested calls ({1}), or the thread's stack ended sooner",
                        value, key),
                null);
    }
}
