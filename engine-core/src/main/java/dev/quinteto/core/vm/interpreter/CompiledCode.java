package dev.quinteto.core.vm.interpreter;

import dev.quinteto.core.ir.Profile;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** A function or a loop as JVM bytecode. Its results, errors and steps are those that the interpreter would have. */
public interface CompiledCode {
    /** The valid code of a function or a loop, if it has any. */
    static @Nullable CompiledCode of(Profile profile) {
        return (CompiledCode) profile.compiledCode();
    }

    /** Tells whether this code takes part in a {@link Suspension}, as all code that a task runs must. */
    boolean canPause();

    /** Counts a call of a function and runs it. */
    Object call(Run run, Closure closure, int depth, Object[] arguments);

    /** As {@link #call}, with the arguments and the result in their Java form. */
    @Nullable
    Object callFromJava(Run run, Closure closure, int depth, @Nullable Object[] arguments);

    /** Takes over a frame at the header of a loop, and gives the instruction at which the interpreter goes on. */
    int enterLoop(Run run, Frame frame);
}
