package dev.quinteto.core.vm.interpreter;

import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.run.Run;

/** The compiler, as the interpreter knows it. It installs {@link CompiledCode} in the profile of what it has compiled. */
public interface JitCompiler {
    void compileFunction(Run run, Closure closure);

    /** Compiles a loop for on-stack replacement, given a frame that stands at its header. */
    void compileLoop(Run run, Frame frame, LoopProfile loop);
}
