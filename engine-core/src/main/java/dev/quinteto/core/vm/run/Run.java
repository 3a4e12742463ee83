package dev.quinteto.core.vm.run;

import dev.quinteto.HostAccess;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.engine.Script;
import dev.quinteto.core.engine.Task;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.error.Signal;
import dev.quinteto.core.limits.ClockSampler;
import dev.quinteto.core.vm.Calls;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.io.Devices;
import dev.quinteto.core.vm.io.GrantedFiles;
import dev.quinteto.core.vm.io.Input;
import dev.quinteto.core.vm.io.Output;
import dev.quinteto.core.vm.settings.Mode;
import dev.quinteto.core.vm.settings.Settings;
import java.util.function.Supplier;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * All that changes during one entry from Java: an eval, a call, or a slice of a task. It belongs to one thread, and is
 * passed as an argument. A run that the host starts inside another carries on its counts, and hands them back.
 */
public final class Run extends EngineMeter {
    /**
     * How many small frames of bytecode fit, with room to spare, in a Java stack of 512 kB. Deeper calls go on in the
     * interpreter's heap frames, so recursion does not depend on the stack's size.
     */
    private static final int MAX_BYTECODE_DEPTH = 1_200;

    /** What the Java frames between a run and one nested in it take of that. */
    private static final int NESTED_RUN_DEPTH = 10;

    public final Settings settings;
    public final ScriptContext context;
    public final HostAccess hostAccess;

    /** The deepest call that may run as bytecode. It shrinks while other Java frames take up the stack. */
    public int bytecodeDepth;

    /** The calls under way, as of the running operation. */
    public int depth;

    /** Whether only the interpreter's heap frames lie between the running operation and a task's {@code resume}. */
    public boolean pausable;

    public final @Nullable Run parent;

    /** The task that this run is a slice of, if any. */
    private @Nullable Task task;

    public @Nullable Script compiledScript;

    public int hostCallsUntilClock = ClockSampler.MAX_UNTIMED_CALLS;

    private int cancellationsAtStart;

    /** As {@link #cancellationsAtStart}, but no match if a task or a parent can be cancelled too. */
    private int quietCancellations;

    private int exitCode;
    private @Nullable RunResources belongings;
    private @Nullable Object token;

    Run(Runner runner, ScriptContext context, Settings settings, @Nullable Run parent) {
        super(runner, settings.quota());
        this.context = context;
        this.settings = settings;
        this.hostAccess = settings.hostAccess();
        this.parent = parent;
        this.cancellationsAtStart = runner.cancellations;
        this.quietCancellations = cancellationsAtStart - (parent == null ? 0 : 1);
        if (parent != null) {
            continueFrom(parent);
            depth = parent.depth;
            hostCallsUntilClock = 0;
            bytecodeDepth = parent.bytecodeDepth - NESTED_RUN_DEPTH;
        } else {
            bytecodeDepth = settings.mode() == Mode.INTERPRET ? -1 : Math.min(MAX_BYTECODE_DEPTH, quota().callDepth());
        }
    }

    public RunResources belongings() {
        if (belongings == null) {
            belongings = new RunResources();
        }
        return belongings;
    }

    public Output output() {
        RunResources own = belongings();
        if (own.output == null) {
            own.output = new Output(this, context.getWriter());
        }
        return own.output;
    }

    public Output errorOutput() {
        RunResources own = belongings();
        if (own.errorOutput == null) {
            own.errorOutput = new Output(this, context.getErrorWriter());
        }
        return own.errorOutput;
    }

    public Input input() {
        RunResources own = belongings();
        if (own.input == null) {
            own.input = new Input(this, context.getReader());
        }
        return own.input;
    }

    public void flush() {
        if (belongings != null) {
            belongings.flush();
        }
        if (parent != null) {
            parent.flush();
        }
    }

    public GrantedFiles files() {
        return new GrantedFiles(this, settings.files());
    }

    /** The console and the clock. */
    public Devices devices() {
        return new Devices(this, runner.options);
    }

    /** This run's resource of a class, made now if there is none. A task keeps its resources from slice to slice. */
    public <T extends Resource> T resource(Class<T> type, Supplier<T> maker) {
        T resource = findResource(type);
        if (resource == null) {
            resource = maker.get();
            belongings().resources.add(resource);
        }
        return resource;
    }

    public <T extends Resource> @Nullable T findResource(Class<T> type) {
        return belongings == null ? null : belongings.findResource(type);
    }

    /** The run that waits for Java while Java has started this one. */
    public @Nullable Run parent() {
        return parent;
    }

    /**
     * The script that this run evaluates, if the host has compiled it and so may run it again. No script value refers
     * to it, so unlike its code it can be a weak key to state that must not outlast it.
     */
    public @Nullable Script compiledScript() {
        return compiledScript;
    }

    /** Calls a value from inside an operation. No task can pause until it returns, so prefer a call in the IR. */
    public Object call(Language language, Object callee, Object[] arguments) {
        boolean wasPausable = pausable;
        int callerDepth = depth;
        pausable = false;
        try {
            return Calls.call(this, language, callee, arguments, callerDepth);
        } finally {
            pausable = wasPausable;
            depth = callerDepth;
        }
    }

    /**
     * Gives what to throw when the host has returned {@code ScriptTask.PAUSE}. The running instruction is then cut
     * short, and its result will be the value that the task is resumed with, converted by the language. So an operation
     * that calls the host must give the host's result as it is.
     */
    public RuntimeException pause() {
        return pausable
                ? new Signal.Pause()
                : new ScriptError("the host asked for a pause, but only a task can pause, and not under Java code");
    }

    public int exitCode() {
        return exitCode;
    }

    public void exitCode(long code) {
        exitCode = (int) (code & 0xFF);
    }

    /** Makes calls that Java makes to a function's engine, on this thread, part of this run too. */
    public void share(Closure function) {
        Runner other = function.environment.runner;
        if (other != runner) {
            ties().join(other);
        }
    }

    /** Stands for this run in caches that outlive it. */
    public Object token() {
        if (token == null) {
            token = new Object();
        }
        return token;
    }

    public boolean hasToken(Object other) {
        return token == other;
    }

    public Ties ties() {
        RunResources own = belongings();
        if (own.ties == null) {
            own.ties = new Ties(this);
        }
        return own.ties;
    }

    public void becomeSliceOf(Task owner) {
        task = owner;
        quietCancellations = cancellationsAtStart - 1;
    }

    /** This follows each call of Java, so the usual case is as short as can be. */
    @Override
    public void checkCancellation() {
        if (runner.cancellations != quietCancellations || Thread.currentThread().isInterrupted()) {
            checkEachCause();
        }
    }

    private void checkEachCause() {
        if (runner.cancellations != cancellationsAtStart || (task != null && task.isCancelled())) {
            throw cancelled();
        }
        if (parent != null) {
            parent.checkCancellation();
        } else if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
    }

    static ScriptError cancelled() {
        return new ScriptError(Kind.CANCELLED, "the script was cancelled", null);
    }

    static ScriptError interrupted() {
        return new ScriptError(Kind.CANCELLED, "the script's thread was interrupted", null);
    }

    void close(boolean pausing) {
        if (belongings != null) {
            belongings.close(this, pausing);
        }
    }
}
