package dev.quinteto.core.engine;

import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptTask;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.vm.Calls;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.interpreter.Interpreter;
import dev.quinteto.core.vm.interpreter.PausedFrames;
import dev.quinteto.core.vm.interpreter.Suspension;
import dev.quinteto.core.vm.memory.TaskMemory;
import dev.quinteto.core.vm.run.FunctionJob;
import dev.quinteto.core.vm.run.Invocation;
import dev.quinteto.core.vm.run.Resource;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.lang.ref.Reference;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** A call that runs in slices. Between them it is only its heap frames; see {@link Suspension}. */
public final class Task extends FunctionJob implements ScriptTask {
    private final Runner runner;
    private final int depth;
    private final @Nullable Bindings foreignBindings;
    private final @Nullable Bindings creationBindings;

    /** Setting and clearing this flag also hands the frames safely from one thread to the next. */
    private final AtomicBoolean running = new AtomicBoolean();

    private @Nullable Object @Nullable [] arguments;
    private @Nullable Frame paused;
    private List<Resource> resources = List.of();
    private final TaskLocals locals;
    private final Memory memory = new Memory();
    private long slice;
    private @Nullable Object resumeValue;
    private @Nullable Object result;
    private volatile long steps;
    private volatile boolean waiting;
    private volatile boolean returned;
    private volatile boolean cancelled;

    private volatile @Nullable QuintetoException failure;

    public Task(Runner runner, Closure function, @Nullable Object[] arguments) {
        this(runner, function, arguments, 1);
    }

    /** The depth is 0 for a top level, which is no call. */
    Task(Runner runner, Closure function, @Nullable Object[] arguments, int depth) {
        super(function, runner.namespace(runner.context()));
        this.depth = depth;
        this.runner = runner;
        this.locals = new TaskLocals(function.environment);
        this.foreignBindings = function.environment.namespace.foreignBindings();
        this.creationBindings = runner.context().getBindings(ScriptContext.ENGINE_SCOPE);
        this.arguments = arguments.clone();
    }

    @Override
    public boolean resume(long steps) throws QuintetoException {
        return resume(steps, null);
    }

    @Override
    public boolean resume(long steps, @Nullable Object value) throws QuintetoException {
        if (steps < 0) {
            throw new IllegalArgumentException("a slice cannot have " + steps + " steps");
        }
        if (!running.compareAndSet(false, true)) {
            throw new IllegalStateException("the task is running");
        }
        try {
            if (failure != null) {
                throw failure;
            }
            if (!returned) {
                runSlice(steps, value);
            }
            return returned;
        } finally {
            running.set(false);
        }
    }

    private void runSlice(long sliceSteps, @Nullable Object value) throws QuintetoException {
        slice = sliceSteps;
        resumeValue = value;
        try {
            result = runner.execute(this);
            returned = !isPaused();
        } catch (QuintetoException e) {
            failure = e;
            throw e;
        } catch (Error e) {
            failure = new ScriptError("the host failed")
                    .toException(source(), position(), runner.locale(runner.context()));
            throw e;
        } finally {
            Reference.reachabilityFence(foreignBindings);
            Reference.reachabilityFence(creationBindings);
            resumeValue = null;
            waiting = failure == null && paused != null && paused.isWaiting();
            if (returned || failure != null) {
                paused = null;
                resources = List.of();
            }
        }
    }

    @Override
    protected @Nullable Object perform(Run run) {
        if (arguments != null && slice == 0 && !cancelled) {
            return null;
        }
        long stepsBefore = run.steps();
        run.beginSlice(this, slice, resources);
        try {
            Object outcome = paused == null ? begin(run) : goOn(run, paused);
            run.pausable(false);
            Suspension suspension = run.suspension();
            if (suspension == null) {
                return function.resultToJava(run, outcome);
            }
            paused = suspension.finish();
            resources = run.resourcesToKeep();
            locals.save();
            if (run.quota().limitsRetention()) {
                PausedFrames.clearDeadRegisters(paused);
            }
            memory.notePause(run, function.environment.namespace.ledger(), PausedFrames.stackBytes(paused));
            return null;
        } finally {
            steps = steps() + run.steps() - stepsBefore;
        }
    }

    private Object begin(Run run) {
        @Nullable Object[] given = Invocation.orNone(arguments);
        arguments = null;
        run.pollSafepoint();
        Object[] values = function.argumentsFromJava(run, given);
        run.pausable(true);
        return Calls.enter(run, function, values, run.depth() + depth);
    }

    private Object goOn(Run run, Frame frame) {
        paused = null;
        locals.restore(run);
        run.pausable(true);
        return Interpreter.resume(run, frame, resumeValue);
    }

    @Override
    protected boolean isPaused() {
        return paused != null || arguments != null;
    }

    @Override
    public boolean isWaiting() {
        return waiting && !cancelled;
    }

    @Override
    public boolean isDone() {
        return returned || cancelled || failure != null;
    }

    @Override
    public @Nullable Object result() {
        if (!returned) {
            throw new IllegalStateException(
                    isDone() ? "the task failed or was cancelled" : "the task has not finished", failure);
        }
        return result;
    }

    @Override
    public long steps() {
        return steps;
    }

    @Override
    public void cancel() {
        cancelled = true;
        runner.noteCancelledTask();
    }

    @Override
    protected TaskMemory taskMemory() {
        return memory;
    }

    private final class Memory extends TaskMemory {
        private static final int TASK_BYTES = 200;

        @Override
        protected boolean isDone() {
            return Task.this.isDone();
        }

        @Override
        protected boolean isRunning() {
            return running.get();
        }

        @Override
        protected void measure(Footprint footprint) {
            Frame innermost = paused;
            if (innermost != null) {
                footprint.addBytes(TASK_BYTES);
                PausedFrames.measure(innermost, footprint);
                footprint.addAll(resources);
                locals.measure(footprint);
            }
        }
    }
}
