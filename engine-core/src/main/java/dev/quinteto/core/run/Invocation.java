package dev.quinteto.core.run;

import org.jspecify.annotations.Nullable;

/** A call from Java to a script function. */
public final class Invocation extends FunctionJob {
    private static final Object[] NO_ARGUMENTS = {};

    private final @Nullable Object[] arguments;
    private @Nullable ResultFilter filter;

    public Invocation(Closure function, @Nullable Object @Nullable [] arguments) {
        super(function);
        this.arguments = orNone(arguments);
    }

    /** Has a filter make the Java form of the result. */
    Invocation then(ResultFilter result) {
        filter = result;
        return this;
    }

    /** Java gives a null array for "no arguments", as proxies do. */
    public static @Nullable Object[] orNone(@Nullable Object @Nullable [] arguments) {
        return arguments == null ? NO_ARGUMENTS : arguments;
    }

    @Override
    protected @Nullable Object perform(Run run) {
        run.share(function);
        Object result = Calls.enter(run, function, function.argumentsFromJava(run, arguments), run.depth + 1);
        return filter == null ? function.resultToJava(run, result) : filter.apply(run, result);
    }
}
