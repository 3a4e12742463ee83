package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.error.Signal;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.interpreter.Interpreter;
import dev.quinteto.core.vm.interpreter.Suspension;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** What generated code calls to leave for the interpreter: it rebuilds the frame, and learns from the cause. */
public final class Deoptimizer {
    private Deoptimizer() {}

    /**
     * Leaves a compiled function, and finishes its call in the interpreter unless the task pauses.
     *
     * @return the result, or a dummy of its type if the task pauses
     * @throws GuardFailure with the result, if the unit is now invalid, so that its direct callers are invalidated too
     */
    public static Object leaveFunction(
            @Nullable Throwable thrown,
            int pointIndex,
            int site,
            Run run,
            Closure closure,
            int depth,
            @Nullable Object[] values,
            CompilationUnit unit)
            throws GuardFailure {
        DeoptPoint point = unit.deoptPoints.get(pointIndex);
        Frame frame = new Frame(closure, depth);
        point.restore(frame, site, values);
        boolean invalidated = recordCause(point, thrown, run, frame, unit);
        if (point.kind() == DeoptPoint.Kind.PAUSE || frame.isWaiting()) {
            Suspension.add(run, frame);
            return dummy(unit.resultType);
        }
        if (point.kind() == DeoptPoint.Kind.DEPTH) {
            Interpreter.countCall(run, depth);
        }
        Object result = Interpreter.execute(run, frame);
        if (run.isSuspending()) {
            return dummy(unit.resultType);
        }
        if (invalidated) {
            throw GuardFailure.withResult(result);
        }
        return result;
    }

    /** Leaves a compiled loop. The interpreter owns its frame, and goes on or pauses at the instruction that this gives. */
    public static int leaveLoop(
            @Nullable Throwable thrown,
            int pointIndex,
            int site,
            Run run,
            Closure closure,
            int depth,
            Frame frame,
            @Nullable Object[] values,
            CompilationUnit unit) {
        DeoptPoint point = unit.deoptPoints.get(pointIndex);
        point.restore(frame, site, values);
        recordCause(point, thrown, run, frame, unit);
        return frame.pc;
    }

    /** Tells whether a speculation has failed. A pause is not a failure, and leaves the unit valid. */
    private static boolean recordCause(
            DeoptPoint point, @Nullable Throwable thrown, Run run, Frame frame, CompilationUnit unit) {
        if (thrown instanceof Signal.Pause) {
            frame.waitForHost(run);
            return false;
        }
        if (thrown != null) {
            onGuardFailure(point, thrown, frame, unit);
            return true;
        }
        if (point.kind() == DeoptPoint.Kind.UNCOMMON_TRAP) {
            unit.invalidate(frame.pc, DeoptReason.UNCOMMON_TRAP);
            return true;
        }
        return false;
    }

    private static Object dummy(Representation type) {
        return switch (type) {
            case LONG, NUMBER -> 0L;
            case DOUBLE -> 0.0;
            case BOOLEAN -> false;
            case REFERENCE -> Nil.VALUE;
        };
    }

    /** Records a failed guard in the profile of the frame's instruction, and leaves the frame ready for the interpreter. */
    private static void onGuardFailure(DeoptPoint point, Throwable thrown, Frame frame, CompilationUnit unit) {
        Instruction instruction = unit.code.instructions[frame.pc];
        DeoptReason reason = thrown instanceof GuardFailure ? DeoptReason.GUARD_FAILED : DeoptReason.OVERFLOW;
        if (thrown instanceof GuardFailure failure && failure.isFinished()) {
            int profileBefore = instruction.typeProfile;
            frame.set(requireNonNull(instruction.result), failure.result());
            instruction.observe(failure.result());
            // A direct callee that was deoptimized throws its result, even if that has the expected type.
            boolean isCalleesFault = instruction instanceof Instruction.Invoke call
                    && !call.callees.targets().isEmpty()
                    && (!call.isProfiled || call.typeProfile == profileBefore);
            reason = isCalleesFault ? DeoptReason.CALLEE_INVALIDATED : DeoptReason.RESULT_TYPE;
            frame.pc++;
        } else if (point.pc() == DeoptPoint.AT_SITE
                && instruction instanceof Instruction.Invoke call
                && frame.get(call.operands[0]) instanceof Closure callee
                && call.callees.targets().contains(callee.code)) {
            // The guard was the call's own, not that of a jump to the call. The callee is as expected, so the guard
            // on its parameter types must have failed.
            reason = DeoptReason.CALLEE_INVALIDATED;
        }
        instruction.guardFailed = true;
        unit.invalidate(instruction.pc, reason);
    }

    /** The result that {@link #leaveFunction} has thrown. */
    public static Object resultOf(GuardFailure failure) {
        return requireNonNull(failure.result());
    }

    /** Runs a call from Java code whose arguments do not have the types that the unit speculates on. */
    public static Object interpretCall(Run run, Closure closure, int depth, Object[] arguments, CompilationUnit unit) {
        unit.invalidate(0, DeoptReason.ENTRY_TYPE);
        return Interpreter.call(run, closure, arguments, depth);
    }
}
