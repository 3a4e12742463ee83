package dev.quinteto.core.vm.run;

import static java.util.Objects.requireNonNull;

import dev.quinteto.HostAccess;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.error.Signal;
import dev.quinteto.core.limits.ClockSampler;
import dev.quinteto.core.limits.OutOfLine;
import dev.quinteto.core.limits.Quota;
import dev.quinteto.core.source.Catalog;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Translator;
import dev.quinteto.core.vm.Calls;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.instrument.DebugHook;
import dev.quinteto.core.vm.interpreter.Suspension;
import dev.quinteto.core.vm.io.Devices;
import dev.quinteto.core.vm.io.GrantedFiles;
import dev.quinteto.core.vm.io.Input;
import dev.quinteto.core.vm.io.Output;
import dev.quinteto.core.vm.memory.MemoryWatch;
import dev.quinteto.core.vm.scope.Namespace;
import dev.quinteto.core.vm.scope.PendingWriteBacks;
import dev.quinteto.core.vm.scope.UnboundNames;
import dev.quinteto.core.vm.settings.Mode;
import dev.quinteto.core.vm.settings.Settings;
import java.util.List;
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

    /** How many such frames the Java code between a run and one nested in it is taken for. */
    private static final int NESTED_RUN_DEPTH = 10;

    public final Settings settings;
    public final ScriptContext context;
    public final HostAccess hostAccess;

    public final UnboundNames unboundNames;

    private int bytecodeDepth;

    private int depth;

    private boolean pausable;

    private @Nullable Suspension suspension;

    final @Nullable Run parent;

    /** As {@link Job#creationScope}. */
    @Nullable
    Namespace creationScope;

    private @Nullable ScriptTask task;
    private @Nullable DebugHook debugHook;

    private @Nullable Object compiledScriptKey;

    private final int cancellationsAtStart;
    private int noticesRead;

    /** The count of notices at which {@link #pollAfterHostCall} has nothing to do; out of its range if there is none. */
    private long uneventfulNotices;

    private int exitCode;
    private @Nullable RunResources opened;
    private @Nullable Object token;
    private @Nullable MemoryWatch memoryWatch;

    Run(Runner runner, ScriptContext context, Settings settings, @Nullable Run parent) {
        super(runner, settings.quota());
        this.context = context;
        this.settings = settings;
        this.hostAccess = settings.hostAccess();
        this.unboundNames = new UnboundNames(context);
        this.parent = parent;
        this.noticesRead = runner.notices;
        this.cancellationsAtStart = runner.cancellations;
        noteUneventful(noticesRead);
        if (parent != null) {
            continueFrom(parent);
            depth = parent.depth;
            bytecodeDepth = parent.bytecodeDepth - NESTED_RUN_DEPTH;
            debugHook = parent.debugHook;
        } else {
            bytecodeDepth = settings.mode() == Mode.INTERPRET ? -1 : Math.min(MAX_BYTECODE_DEPTH, quota().callDepth());
        }
        if (debugHook != null || runner.debugHook != null) {
            followDebugger();
        }
    }

    RunResources resources() {
        if (opened == null) {
            opened = new RunResources();
        }
        return opened;
    }

    @Override
    public boolean hasExactDecimals() {
        return settings.exactDecimals();
    }

    public Output output() {
        RunResources own = resources();
        if (own.output == null) {
            own.output = new Output(this, context.getWriter());
        }
        return own.output;
    }

    public Output errorOutput() {
        RunResources own = resources();
        if (own.errorOutput == null) {
            own.errorOutput = new Output(this, context.getErrorWriter());
        }
        return own.errorOutput;
    }

    public Input input() {
        RunResources own = resources();
        if (own.input == null) {
            own.input = new Input(this, context.getReader());
        }
        return own.input;
    }

    public void flush() {
        if (opened != null) {
            opened.flush();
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

    /** This run's resource of a class, which is made on first use. A task keeps its resources from slice to slice. */
    public <T extends Resource> T resource(Class<T> type, Supplier<T> maker) {
        T resource = findResource(type);
        if (resource == null) {
            resource = maker.get();
            resources().resources.add(resource);
        }
        return resource;
    }

    public <T extends Resource> @Nullable T findResource(Class<T> type) {
        return opened == null ? null : opened.findResource(type);
    }

    /** The Bindings whose settings a callback that this run makes will have. */
    public Namespace callbackScope() {
        return creationScope != null ? creationScope : runner.namespace(context);
    }

    /** The run whose call of Java has started this one, if there is one. */
    public @Nullable Run parent() {
        return parent;
    }

    /**
     * Stands for the script that this run evaluates, if the host has compiled it and so may run it again. No script value
     * refers to the key, so it can be the weak key of state that must not outlast the compiled script.
     */
    public @Nullable Object compiledScriptKey() {
        return compiledScriptKey;
    }

    public void compiledScriptKey(@Nullable Object key) {
        compiledScriptKey = key;
    }

    /** The script calls under way, as of the running operation. */
    public int depth() {
        return depth;
    }

    public void depth(int calls) {
        depth = calls;
    }

    /** The deepest call that may run as bytecode. */
    public int bytecodeDepth() {
        return bytecodeDepth;
    }

    /** Accounts for other Java frames that take up the stack, or with a negative count for their end. */
    public void reserveStack(int frames) {
        bytecodeDepth -= frames;
    }

    /** Whether only script frames lie between the running operation and a task's {@code resume}. */
    public boolean isPausable() {
        return pausable;
    }

    public void pausable(boolean mayPause) {
        pausable = mayPause;
    }

    /** Tells whether the task must pause before it makes a call or takes a back edge. */
    public boolean mustPause() {
        return isSliceSpent() && pausable;
    }

    /** Tells whether the interpreter must leave its loop before a call or a back edge: to pause, or for a debugger. */
    public boolean mustYield() {
        return fuel <= 0 && (debugHook != null || mustPause());
    }

    public boolean isDebugged() {
        return debugHook != null;
    }

    public @Nullable DebugHook debugHook() {
        return debugHook;
    }

    /** Drops the hook of a debugger that has left, and takes that of the engine's debugger if the run has no other. */
    public void followDebugger() {
        followDebugger(runner);
    }

    private void followDebugger(Runner engine) {
        DebugHook hook = debugHook != null && debugHook.isAttached() ? debugHook : engine.debugHook;
        boolean attached = hook != null && hook.isAttached();
        if (attached != isDebugged()) {
            // With no room on the Java stack, no call enters bytecode.
            reserveStack(attached ? MAX_BYTECODE_DEPTH + 1 : -(MAX_BYTECODE_DEPTH + 1));
        }
        debugHook = attached ? hook : null;
        pollAtEachStep(attached);
    }

    /** Tells whether the call that has just returned has only paused, so that its result is a dummy. */
    public boolean isSuspending() {
        return suspension != null;
    }

    public @Nullable Suspension suspension() {
        return suspension;
    }

    public void suspension(Suspension begun) {
        suspension = begun;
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

    /** Makes callbacks into the engine of a function, on this thread, count as part of this run. */
    public void share(Closure function) {
        Runner other = function.environment.runner;
        if (other != runner && other.join(this)) {
            resources().joinedEngines.add(other);
            if (other.debugHook != null) {
                followDebugger(other);
            }
        }
    }

    /** Stands for this run in caches that outlive it, without keeping the run alive. */
    public Object token() {
        if (token == null) {
            token = new Object();
        }
        return token;
    }

    public boolean hasToken(Object other) {
        return token == other;
    }

    public PendingWriteBacks pendingWriteBacks() {
        RunResources own = resources();
        if (own.pendingWriteBacks == null) {
            own.pendingWriteBacks = new PendingWriteBacks();
        }
        return own.pendingWriteBacks;
    }

    /** Makes this run a slice of a task, with the resources that the task had when it paused. */
    public void beginSlice(ScriptTask resumed, long steps, List<Resource> kept) {
        task = resumed;
        if (!kept.isEmpty()) {
            resources().resources.addAll(kept);
        }
        beginSlice(steps);
    }

    /** The task of which this run is a slice, if it is one. */
    public @Nullable ScriptTask task() {
        return task;
    }

    /** The resources that a pausing task keeps for its next slice. */
    public List<Resource> resourcesToKeep() {
        return opened == null ? List.of() : List.copyOf(opened.resources);
    }

    @Override
    public void checkCancellation() {
        if (runner.notices != noticesRead) {
            readNotices();
        }
        // Only a cancellation makes a task done while its slice runs.
        if (task != null && task.isDone()) {
            throw cancelled();
        }
        if (parent != null) {
            parent.checkCancellation();
        } else if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
    }

    /**
     * Polls after a call of Java from bytecode. A loop of getters inlines this many times, so the usual case,
     * in which there is no timeout and nothing has happened, is two tests.
     */
    public void pollAfterHostCall(ClockSampler clockSampler) {
        if (runner.notices != uneventfulNotices || Thread.currentThread().isInterrupted()) {
            SlowPoll.afterHostCall(this, clockSampler);
        }
    }

    private static final class SlowPoll extends OutOfLine {
        private static final long serialVersionUID = 1L;

        static void afterHostCall(Run run, ClockSampler clockSampler) {
            int notices = run.runner.notices;
            clockSampler.afterCall(run);
            run.noteUneventful(notices);
        }
    }

    /** A run with a timeout must always look at the clock, and a nested run at its parent. */
    private void noteUneventful(int notices) {
        uneventfulNotices = parent == null && quota().timeoutMillis() == Quota.UNLIMITED ? notices : Long.MIN_VALUE;
    }

    private void readNotices() {
        int notices = runner.notices;
        if (runner.cancellations != cancellationsAtStart) {
            throw cancelled();
        }
        noticesRead = notices;
        followDebugger();
    }

    static ScriptError cancelled() {
        return new ScriptError(Kind.CANCELLED, Message.of("the script was cancelled"), null);
    }

    static ScriptError interrupted() {
        return new ScriptError(Kind.CANCELLED, Message.of("the script's thread was interrupted"), null);
    }

    /** Starts the checks on memory, if there is a limit that needs them. */
    void watchMemory(Job job) {
        Quota quota = quota();
        if (quota.limitsRetention() || quota.allocatedBytes() != Quota.UNLIMITED) {
            Namespace namespace = quota.limitsRetention() ? job.namespace(this) : null;
            MemoryWatch outer = parent == null ? null : parent.memoryWatch;
            memoryWatch = new MemoryWatch(this, runner.heapReserve, namespace == null ? null : namespace.root(), outer);
            checkpoint(memoryWatch.checkpoint());
        }
    }

    @Override
    protected long passCheckpoint(long bytes) {
        MemoryWatch watch = requireNonNull(memoryWatch);
        watch.admit(this, bytes);
        return watch.checkpoint();
    }

    /** Accounts for the memory of a run that is closed, and tells whether it has kept the limit on retained memory. */
    boolean settleMemory(Job job, boolean pausing) {
        Environment environment = job.environment();
        if (!quota().limitsRetention() && environment != null && chargedBytes() > 0) {
            environment.namespace.ledger().noteUnwatchedRun();
        }
        return memoryWatch == null || memoryWatch.settle(this, pausing ? job.taskMemory() : null);
    }

    void close(boolean pausing) {
        if (opened != null) {
            opened.close(this, pausing);
        }
    }

    /** Reads the catalogs of the run's locale, for the core's messages and those of one language. */
    public Translator translator(Catalog language) {
        return Translator.of(settings.locale(), List.of(language));
    }
}
