package dev.quinteto.core.vm.interpreter;

import dev.quinteto.core.ir.RegisterFile;
import dev.quinteto.core.vm.Environment;

/** A stand-in for the core's type of this name; see {@code OperationProcessorTest}. */
public final class Frame extends RegisterFile {
    private final Environment environment = new Environment();

    public Frame(Object... values) {
        super(values);
    }

    public Environment environment() {
        return environment;
    }
}
