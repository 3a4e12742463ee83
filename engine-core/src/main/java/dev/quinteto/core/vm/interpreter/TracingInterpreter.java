package dev.quinteto.core.vm.interpreter;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.error.Signal;
import dev.quinteto.core.ir.DebugInfo;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.vm.instrument.DebugHook;
import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Runs frames while a debugger is attached, so that the {@link Interpreter}'s own loop need not check for a debugger.
 * This class takes the same steps and pauses at the same places, but follows no fused branch, since a statement can
 * start between the halves.
 */
final class TracingInterpreter {
    private final Run run;
    private final DebugHook.Observer observer;
    private Frame frame;

    private TracingInterpreter(Run run, DebugHook.Observer observer, Frame frame) {
        this.run = run;
        this.observer = observer;
        this.frame = frame;
    }

    /**
     * As {@link Interpreter#execute}, for a run that has a hook.
     *
     * @param hasJustArrived false if the frame has been at its instruction for a while, so that no statement starts now
     */
    static Object execute(Run run, Frame start, boolean hasJustArrived) {
        DebugHook hook = requireNonNull(run.debugHook());
        for (Frame each = start; each != null; each = each.caller) {
            each.markStaleRegisters();
        }
        TracingInterpreter tracer = new TracingInterpreter(run, hook.observe(run, start), start);
        Object result;
        try {
            result = tracer.runWhileAttached(hook, hasJustArrived);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw Interpreter.unwind(run, tracer.frame, e);
        } finally {
            tracer.observer.onEnd();
        }
        if (result != null) {
            return result;
        }
        run.followDebugger();
        return Interpreter.execute(run, tracer.frame);
    }

    /** Gives what {@link Interpreter#execute} gives, or null if the debugger has left first. */
    private @Nullable Object runWhileAttached(DebugHook hook, boolean hasJustArrived) {
        try {
            if (hasJustArrived) {
                announceFallThrough();
            }
            Object result = null;
            while (result == null && hook.isAttached()) {
                run.depth(frame.depth);
                result = runInstruction(frame.current());
            }
            return result;
        } catch (Signal.Pause pause) {
            frame.waitForHost(run);
            return Interpreter.suspend(run, frame);
        } catch (RuntimeException e) {
            RuntimeException failure = Failures.of(run, e);
            if (failure instanceof ScriptError error) {
                observer.onError(frame, error);
            }
            throw failure;
        }
    }

    /** Gives the result once the outermost frame has returned or the task pauses, and until then null. */
    private @Nullable Object runInstruction(Instruction at) {
        if (at instanceof Instruction.Return end) {
            Frame callee = frame;
            if (callee.caller == null) {
                return callee.get(end.value);
            }
            frame = callee.caller;
            Interpreter.deliver(run, frame, callee, end.value, false);
            observer.onSafepoint(frame);
            advance();
        } else if ((at instanceof Instruction.Invoke || at instanceof Instruction.BackEdge) && run.mustPause()) {
            return Interpreter.suspend(run, frame);
        } else if (at instanceof Instruction.Invoke call) {
            Frame caller = frame;
            frame = Interpreter.invoke(run, caller, call, false);
            frame.pc = frame == caller ? frame.pc + 1 : 0;
            announceFallThrough();
        } else if (at instanceof Instruction.BackEdge backEdge) {
            observer.onSafepoint(frame);
            run.step();
            jump(backEdge.target);
        } else {
            Label target = runWithinFrame(at);
            if (target == null) {
                advance();
            } else {
                jump(target);
            }
        }
        return null;
    }

    /** Runs an instruction, and gives the label that it jumps to; null if it falls through. */
    private @Nullable Label runWithinFrame(Instruction at) {
        if (at instanceof Instruction.Apply apply) {
            apply.operation.apply(run, frame, apply);
        } else if (at instanceof Instruction.Move move) {
            frame.copy(requireNonNull(move.result), frame, move.from);
        } else if (at instanceof Instruction.Branch branch) {
            return frame.getBoolean(branch.condition) == branch.when ? branch.target : null;
        } else if (at instanceof Instruction.IfSet test) {
            return frame.getReference(test.tested) != null ? test.target : null;
        } else if (at instanceof Instruction.Jump jump) {
            return jump.target;
        } else if (at instanceof Instruction.Switch choice) {
            return choice.select(frame.getLong(choice.operands[0].slot));
        } else {
            Interpreter.runRare(frame, at);
        }
        return null;
    }

    private void advance() {
        frame.pc++;
        announceFallThrough();
    }

    private void announceFallThrough() {
        int passed = statements().statementsThrough(frame.pc - 1);
        announceStatements(passed, passed - 1);
    }

    private void jump(Label target) {
        int passed = statements().statementsThrough(frame.pc);
        frame.pc = target.pc();
        announceStatements(target.nextStatement(), passed - 1);
    }

    /**
     * Reports the statements that start at the frame's instruction.
     *
     * @param previous the statement that the frame comes from; -1 if there is none
     */
    private void announceStatements(int first, int previous) {
        int end = statements().statementsThrough(frame.pc);
        for (int statement = first; statement < end; statement++) {
            int before = statement == first ? previous : statement - 1;
            if (before < 0 || line(before) != line(statement) || (statement == end - 1 && repeatsLine(statement))) {
                run.depth(frame.depth);
                observer.onLine(frame, statements().position(statement));
            }
        }
    }

    /** Tells whether a statement is the back edge of a loop that lies on one line, where no change of line marks a pass. */
    private boolean repeatsLine(int statement) {
        if (!(frame.current() instanceof Instruction.BackEdge backEdge)) {
            return false;
        }
        for (int other = backEdge.target.nextStatement(); other < statement; other++) {
            if (line(other) != line(statement)) {
                return false;
            }
        }
        return true;
    }

    private int line(int statement) {
        return frame.closure.code.source.line(statements().position(statement));
    }

    private DebugInfo statements() {
        return frame.closure.code.debugInfo;
    }
}
