package dev.quinteto.core.vm.interpreter;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.error.Signal;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.ir.TypeProfile;
import dev.quinteto.core.jit.CompilationUnit;
import dev.quinteto.core.limits.Limit;
import dev.quinteto.core.vm.Calls;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Trampoline;
import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.settings.Mode;
import org.jspecify.annotations.Nullable;

/**
 * Runs IR. A script call pushes a frame on the heap and not on the Java stack, so a task can stop between any two
 * steps. Outside tasks it also notes the types and callees that it sees, and hands hot code to the compiler.
 */
public final class Interpreter {
    /** Frames count against the allocation limit once they are this large together; ordinary ones never are. */
    private static final long FREE_STACK_BYTES = 4 << 20;

    /** A call is one step, but a whole window of calls with larger frames would outlast a timeout. */
    private static final long SLOW_FRAME_BYTES = 16 << 10;

    private Interpreter() {}

    /** Runs a closure to its end. */
    public static Object call(Run run, Closure closure, Object[] arguments, int depth) {
        Frame frame = begin(run, closure, arguments, depth);
        if (observes(run)) {
            observeArguments(frame);
        }
        return execute(run, frame);
    }

    /** Counts a call, and gives its frame. */
    public static Frame begin(Run run, Closure closure, Object[] arguments, int depth) {
        Frame frame = open(run, closure, depth);
        Register[] parameters = closure.code.parameters;
        for (int i = 0; i < parameters.length; i++) {
            frame.set(parameters[i], arguments[i]);
        }
        return frame;
    }

    /**
     * Runs a slice of a task.
     *
     * @param value the Java result of the call that the frame waits at, if it does
     * @return the task's result, or its innermost frame if it has paused
     */
    public static Object resume(Run run, Frame frame, @Nullable Object value) {
        try {
            run.pollSafepoint();
            if (frame.waiting) {
                frame.waiting = false;
                Register result = frame.instructions[frame.pc].result;
                if (result != null) {
                    frame.set(result, frame.closure.language.fromJava(run, value));
                }
                frame.pc++;
            }
        } catch (RuntimeException e) {
            throw unwind(run, frame, e);
        }
        return execute(run, frame);
    }

    /** Runs a frame from its {@code pc}, until the outermost of its callers returns or a task pauses. */
    public static Object execute(Run run, Frame start) {
        boolean observing = observes(run);
        Frame frame = start;
        Instruction at = frame.current();
        try {
            while (true) {
                run.depth = frame.depth;
                Instruction transfer = runWithinFrame(run, frame, at, observing);
                if (transfer instanceof Instruction.Return end) {
                    Frame callee = frame;
                    if (observing && end.value.type == Type.REFERENCE) {
                        observeResult(callee.closure.code, callee.getReference(end.value.slot));
                    }
                    if (callee.caller == null) {
                        return callee.get(end.value);
                    }
                    frame = callee.caller;
                    at = deliver(run, frame, callee, end.value, observing);
                } else if (run.pausable && run.isSliceSpent()) {
                    frame.spare = null;
                    return frame;
                } else {
                    Frame callee = invoke(run, frame, (Instruction.Invoke) transfer, observing);
                    at = callee == frame ? transfer.next : callee.first;
                    frame = callee;
                }
            }
        } catch (Signal.Pause pause) {
            frame.waiting = true;
            frame.spare = null;
            return frame;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw unwind(run, frame, e);
        }
    }

    /** Runs up to a call, a return, or a loop pass that a task has no step left for. The likeliest tests come first. */
    private static Instruction runWithinFrame(Run run, Frame frame, Instruction first, boolean observing) {
        Instruction at = first;
        while (true) {
            if (at instanceof Instruction.Apply apply) {
                frame.pc = apply.pc;
                at = apply.operation.apply(run, frame, apply);
                if (observing && apply.observed) {
                    apply.observe(frame.references[apply.resultSlot]);
                }
            } else if (at instanceof Instruction.Branch branch) {
                at = frame.getBoolean(branch.condition) == branch.when ? branch.taken : branch.next;
            } else if (at instanceof Instruction.Move move) {
                frame.pc = move.pc;
                frame.copy(requireNonNull(move.result), frame, move.from);
                at = move.next;
            } else if (at instanceof Instruction.IfSet test) {
                at = frame.references[test.tested] != null ? test.taken : test.next;
            } else {
                frame.pc = at.pc;
                if (at instanceof Instruction.Invoke || at instanceof Instruction.Return) {
                    return at;
                } else if (!(at instanceof Instruction.BackEdge repeat)) {
                    at = runRare(frame, at);
                } else if (run.pausable && run.isSliceSpent()) {
                    return repeat;
                } else {
                    run.step();
                    at = frame.instructions[observing ? Tiering.repeat(run, frame, repeat.loop) : repeat.loop.header];
                }
            }
        }
    }

    private static Instruction runRare(Frame frame, Instruction at) {
        if (at instanceof Instruction.Pack) {
            frame.setReference(at.resultSlot, frame.getAll(at.operands, 0));
            return at.next;
        }
        if (at instanceof Instruction.Switch choice) {
            return frame.instructions[
                    choice.select(frame.getLong(choice.operands[0].slot)).pc()];
        }
        if (at instanceof Instruction.Jump) {
            return at.taken;
        }
        throw reachedTheUnreachable();
    }

