package dev.quinteto.core.vm.interpreter;

import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** The compiler, as the interpreter knows it. Each method installs its result in the profile of what it has compiled. */
public interface JitCompiler {
    /** Gives null if the function stays interpreted, for now or for good. */
    @Nullable
    CompiledCode compileFunction(Run run, Closure closure);

    /** Compiles a loop for on-stack replacement, given a frame that stands at its header. Gives null if it stays interpreted. */
    @Nullable
    CompiledCode compileLoop(Run run, Frame frame, LoopProfile loop);
}
