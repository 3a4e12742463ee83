package dev.quinteto.core.vm.interpreter;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.ir.Profile;
import dev.quinteto.core.jit.CompilationUnit;
import dev.quinteto.core.jit.Compiler;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** Decides when code moves to bytecode and back. It loads neither the compiler nor ASM until something is hot. */
public final class Tiering {
    private static final int MAX_INLINED_RESULTS = 90;
    private static final long LONG_LOOP_STEPS_PER_INSTRUCTION = 16;

    private Tiering() {}

    /** Counts a call, and gives the bytecode to run it with, if it is to have any. */
    public static @Nullable CompilationUnit unitForCall(Run run, Closure closure, int depth) {
        if (depth > run.bytecodeDepth) {
            return null;
        }
        CompilationUnit unit = closure.code.unit;
        if (unit == null && warmsUp(closure.code, run.settings.mode().hotCalls)) {
            unit = Compiler.function(run, closure);
        }
        return unit;
    }

    /** Counts a loop pass, and runs the loop as bytecode if it is hot. Gives the instruction to go on with. */
    public static int repeat(Run run, Frame frame, LoopProfile loop) {
        if (frame.depth > run.bytecodeDepth) {
            return loop.header;
        }
        CompilationUnit unit = loop.unit;
        if (unit == null) {
            if (!isLarge(frame.closure.code)) {
                // A function whose loops are busy is worth compiling for its next call.
                warmsUp(frame.closure.code, run.settings.mode().hotCalls);
            }
            if (!warmsUp(loop, run.settings.mode().hotPasses)) {
                return loop.header;
            }
            unit = Compiler.loop(run, frame, loop);
        }
        return unit == null ? loop.header : enterLoop(run, frame, loop, unit);
    }

    private static int enterLoop(Run run, Frame frame, LoopProfile loop, CompilationUnit unit) {
        if (!unit.accepts(frame)) {
            Compiler.observeEntry(frame, loop, unit.inputs);
            discard(unit, false);
            return loop.header;
        }
        Code code = frame.closure.code;
        long steps = run.steps();
        int next = unit.resume(run, frame);
        if (isLarge(code) && run.steps() - steps > LONG_LOOP_STEPS_PER_INSTRUCTION * code.instructions.length) {
            code.heat = 0;
        }
        return next;
    }

    /**
     * HotSpot would not inline all the operations of a large function, and those left over could be the hot ones. So it
     * stays interpreted while its time goes into loops, which have bytecode of their own.
     */
    private static boolean isLarge(Code code) {
        return code.referenceResults > MAX_INLINED_RESULTS;
    }

    /** Adds heat, and tells whether there is enough to compile. */
    private static boolean warmsUp(Profile profile, int hot) {
        if (profile.heat < hot) {
            profile.heat++;
            return false;
        }
        return !profile.refused;
    }

    /**
     * Sends future calls to the interpreter for a while, to see what has changed. Calls that are under way go on.
     *
     * @param outdated true if the unit guessed right, but a function that it calls did not
     */
    public static void discard(CompilationUnit unit, boolean outdated) {
        Profile profile = unit.profile();
        if (profile.unit == unit) {
            profile.unit = null;
            profile.heat /= 2;
            if (outdated) {
                profile.outdated++;
            } else {
                profile.discarded++;
            }
        }
    }
}
