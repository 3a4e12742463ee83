package dev.quinteto.core.vm.run;

import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;

/** A job that calls one function for Java. */
public abstract class FunctionJob extends Job {
    public final Closure function;

    public FunctionJob(Closure function) {
        this.function = function;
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
