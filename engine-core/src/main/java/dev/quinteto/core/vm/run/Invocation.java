package dev.quinteto.core.vm.run;

import dev.quinteto.core.vm.Calls;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.ResultFilter;
import dev.quinteto.core.vm.interpreter.CompiledCode;
import dev.quinteto.core.vm.scope.Namespace;
import org.jspecify.annotations.Nullable;

/** A call from Java to a script function. */
public final class Invocation extends FunctionJob {
    private static final Object[] NO_ARGUMENTS = {};

    private final @Nullable Object[] arguments;
    private final @Nullable ResultFilter filter;

    /** A call by name, in the engine's default context. */
    public Invocation(Closure function, @Nullable Object[] arguments) {
        this(function, arguments, null, null);
    }

    /** A filter makes the Java form of the result, in place of the function's usual conversion. */
    public Invocation(
            Closure function,
            @Nullable Object[] arguments,
            @Nullable Namespace creationScope,
            @Nullable ResultFilter filter) {
        super(function, creationScope);
        this.arguments = arguments;
        this.filter = filter;
    }

    /** Java gives a null array for "no arguments", as proxies do. */
    public static @Nullable Object[] orNone(@Nullable Object @Nullable [] arguments) {
        return arguments == null ? NO_ARGUMENTS : arguments;
    }

    @Override
    protected @Nullable Object perform(Run run) {
        run.share(function);
        int depth = run.depth() + 1;
        CompiledCode compiled = CompiledCode.of(function.code);
        if (compiled != null
                && filter == null
                && depth <= run.bytecodeDepth()
                && arguments.length == function.code.arity) {
            return compiled.callFromJava(run, function, depth, arguments);
        }
        Object result = Calls.enter(run, function, function.argumentsFromJava(run, arguments), depth);
        return filter == null ? function.resultToJava(run, result) : filter.apply(run, result);
    }
}
