package dev.quinteto.core.run;

import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.io.Devices;
import dev.quinteto.core.io.GrantedFiles;
import dev.quinteto.core.io.Input;
import dev.quinteto.core.io.Output;
import dev.quinteto.core.scope.Namespace;
import java.util.ArrayList;
import java.util.Iterator;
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

    /** What the Java frames between a run and one nested in it take of that. */
    private static final int NESTED_RUN_DEPTH = 10;

    public final Settings settings;
    public final ScriptContext context;

    /** The deepest call that may run as bytecode. It shrinks while other Java frames take up the stack. */
    public int bytecodeDepth;

    /** The calls under way, as of the running operation. */
    public int depth;

    /** Whether only the interpreter's heap frames lie between the running operation and a task's {@code resume}. */
    public boolean pausable;

    /** The Java function that was called last, by which the interpreter learns that a call has gone to one. */
    public @Nullable Object lastHostFunction;

    final Thread thread = Thread.currentThread();
    final @Nullable Run parent;
    final Job job;

    @Nullable
    List<Resource> resources;

    private final int cancellationsAtStart;
    private @Nullable Extras extras;
    private @Nullable Object token;
    private int exitCode;

    /** What most runs never need, kept apart so that they cost little to make. */
    private static final class Extras {
        final List<Namespace> foreignScopes = new ArrayList<>(0);
        final List<Runner> joined = new ArrayList<>(0);

        @Nullable
        Output output;

        @Nullable
        Output errorOutput;

        @Nullable
        Input input;

        @Nullable
        QuintetoException nestedException;

        @Nullable
        ScriptError nestedError;

        boolean nestedWasCall;
    }

    Run(Runner runner, ScriptContext context, Settings settings, @Nullable Run parent, Job job) {
        super(runner, settings.quota());
        this.context = context;
        this.settings = settings;
        this.parent = parent;
        this.job = job;
        this.cancellationsAtStart = runner.cancellations();
        this.bytecodeDepth = settings.mode() == Mode.INTERPRET ? -1 : Math.min(MAX_BYTECODE_DEPTH, quota().callDepth());
        if (parent != null) {
            continueFrom(parent);
            depth = parent.depth;
            bytecodeDepth = parent.bytecodeDepth - NESTED_RUN_DEPTH;
        }
    }

    public Output output() {
        Extras more = extras();
        if (more.output == null) {
            more.output = new Output(this, context.getWriter());
        }
        return more.output;
    }

    public Output errorOutput() {
        Extras more = extras();
        if (more.errorOutput == null) {
            more.errorOutput = new Output(this, context.getErrorWriter());
        }
        return more.errorOutput;
    }

    public Input input() {
        Extras more = extras();
        if (more.input == null) {
            more.input = new Input(this, context.getReader());
        }
        return more.input;
    }

    public void flush() {
        Extras more = extras;
        if (more != null && more.output != null) {
            more.output.flush();
        }
        if (more != null && more.errorOutput != null) {
            more.errorOutput.flush();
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
            if (resources == null) {
                resources = new ArrayList<>(2);
            }
            resources.add(resource);
        }
        return resource;
    }

    public <T extends Resource> @Nullable T findResource(Class<T> type) {
        if (resources != null) {
            for (int i = 0; i < resources.size(); i++) {
                if (type.isInstance(resources.get(i))) {
                    return type.cast(resources.get(i));
                }
            }
        }
        return null;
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
        return job.compiledScript();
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
        if (other != runner && other.join(this)) {
            extras().joined.add(other);
        }
    }

    /** Stands for this run in caches that outlive it. */
    public Object token() {
        if (token == null) {
            token = new Object();
        }
        return token;
    }

    /** Has foreign Bindings written when this run ends. */
    public void writeBackAtEnd(Namespace foreign) {
        List<Namespace> scopes = extras().foreignScopes;
        if (!scopes.contains(foreign)) {
            scopes.add(foreign);
        }
    }

    /** Each engine has its own mirror of foreign Bindings. In one run, only one of them at a time holds a name. */
    public void takeOver(Namespace reader, String name) {
        for (Run run = this; run != null; run = run.parent) {
            List<Namespace> scopes = run.extras().foreignScopes;
            for (int i = 0; i < scopes.size(); i++) {
                scopes.get(i).handOver(this, name, reader);
            }
        }
    }

    private boolean outerRunWritesBack(Namespace foreign) {
        for (Run run = parent; run != null; run = run.parent) {
            if (run.extras().foreignScopes.contains(foreign)) {
                return true;
            }
        }
        return false;
    }

    @Override
    protected void checkCancellation() {
        if (runner.cancellations() != cancellationsAtStart || job.isCancelled()) {
            throw cancelled();
        }
        if (parent != null) {
            parent.checkCancellation();
        } else if (thread.isInterrupted()) {
            throw interrupted();
        }
    }

    static ScriptError cancelled() {
        return new ScriptError(Kind.CANCELLED, "the script was cancelled", null);
    }

    static ScriptError interrupted() {
        return new ScriptError(Kind.CANCELLED, "the script's thread was interrupted", null);
    }

    void noteNestedFailure(QuintetoException exception, ScriptError error, boolean wasCall) {
        Extras more = extras();
        more.nestedException = exception;
        more.nestedError = error;
        more.nestedWasCall = wasCall;
    }

    /**
     * Gives the error behind an exception that has come back from the host, if it is to go on as the script's own: a
     * callback's error that the host let through, or a limit or cancellation however it was wrapped.
     */
    @Nullable
    ScriptError nestedFailure(QuintetoException exception, boolean untouched) {
        Extras more = extras();
        boolean stopsAll = exception.kind() == Kind.LIMIT || exception.kind() == Kind.CANCELLED;
        return exception == more.nestedException && (stopsAll || (untouched && more.nestedWasCall))
                ? more.nestedError
                : null;
    }

    /** Closes the resources, unless a task keeps them, and flushes. It can fail as any output can. */
    void closeStreams(boolean pausing) {
        try {
            if (resources != null) {
                closeEach(List.copyOf(resources).iterator(), pausing);
            }
        } finally {
            if (extras != null) {
                flush();
            }
        }
    }

    /** One that fails must not leave the files of the next open. */
    private void closeEach(Iterator<Resource> rest, boolean pausing) {
        if (rest.hasNext()) {
            try {
                if (pausing) {
                    rest.next().pause(this);
                } else {
                    rest.next().close(this);
                }
            } finally {
                closeEach(rest, pausing);
            }
        }
    }

    /** Lets go of other engines, and writes foreign Bindings. */
    void release() {
        Extras more = extras;
        if (more != null) {
            for (Runner other : more.joined) {
                other.leave(this);
            }
            for (Namespace scope : more.foreignScopes) {
                scope.writeBack(new EngineMeter(runner, quota().forWritingBack()), !outerRunWritesBack(scope));
            }
        }
    }

    private Extras extras() {
        if (extras == null) {
            extras = new Extras();
        }
        return extras;
    }
}
