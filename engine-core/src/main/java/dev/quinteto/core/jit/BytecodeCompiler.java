package dev.quinteto.core.jit;

import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.interpreter.JitCompiler;
import dev.quinteto.core.vm.run.Run;

/** The way into the compiler. It is small, so that an engine loads neither the rest nor ASM until something is hot. */
public final class BytecodeCompiler implements JitCompiler {
    @Override
    public void compileFunction(Run run, Closure closure) {
        new CompileJob(run, closure).compileFunction();
    }

    @Override
    public void compileLoop(Run run, Frame frame, LoopProfile loop) {
        new CompileJob(run, frame.closure).compileLoop(frame, loop);
    }
}
