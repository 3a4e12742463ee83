package dev.quinteto.core.jit;

import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** The superclass of generated classes: how Java code enters them. A function overrides two methods, a loop the third. */
public abstract class UnitEntry {
    protected UnitEntry() {}

    /** Counts a call and runs it. */
    public Object call(Run run, Closure closure, int depth, Object[] arguments) {
        throw new IllegalStateException("this is a loop");
    }

    /** As {@link #call}, with the arguments and the result in their Java form. */
    public @Nullable Object callFromJava(Run run, Closure closure, int depth, @Nullable Object[] arguments) {
        throw new IllegalStateException("this is a loop");
    }

    /** Runs a frame from a loop's header, and gives the instruction at which the interpreter goes on. */
    public int enterLoop(Run run, Closure closure, int depth, Frame frame) {
        throw new IllegalStateException("this is a function");
    }
}
