package dev.quinteto.core.vm.interpreter;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.error.Signal;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.ir.TypeProfile;
import dev.quinteto.core.limits.Limit;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Calls;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Trampoline;
import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.settings.Mode;
import org.jspecify.annotations.Nullable;

/**
 * Runs IR. A script call pushes a frame on the heap and not on the Java stack, so a task can stop between any two
 * steps. It also profiles types and callees, and hands hot code to the compiler.
 */
public final class Interpreter {
    /** Frames count against the allocation limit only once they are this large together, as ordinary stacks never are. */
    private static final long FREE_STACK_BYTES = 4 << 20;

    /** Making a larger frame polls a safepoint, since a whole window of such calls could outlast a timeout. */
    private static final long SLOW_FRAME_BYTES = 16 << 10;

    private Interpreter() {}

    /** Runs a closure until it returns or its task pauses. */
    public static Object call(Run run, Closure closure, Object[] arguments, int depth) {
        Frame frame = begin(run, closure, arguments, depth);
        if (isProfiling(run)) {
            observeArguments(frame);
        }
        return execute(run, frame);
    }

    /** Counts a call, and gives its frame. */
    private static Frame begin(Run run, Closure closure, Object[] arguments, int depth) {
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
     * @return the task's result, unless it has paused again
     */
    public static Object resume(Run run, Frame frame, @Nullable Object value) {
        boolean wasWaiting = frame.waiting;
        try {
            run.pollSafepoint();
            if (wasWaiting) {
                frame.waiting = false;
                Register result = frame.instructions[frame.pc].result;
                if (result != null) {
                    finishCall(frame, frame.closure.language.fromJava(run, value), isProfiling(run));
                }
                frame.pc++;
            }
        } catch (RuntimeException e) {
            throw unwind(run, frame, e);
        }
        return run.isDebugged() ? TracingInterpreter.execute(run, frame, wasWaiting) : execute(run, frame);
    }

    /** Runs a frame from its {@code pc}, until the outermost of its callers returns or a {@link Suspension} begins. */
    public static Object execute(Run run, Frame start) {
        if (run.isDebugged()) {
            return TracingInterpreter.execute(run, start, true);
        }
        boolean profiling = isProfiling(run);
        Frame frame = start;
        Instruction at = frame.current();
        try {
            while (true) {
                run.depth(frame.depth);
                Instruction transfer = runWithinFrame(run, frame, at, profiling);
                if (transfer instanceof Instruction.Return end) {
                    Frame callee = frame;
                    if (profiling && end.value.type == Type.REFERENCE) {
                        observeResult(callee.closure.code, callee.getReference(end.value.slot));
                    }
                    if (callee.caller == null) {
                        return callee.get(end.value);
                    }
                    frame = callee.caller;
                    at = deliver(run, frame, callee, end.value, profiling);
                } else if (run.mustYield()) {
                    if (run.mustPause()) {
                        return suspend(run, frame);
                    }
                    break;
                } else {
                    Frame callee = invoke(run, frame, (Instruction.Invoke) transfer, profiling);
                    if (run.isSuspending()) {
                        return suspend(run, frame);
                    }
                    at = callee == frame ? transfer.next : callee.instructions[0];
                    frame = callee;
                }
            }
        } catch (Signal.Pause pause) {
            frame.waitForHost(run);
            return suspend(run, frame);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw unwind(run, frame, e);
        }
        // A debugger has attached meanwhile.
        return TracingInterpreter.execute(run, frame, false);
    }

    static Object suspend(Run run, Frame frame) {
        Suspension.add(run, frame);
        return Nil.VALUE;
    }

    /**
     * Runs up to a call, a return, or an instruction at which the run must yield. The likeliest instructions are tested
     * first.
     */
    private static Instruction runWithinFrame(Run run, Frame frame, Instruction first, boolean profiling) {
        Instruction at = first;
        while (true) {
            if (at instanceof Instruction.Apply apply) {
                frame.pc = apply.pc;
                at = apply.operation.apply(run, frame, apply);
                if (profiling && apply.isProfiled) {
                    apply.observe(frame.getReference(apply.resultSlot));
                }
            } else if (at instanceof Instruction.Branch branch) {
                at = frame.getBoolean(branch.condition) == branch.when ? branch.taken : branch.next;
            } else if (at instanceof Instruction.Move move) {
                frame.pc = move.pc;
                frame.copy(requireNonNull(move.result), frame, move.from);
                at = move.next;
            } else if (at instanceof Instruction.IfSet test) {
                at = frame.getReference(test.tested) != null ? test.taken : test.next;
            } else {
                frame.pc = at.pc;
                if (at instanceof Instruction.Invoke || at instanceof Instruction.Return) {
                    return at;
                } else if (!(at instanceof Instruction.BackEdge backEdge)) {
                    at = runRare(frame, at);
                } else if (run.mustYield()) {
                    return backEdge;
                } else {
                    run.step();
                    at = frame.instructions[
                            profiling ? Tiering.onBackEdge(run, frame, backEdge.loop) : backEdge.loop.header];
                    if (frame.waiting) {
                        return at;
                    }
                }
            }
        }
    }

    static Instruction runRare(Frame frame, Instruction at) {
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
    static Frame invoke(Run run, Frame frame, Instruction.Invoke call, boolean profiling) {
        Register[] operands = call.operands;
        Object callee = frame.getReference(operands[0].slot);
        if (callee instanceof Closure closure
                && (call.typed || Calls.isPlain(closure, frame.closure.language, operands.length - 1))) {
            if (profiling) {
                call.callees.observeTarget(closure.code);
                CompiledCode compiled = Tiering.onCall(run, closure, frame.depth + 1);
                if (compiled != null) {
                    Object result = compiled.call(run, closure, frame.depth + 1, frame.getAll(operands, 1));
                    return run.isSuspending() ? frame : finishCall(frame, result, true);
                }
            }
            return enter(run, frame, closure, operands, profiling);
        }
        return invokeSlowly(run, frame, call, callee, profiling);
    }

    private static Frame enter(Run run, Frame caller, Closure closure, Register[] operands, boolean profiling) {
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
        if (profiling) {
            observeArguments(inner);
        }
        return inner;
    }

    private static Frame invokeSlowly(Run run, Frame frame, Instruction.Invoke call, Object callee, boolean profiling) {
        if (profiling) {
            call.callees.observeOther(callee instanceof Closure ? null : callee);
        }
        Object[] arguments = frame.getAll(call.operands, 1);
        Object outcome = Calls.prepare(run, frame.closure.language, callee, arguments);
        if (!(outcome instanceof Trampoline trampoline)) {
            return finishCall(frame, outcome, profiling);
        }
        CompiledCode compiled = profiling ? Tiering.onCall(run, trampoline.closure, frame.depth + 1) : null;
        if (compiled != null) {
            Object result = compiled.call(run, trampoline.closure, frame.depth + 1, trampoline.arguments);
            Object converted = trampoline.finish(run, result);
            return run.isSuspending() ? frame : finishCall(frame, converted, true);
        }
        Frame inner = begin(run, trampoline.closure, trampoline.arguments, frame.depth + 1);
        inner.filter = trampoline.filter;
        if (profiling) {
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

    /** Checks a call's depth and charges its step. An error of either kind is reported at the call, in the caller. */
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

    /** Hands a callee's result to its caller, and gives the caller's next instruction. */
    static Instruction deliver(Run run, Frame caller, Frame callee, Register value, boolean profiling) {
        Instruction call = caller.current();
        if (callee.filter != null) {
            finishCall(caller, callee.filter.apply(run, callee.get(value)), profiling);
            return call.next;
        }
        if (profiling) {
            finishCall(caller, callee.get(value), true);
        } else {
            caller.copy(requireNonNull(call.result), callee, value);
        }
        callee.retire(caller);
        return call.next;
    }

    private static Frame finishCall(Frame caller, @Nullable Object result, boolean profiling) {
        Instruction call = caller.current();
        caller.set(requireNonNull(call.result), result);
        if (profiling) {
            call.observe(result);
        }
        return caller;
    }

    private static boolean isProfiling(Run run) {
        return run.settings.mode() != Mode.INTERPRET;
    }

    private static void observeArguments(Frame frame) {
        Code code = frame.closure.code;
        for (int i = 0; i < code.parameters.length; i++) {
            if (code.parameters[i].type == Type.REFERENCE) {
                code.argumentProfiles[i] |= TypeProfile.of(frame.getReference(code.parameters[i].slot));
            }
        }
    }

    private static void observeResult(Code code, Object result) {
        code.resultProfile |= TypeProfile.of(result);
    }

    static RuntimeException unwind(Run run, Frame innermost, Throwable thrown) {
        RuntimeException failure = Failures.of(run, thrown);
        for (Frame frame = innermost; frame != null && failure instanceof ScriptError; frame = frame.caller) {
            failure = Failures.unwind(failure, run, frame.closure.code, frame.pc);
        }
        return failure;
    }
}
