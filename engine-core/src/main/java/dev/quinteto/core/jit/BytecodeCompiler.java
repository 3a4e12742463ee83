package dev.quinteto.core.jit;

import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.interpreter.CompiledCode;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.interpreter.JitCompiler;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** The way into the compiler. It is small, so that an engine loads neither the rest nor ASM until something is hot. */
public final class BytecodeCompiler implements JitCompiler {
    @Override
    public @Nullable CompiledCode compileFunction(Run run, Closure closure) {
        new CompileJob(run, closure).compileFunction();
        return CompiledCode.of(closure.code);
    }

    @Override
    public @Nullable CompiledCode compileLoop(Run run, Frame frame, LoopProfile loop) {
        new CompileJob(run, frame.closure).compileLoop(frame, loop);
        return CompiledCode.of(loop);
    }
}
