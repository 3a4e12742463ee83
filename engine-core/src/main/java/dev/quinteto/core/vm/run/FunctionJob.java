package dev.quinteto.core.vm.run;

import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.scope.Namespace;
import org.jspecify.annotations.Nullable;

/** A job that calls one function for Java. */
public abstract class FunctionJob extends Job {
    public final Closure function;

    private final @Nullable Namespace creationScope;

    public FunctionJob(Closure function, @Nullable Namespace creationScope) {
        this.function = function;
        this.creationScope = creationScope;
    }

    @Override
    protected final Namespace definitionScope() {
        return function.environment.namespace.root();
    }

    @Override
    protected final @Nullable Namespace creationScope() {
        return creationScope;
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
