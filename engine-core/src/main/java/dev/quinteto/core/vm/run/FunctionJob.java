package dev.quinteto.core.vm.run;

import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.scope.Namespace;
import org.jspecify.annotations.Nullable;

/** A job that calls one function for Java. */
public abstract class FunctionJob extends Job {
    public final Closure function;

    private final @Nullable Namespace maker;

    public FunctionJob(Closure function, @Nullable Namespace maker) {
        this.function = function;
        this.maker = maker;
    }

    @Override
    protected final Namespace definer() {
        return function.environment.namespace.root();
    }

    @Override
    protected final @Nullable Namespace maker() {
        return maker;
    }

    @Override
    protected final Environment environment() {
        return function.environment;
    }

    @Override
    protected final Source source() {
        return function.code.source;
    }

    @Override
    protected final int position() {
        return function.code.position;
    }
}
