package dev.quinteto.core.vm.interpreter;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.ir.Profile;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** Counts calls and back edges, and decides when code moves from the interpreter to bytecode. */
public final class Tiering {
    /** HotSpot stops inlining into a method at about this many operations that give a reference. */
    private static final int MAX_INLINED_RESULTS = 90;

    private static final long LONG_LOOP_STEPS_PER_INSTRUCTION = 16;

    private Tiering() {}

    /** Counts a call, and gives the bytecode to run it with; null if the interpreter is to run it. */
    public static @Nullable CompiledCode onCall(Run run, Closure closure, int depth) {
        if (depth > run.bytecodeDepth()) {
            return null;
        }
        CompiledCode compiled = usableCode(run, closure.code);
        if (compiled == null && countAndTestHot(closure.code, run.settings.mode().compileThreshold)) {
            run.runner.compiler.compileFunction(run, closure);
            compiled = usableCode(run, closure.code);
        }
        return compiled;
    }

    /** Counts a back edge and, if the loop is hot, runs the rest of it as bytecode. Gives the instruction to go on with. */
    static int onBackEdge(Run run, Frame frame, LoopProfile loop) {
        // The loop must have room for its callees, since a leaf function does not check its depth.
        if (frame.depth >= run.bytecodeDepth()) {
            return loop.header;
        }
        CompiledCode compiled = usableCode(run, loop);
        if (compiled == null) {
            if (!isLarge(frame.closure.code)) {
                // A function whose loops are busy is worth compiling for its next call.
                countAndTestHot(frame.closure.code, run.settings.mode().compileThreshold);
            }
            if (!countAndTestHot(loop, run.settings.mode().osrThreshold)) {
                return loop.header;
            }
            run.runner.compiler.compileLoop(run, frame, loop);
            compiled = usableCode(run, loop);
        }
        return compiled == null ? loop.header : replaceOnStack(run, frame, compiled);
    }

    /** Code is compiled without the checks for pausing until a task needs it, and then replaced. */
    private static @Nullable CompiledCode usableCode(Run run, Profile profile) {
        CompiledCode compiled = CompiledCode.of(profile);
        return compiled != null && run.isPausable() && !compiled.canPause() ? null : compiled;
    }

    private static int replaceOnStack(Run run, Frame frame, CompiledCode loop) {
        Code code = frame.closure.code;
        long steps = run.steps();
        int next = loop.enterLoop(run, frame);
        if (isLarge(code) && run.steps() - steps > LONG_LOOP_STEPS_PER_INSTRUCTION * code.instructions.length) {
            code.hotness = 0;
        }
        return next;
    }

    /**
     * HotSpot would not inline all the operations of a large function, and could leave out the hot operations. So a
     * large function stays interpreted while its time goes into loops, which are compiled on their own.
     */
    private static boolean isLarge(Code code) {
        return code.referenceResults > MAX_INLINED_RESULTS;
    }

    private static boolean countAndTestHot(Profile profile, int threshold) {
        if (profile.hotness < threshold) {
            profile.hotness++;
            return false;
        }
        return !profile.notCompilable;
    }
}