    public static RuntimeException reachedTheUnreachable() {
        return new IllegalStateException("an operation that should have failed has returned");
    }

    /** Gives the frame to go on in: the callee's, or the same one if the call is over already. */
    private static Frame invoke(Run run, Frame frame, Instruction.Invoke call, boolean observing) {
        Register[] operands = call.operands;
        Object callee = frame.getReference(operands[0].slot);
        if (callee instanceof Closure closure
                && (call.typed || Calls.isPlain(closure, frame.closure.language, operands.length - 1))) {
            if (observing) {
                call.observeTarget(closure.code);
                CompilationUnit unit = Tiering.unitForCall(run, closure, frame.depth + 1);
                if (unit != null) {
                    Object result = unit.call(run, closure, frame.depth + 1, frame.getAll(operands, 1));
                    return finishCall(frame, result, true);
                }
            }
            return enter(run, frame, closure, operands, observing);
        }
        return invokeSlowly(run, frame, call, callee, observing);
    }

    private static Frame enter(Run run, Frame caller, Closure closure, Register[] operands, boolean observing) {
        Frame inner = caller.reuseFor(closure);
        if (inner == null) {
            inner = push(run, caller, open(run, closure, caller.depth + 1));
        } else {
            run.step();
        }
        Register[] parameters = closure.code.parameters;
        for (int i = 0; i < parameters.length; i++) {
            inner.copy(parameters[i], caller, operands[i + 1]);
        }
        if (observing) {
            observeArguments(inner);
        }
        return inner;
    }

    private static Frame invokeSlowly(Run run, Frame frame, Instruction.Invoke call, Object callee, boolean observing) {
        if (observing) {
            call.observeTarget(null);
        }
        Object[] arguments = frame.getAll(call.operands, 1);
        Object outcome = Calls.prepare(run, frame.closure.language, callee, arguments);
        if (!(outcome instanceof Trampoline redirect)) {
            if (observing) {
                call.observeOtherCallee(callee);
            }
            return finishCall(frame, outcome, observing);
        }
        CompilationUnit unit = observing ? Tiering.unitForCall(run, redirect.closure, frame.depth + 1) : null;
        if (unit != null) {
            Object result = unit.call(run, redirect.closure, frame.depth + 1, redirect.arguments);
            return finishCall(frame, redirect.filter == null ? result : redirect.filter.apply(run, result), true);
        }
        Frame inner = begin(run, redirect.closure, redirect.arguments, frame.depth + 1);
        inner.filter = redirect.filter;
        if (observing) {
            observeArguments(inner);
        }
        return push(run, frame, inner);
    }

    private static Frame open(Run run, Closure closure, int depth) {
        countCall(run, depth);
        Frame frame = new Frame(closure, depth);
        if (frame.stackBytes > SLOW_FRAME_BYTES) {
            run.pollSafepoint();
        }
        return frame;
    }

    /** Checks a call's depth and charges its step. Either error is the caller's, at the call. */
    public static void countCall(Run run, int depth) {
        if (depth > run.quota().callDepth()) {
            throw Limit.CALL_DEPTH.exceeded(run.quota().callDepth());
        }
        run.step();
    }

    private static Frame push(Run run, Frame caller, Frame callee) {
        caller.spare = null;
        callee.caller = caller;
        callee.stackBytes += caller.stackBytes;
        if (callee.stackBytes - FREE_STACK_BYTES > run.quota().allocatedBytes()) {
            throw Limit.ALLOCATION.exceeded(run.quota().allocatedBytes());
        }
        return callee;
    }

    /** Gives the caller's next instruction. */
    private static Instruction deliver(Run run, Frame caller, Frame callee, Register value, boolean observing) {
        Instruction call = caller.current();
        if (callee.filter != null) {
            finishCall(caller, callee.filter.apply(run, callee.get(value)), observing);
            return call.next;
        }
        if (observing) {
            finishCall(caller, callee.get(value), true);
        } else {
            caller.copy(requireNonNull(call.result), callee, value);
        }
        callee.retire(caller);
        return call.next;
    }

    private static Frame finishCall(Frame caller, @Nullable Object result, boolean observing) {
        Instruction call = caller.current();
        caller.set(requireNonNull(call.result), result);
        if (observing) {
            call.observe(result);
        }
        return caller;
    }

    private static boolean observes(Run run) {
        return run.settings.mode() != Mode.INTERPRET && !run.pausable;
    }

    private static void observeArguments(Frame frame) {
        Code code = frame.closure.code;
        for (int i = 0; i < code.parameters.length; i++) {
            if (code.parameters[i].type == Type.REFERENCE) {
                code.seenArguments[i] |= TypeProfile.of(frame.references[code.parameters[i].slot]);
            }
        }
    }

    private static void observeResult(Code code, Object result) {
        code.seenResult |= TypeProfile.of(result);
    }

    private static RuntimeException unwind(Run run, Frame innermost, Throwable thrown) {
        RuntimeException failure = Failures.of(run, thrown);
        for (Frame frame = innermost; frame != null && failure instanceof ScriptError; frame = frame.caller) {
            failure = Failures.unwind(failure, run, frame.closure.code, frame.pc);
        }
        return failure;
    }
}
