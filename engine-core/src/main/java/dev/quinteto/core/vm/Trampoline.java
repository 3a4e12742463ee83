package dev.quinteto.core.vm;

import org.jspecify.annotations.Nullable;

/**
 * Asks a back end to enter a closure in place of the value that was called. Calling the closure from an operation would put a
 * Java frame in between, under which no task could pause.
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
}
