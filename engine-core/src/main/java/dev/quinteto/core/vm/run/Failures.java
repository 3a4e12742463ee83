package dev.quinteto.core.vm.run;

import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.UncheckedScriptException;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.error.Signal;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.limits.Limit;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;

/** Turns whatever Java throws under a script into an error of that script. */
public final class Failures {
    /** Causes can form a cycle. */
    private static final int MAX_CAUSES = 16;

    private Failures() {}

    /** Adds a function to the stack trace of a failure that leaves it at an instruction, and gives what to rethrow. */
    public static RuntimeException unwind(Throwable thrown, Run run, Code code, int pc) {
        RuntimeException failure = of(run, thrown);
        if (failure instanceof ScriptError error) {
            error.from(code.catalog).addCall(code.name, code.source, code.instructions[pc].position);
        }
        return failure;
    }

    /**
     * Gives what to throw for something that Java code threw: mostly a RUNTIME error with that as its cause. An
     * {@link Error} that is about neither stack nor heap, such as a test's failed assertion, is thrown on as it is.
     */
    public static RuntimeException of(Run run, Throwable thrown) {
        if (thrown instanceof ScriptError || thrown instanceof Signal) {
            return (RuntimeException) thrown;
        }
        if (thrown instanceof StackOverflowError) {
            return Limit.CALL_DEPTH.exceededByJavaStack(run.quota().callDepth());
        }
        if (thrown instanceof OutOfMemoryError) {
            return Meter.outOfMemory();
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof InterruptedException) {
            Thread.currentThread().interrupt();
            return Run.interrupted();
        }
        return ofHost(run, thrown);
    }

    private static ScriptError ofHost(Run run, Throwable thrown) {
        Throwable cause = thrown;
        for (int i = 0; i < MAX_CAUSES && cause != null; i++, cause = cause.getCause()) {
            if (cause instanceof QuintetoException nested) {
                boolean untouched = i == 0 || (i == 1 && thrown instanceof UncheckedScriptException);
                NestedFailure known = run.resources().nestedFailure;
                if (known != null && known.passesThrough(nested, untouched)) {
                    return known.error();
                }
            }
        }
        // Interruptible channels and streams report an interrupt as an I/O error.
        if (Thread.currentThread().isInterrupted()) {
            return Run.interrupted();
        }
        String message = thrown.getMessage();
        return new ScriptError(
                Kind.RUNTIME,
                message == null ? Message.of("the host failed") : Message.of("the host failed: {0}", message),
                thrown);
    }
}
