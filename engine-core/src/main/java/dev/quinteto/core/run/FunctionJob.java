package dev.quinteto.core.run;

import dev.quinteto.core.source.Source;

/** A job that calls one function for Java. */
abstract class FunctionJob extends Job {
    final Closure function;

    FunctionJob(Closure function) {
        this.function = function;
    }

    @Override
    final Environment environment() {
        return function.environment;
    }

    @Override
    final Source source() {
        return function.code.source;
    }

    @Override
    final int position() {
        return function.code.position;
    }
}
