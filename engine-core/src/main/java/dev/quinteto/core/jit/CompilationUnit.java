package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.ir.Profile;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * One compilation of a function or of a loop: a class of its own, and the types that it bets on. The types are settled
 * before the class is written, so functions that call each other can be compiled in any order.
 */
public final class CompilationUnit {
    /** The way in from Java code takes as much stack as this many direct calls between units. */
    private static final int ENTRY_DEPTH = 4;

    final Code code;
    final @Nullable LoopProfile loop;
    final String className;

    /** The function's parameters, or the registers that the loop takes from the frame. */
    public final Register[] inputs;

    final Type[] inputTypes;
    final Type resultType;

    private volatile @Nullable UnitEntry body;

    CompilationUnit(Code code, @Nullable LoopProfile loop, Register[] inputs, Type[] inputTypes, Type resultType) {
        this.code = code;
        this.loop = loop;
        this.inputs = inputs;
        this.inputTypes = inputTypes;
        this.resultType = resultType;
        // No name from the script goes into the class. A unit's loader must tell apart only the few that it calls.
        this.className = "dev/quinteto/generated/Script" + Integer.toHexString(System.identityHashCode(this));
    }

    /** Counts a call of a function's unit and runs it. An error ends the run, so nothing needs restoring then. */
    public Object call(Run run, Closure closure, int depth, Object[] arguments) {
        run.bytecodeDepth -= ENTRY_DEPTH;
        Object result = body().call(run, closure, depth, arguments);
        run.bytecodeDepth += ENTRY_DEPTH;
        return result;
    }

    /** As {@link #call}, with the arguments and the result in their Java form. */
    public @Nullable Object callFromJava(Run run, Closure closure, int depth, @Nullable Object[] arguments) {
        run.bytecodeDepth -= ENTRY_DEPTH;
        Object result = body().callFromJava(run, closure, depth, arguments);
        run.bytecodeDepth += ENTRY_DEPTH;
        return result;
    }

    /** Runs a loop's unit, and gives the instruction at which the interpreter goes on. */
    public int resume(Run run, Frame frame) {
        run.bytecodeDepth -= ENTRY_DEPTH;
        int next = body().resume(run, frame.closure, frame.depth, frame);
        run.bytecodeDepth += ENTRY_DEPTH;
        run.depth = frame.depth;
        return next;
    }

    UnitEntry body() {
        return requireNonNull(body);
    }

    void define(UnitEntry defined) {
        body = defined;
    }

    public Profile profile() {
        return loop == null ? code : loop;
    }

    /** Tells whether a frame holds the types that this loop was compiled for. */
    public boolean accepts(Frame frame) {
        for (int i = 0; i < inputs.length; i++) {
            if (inputs[i].type != inputTypes[i] && Type.of(frame.getReference(inputs[i].slot)) != inputTypes[i]) {
                return false;
            }
        }
        return true;
    }
}
