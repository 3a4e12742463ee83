package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.error.Signal;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.interpreter.Interpreter;
import dev.quinteto.core.vm.interpreter.Suspension;
import dev.quinteto.core.vm.run.Run;

/** What generated code calls to leave for the interpreter, once {@link DeoptExits} has rebuilt its frame. */
public final class Deoptimizer {
    private Deoptimizer() {}

    /** Readies the frame of an instruction that has thrown. A pause is no failed speculation, so the unit stays valid. */
    public static void onException(Throwable thrown, Run run, Frame frame, CompilationUnit unit) {
        if (thrown instanceof Signal.Pause) {
            frame.waitForHost(run);
        } else {
            onGuardFailure(thrown, frame, unit);
        }
    }

    /** Records a failed guard in the profile of the frame's instruction, and leaves the frame ready for the interpreter. */
    private static void onGuardFailure(Throwable thrown, Frame frame, CompilationUnit unit) {
        Instruction instruction = unit.code.instructions[frame.pc];
        DeoptReason reason = thrown instanceof GuardFailure ? DeoptReason.GUARD_FAILED : DeoptReason.OVERFLOW;
        if (thrown instanceof GuardFailure failure && failure.isFinished()) {
            int profileBefore = instruction.typeProfile;
            frame.set(requireNonNull(instruction.result), failure.result());
            instruction.observe(failure.result());
            // A direct callee that was deoptimized throws its result, even if that has the expected type.
            boolean isCalleesFault = instruction instanceof Instruction.Invoke call
                    && call.monomorphicTarget() != null
                    && (!call.isProfiled || call.typeProfile == profileBefore);
            reason = isCalleesFault ? DeoptReason.CALLEE_INVALIDATED : DeoptReason.RESULT_TYPE;
            frame.pc++;
        } else if (instruction instanceof Instruction.Invoke call
                && frame.get(call.operands[0]) instanceof Closure callee
                && callee.code == call.monomorphicTarget()) {
            // The callee is the expected one, so it is the types of its parameters that no longer fit.
            reason = DeoptReason.CALLEE_INVALIDATED;
        }
        instruction.guardFailed = true;
        unit.invalidate(instruction.pc, reason);
    }

    /** Notes that control has reached an instruction for which the unit has no code. */
    public static void onUncommonTrap(Frame frame, CompilationUnit unit) {
        unit.invalidate(frame.pc, DeoptReason.UNCOMMON_TRAP);
    }

    /**
     * Finishes a call whose unit is invalid. The result is thrown, so that direct callers are invalidated too. This returns
     * only if the task pauses.
     */
    public static void finishAndUnwind(Run run, Frame frame) throws GuardFailure {
        if (frame.isWaiting()) {
            suspend(run, frame);
            return;
        }
        Object result = Interpreter.execute(run, frame);
        if (!run.isSuspending()) {
            throw GuardFailure.withResult(result);
        }
    }

    public static void suspend(Run run, Frame frame) {
        Suspension.add(run, frame);
    }

    /** The result that {@link #finishAndUnwind} has thrown. */
    public static Object resultOf(GuardFailure failure) {
        return requireNonNull(failure.result());
    }

    /** Runs a call that is too deep for the Java stack, and has not been counted yet. The unit stays valid. */
    public static Object interpretDeepCall(Run run, Frame frame) {
        Interpreter.countCall(run, frame.depth);
        return Interpreter.execute(run, frame);
    }

    /** Runs a call from Java code whose arguments do not have the types that the unit speculates on. */
    public static Object interpretCall(Run run, Closure closure, int depth, Object[] arguments, CompilationUnit unit) {
        unit.invalidate(0, DeoptReason.ENTRY_TYPE);
        return Interpreter.call(run, closure, arguments, depth);
    }
}
