package dev.quinteto.core.limits;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;

/** The five limits, with their settings and the words of their errors. */
public enum Limit {
    STEPS("quinteto.maxSteps", "step", "steps"),
    TIME("quinteto.timeoutMillis", "time", "ms"),
    CALL_DEPTH("quinteto.maxCallDepth", "call depth", "nested calls"),
    ALLOCATION("quinteto.maxAllocatedBytes", "allocation", "bytes"),
    OUTPUT("quinteto.maxOutputChars", "output", "characters");

    private final String key;
    private final String subject;
    private final String unit;

    Limit(String key, String subject, String unit) {
        this.key = key;
        this.subject = subject;
        this.unit = unit;
    }

    public String key() {
        return key;
    }

    public ScriptError exceeded(long value) {
        return new ScriptError(
                Kind.LIMIT, "exceeded the " + subject + " limit of " + value + " " + unit + " (" + key + ")", null);
    }

    public ScriptError exceededByJavaStack(long value) {
        return new ScriptError(Kind.LIMIT, exceeded(value).getMessage() + ", or the thread's stack ended sooner", null);
    }
}
