package dev.quinteto.core.vm;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.vm.interpreter.Suspension;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Asks a back end to enter a closure in place of the value that was called. Calling the closure from an operation would
 * put a Java frame in between, and a task cannot pause under a Java frame.
 */
public final class Trampoline {
    public final Closure closure;
    public final Object[] arguments;
    public final @Nullable ResultFilter filter;

    /** There must be exactly one argument for each parameter. */
    public Trampoline(Closure closure, Object[] arguments) {
        this(closure, arguments, null);
    }

    Trampoline(Closure closure, Object[] arguments, @Nullable ResultFilter filter) {
        this.closure = closure;
        this.arguments = arguments;
        this.filter = filter;
    }

    /** Gives the closure's result as its caller wants it. If the closure has only paused, the filter waits in its frame. */
    public Object finish(Run run, Object result) {
        Suspension suspension = run.suspension();
        if (suspension != null) {
            suspension.filterResult(filter);
            return result;
        }
        return filter == null ? result : requireNonNull(filter.apply(run, result));
    }
}
