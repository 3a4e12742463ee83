package dev.quinteto.junit;

import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.harness.Diff;
import dev.quinteto.harness.Outcome;
import dev.quinteto.harness.Values;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * What one eval or call did. Each assertion returns this, so that several make one line. One that does not hold throws
 * an {@link AssertionError} that shows the script's line: that of the error, or else of the statement that had started
 * last when things went wrong.
 *
 * <p>Until the test has asked for the error, with {@link #assertError} or {@link #error()}, all other methods expect
 * that there was none.
 */
public final class ScriptRun {
    private final Outcome outcome;
    private boolean failureSeen;

    ScriptRun(Outcome outcome) {
        this.outcome = outcome;
    }

    /** Asserts that the run printed exactly this. A script's lines end in LF on every system. */
    public ScriptRun assertOutput(String expected) {
        if (!expected.equals(output())) {
            throw new AssertionFailedError(outcome.explainOutput(expected), expected, outcome.output());
        }
        return this;
    }

    /**
     * Asserts on the value of the run. Integers compare by value whatever their Java type, also inside lists, sets and
     * maps, so {@code 3} stands for a script's {@code 3L}; {@code 3.0} does not.
     */
    public ScriptRun assertResult(@Nullable Object expected) {
        Object actual = result();
        if (!Results.same(expected, actual)) {
            String message = outcome.atLastStatement(
                    "expected the result " + Values.show(expected) + ", but found " + Values.show(actual));
            if (expected instanceof String wanted && actual instanceof String found) {
                message += "\n" + Diff.between(wanted, found);
            }
            throw new AssertionFailedError(message);
        }
        return this;
    }

    /** Asserts that the run failed in this way, on this line. */
    public ScriptRun assertError(Kind kind, int line) {
        QuintetoException failure = seeFailure();
        if (failure == null || failure.kind() != kind || failure.getLineNumber() != line) {
            throw wrongEnd("a " + kind + " error on line " + line);
        }
        return this;
    }

    /** Asserts that the run failed in this way, with a message that contains this text. */
    public ScriptRun assertError(Kind kind, String messagePart) {
        QuintetoException failure = seeFailure();
        if (failure == null
                || failure.kind() != kind
                || !failure.diagnostic().message().contains(messagePart)) {
            throw wrongEnd("a " + kind + " error that says '" + messagePart + "'");
        }
        return this;
    }

    /** Returns what the run printed. */
    public String output() {
        rejectUnseenFailure();
        return outcome.output();
    }

    /** Returns the value of the run, in Java form. The test fails if the run did. */
    public @Nullable Object result() {
        if (seeFailure() != null) {
            throw wrongEnd("a result");
        }
        return outcome.result();
    }

    /** Returns the error of the run. The test fails if there was none. */
    public QuintetoException error() {
        QuintetoException failure = seeFailure();
        if (failure == null) {
            throw wrongEnd("an error");
        }
        return failure;
    }

    void rejectUnseenFailure() {
        if (!failureSeen && seeFailure() != null) {
            throw wrongEnd("no error");
        }
    }

    private @Nullable QuintetoException seeFailure() {
        failureSeen = true;
        return outcome.failure();
    }

    private AssertionFailedError wrongEnd(String expected) {
        return new AssertionFailedError(outcome.explainEnd(expected), outcome.failure());
    }
}
