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
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.vm.Language;
import org.jspecify.annotations.Nullable;

/** Turns whatever Java throws under a script into an error of that script. */
public final class Failures {
    /** Causes can form a cycle. */
    private static final int MAX_CAUSES = 16;

    private Failures() {}

    /** Adds a function to the stack trace of a failure that leaves it at an instruction, and gives what to rethrow. */
    public static RuntimeException unwind(Throwable thrown, Run run, Code code, int pc) {
        RuntimeException failure = of(run, thrown);
        if (failure instanceof ScriptError error) {
            int position = code.instructions[pc].position;
            if (error.isNewOffByOne() && code.catalog instanceof Language language) {
                error.advise(language.causeOfOffByOne(code.source, position));
            }
            error.from(code.catalog).addCall(code.name, code.source, position);
        }
        return failure;
    }

    /**
     * Gives what to throw for something that Java code threw: mostly a RUNTIME error with that as its cause, which blames
     * the host or the engine. An {@link Error} that is not about the stack, the heap or linking, such as a test's failed
     * assertion, is thrown on as it is.
     */
    public static RuntimeException of(Run run, Throwable thrown) {
        return thrown instanceof HostCallFailure call ? ofHost(run, call.method, call.thrown) : of(run, null, thrown);
    }

    /** As {@link #of(Run, Throwable)}, for what a method of the host's has thrown. */
    public static RuntimeException ofHost(Run run, String method, Throwable thrown) {
        return of(run, method, thrown);
    }

    private static RuntimeException of(Run run, @Nullable String method, Throwable thrown) {
        if (thrown instanceof ScriptError || thrown instanceof Signal) {
            return (RuntimeException) thrown;
        }
        if (thrown instanceof StackOverflowError) {
            return Limit.CALL_DEPTH.exceededByJavaStack(run.quota().callDepth());
        }
        if (thrown instanceof OutOfMemoryError) {
            return Meter.outOfMemory();
        }
        if (thrown instanceof Error error && !(thrown instanceof LinkageError)) {
            throw error;
        }
        if (thrown instanceof InterruptedException) {
            Thread.currentThread().interrupt();
            return Run.interrupted();
        }
        return ofException(run, method, thrown);
    }

    private static ScriptError ofException(Run run, @Nullable String method, Throwable thrown) {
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
        Blame blame = method != null ? new Blame(false, method) : Blame.of(thrown, run.runner.language);
        return new ScriptError(Kind.RUNTIME, describe(thrown, blame), thrown);
    }

    private static Message describe(Throwable thrown, Blame blame) {
        Class<?> type = thrown.getClass();
        String exception = (type.isAnonymousClass() ? type.getSuperclass() : type).getSimpleName();
        if (blame.isOurs()) {
            return Message.of("Quinteto failed with {0}; that is a fault of the engine, not of the script", exception);
        }
        String method = blame.hostMethod();
        Message what = method == null
                ? Message.verbatim(exception)
                : Message.of("{0} in {1}", exception, Messages.quote(method));
        String message = thrown.getMessage();
        return message == null
                ? Message.of("the host failed: {0}", what)
                : Message.of("the host failed: {0} ({1})", message, what);
    }
}
