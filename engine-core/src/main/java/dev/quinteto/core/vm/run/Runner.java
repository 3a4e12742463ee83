package dev.quinteto.core.vm.run;

import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.error.Signal;
import dev.quinteto.core.limits.Limit;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.limits.Quota;
import dev.quinteto.core.source.CompileError;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.PassThroughCache;
import dev.quinteto.core.vm.instrument.Coverage;
import dev.quinteto.core.vm.instrument.DebugHook;
import dev.quinteto.core.vm.instrument.Probe;
import dev.quinteto.core.vm.interpreter.JitCompiler;
import dev.quinteto.core.vm.memory.HeapReserve;
import dev.quinteto.core.vm.run.ThreadStates.ThreadState;
import dev.quinteto.core.vm.scope.Context;
import dev.quinteto.core.vm.scope.Mirror;
import dev.quinteto.core.vm.scope.Namespace;
import dev.quinteto.core.vm.scope.ScriptBindings;
import dev.quinteto.core.vm.scope.WeakIdentityMap;
import dev.quinteto.core.vm.settings.Mode;
import dev.quinteto.core.vm.settings.Settings;
import dev.quinteto.core.vm.settings.SettingsReader;
import dev.quinteto.spi.EngineOptions;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** The part of an engine that opens and closes runs. It is the one door between Java and script code. */
public final class Runner {
    public final Language language;
    public final PassThroughCache passThrough;
    public final HostInterop host;
    public final JitCompiler compiler;
    final EngineOptions options;
    final HeapReserve heapReserve = new HeapReserve();

    /** How often the host has cancelled. A run stops when this differs from what it was at the start. */
    volatile int cancellations;

    /**
     * Counts cancellations, of the engine or a task, and changes of {@link #debugHook}, so that a poll reads one field
     * for all.
     */
    volatile int notices;

    volatile @Nullable DebugHook debugHook;

    private final Settings builderSettings;
    private final ThreadStates threads = new ThreadStates();
    private final WeakIdentityMap<Bindings, Object> mirrors = new WeakIdentityMap<>();

    /** There are few services, and each use of a host's container asks for one, so a scan beats a hash table. */
    private volatile Object[] services = {};

    private volatile ScriptContext context;
    private volatile int exitCode;
    private volatile @Nullable Coverage coverage;
    private volatile @Nullable Probe probe;

    public Runner(Language language, EngineOptions options, HostInterop host, JitCompiler compiler) {
        this.host = host;
        this.compiler = compiler;
        this.language = language;
        this.passThrough = new PassThroughCache(language);
        this.options = options;
        this.builderSettings = SettingsReader.ofBuilder(options);
        this.context = new Context(options);
    }

    public ScriptContext context() {
        return context;
    }

    public void context(ScriptContext newDefault) {
        context = newDefault;
    }

    /** The top-level names of a context. */
    public Namespace namespace(ScriptContext of) {
        Bindings bindings = of.getBindings(ScriptContext.ENGINE_SCOPE);
        if (bindings instanceof ScriptBindings own) {
            return own.namespace();
        }
        return bindings == null ? new Namespace() : Mirror.of(bindings, mirrors, threads.current().run);
    }

    /** This engine's singleton of a final class, such as a cache that must not be static. Threads share it. */
    public <T> T service(Class<T> type, Supplier<T> maker) {
        T known = findService(type);
        return known != null ? known : addService(type, maker);
    }

    private <T> @Nullable T findService(Class<T> type) {
        for (Object service : services) {
            if (service.getClass() == type) {
                return type.cast(service);
            }
        }
        return null;
    }

    private synchronized <T> T addService(Class<T> type, Supplier<T> maker) {
        T addedMeanwhile = findService(type);
        if (addedMeanwhile != null) {
            return addedMeanwhile;
        }
        T service = maker.get();
        Object[] grown = Arrays.copyOf(services, services.length + 1);
        grown[grown.length - 1] = service;
        services = grown;
        return service;
    }

    /** The meter that a live view charges when Java uses it: this thread's run, or one without limits if there is none. */
    public Meter meter() {
        Run run = threads.current().run;
        return run != null ? run : new EngineMeter(this, Quota.DEFAULT);
    }

    /** Tells whether a run that started now would have the library. With malformed settings no run would start. */
    public boolean hasLibrary() {
        return settingsOutsideRun().library();
    }

    /** The setting for work outside any run, such as a store by the host in a live view. */
    boolean hasExactDecimals() {
        return settingsOutsideRun().exactDecimals();
    }

    /** A malformed setting is reported by the next run, where the error has a place. */
    private Settings settingsOutsideRun() {
        try {
            return SettingsReader.read(options, builderSettings, context, null, null);
        } catch (ScriptError malformed) {
            return Settings.defaults(Locale.ENGLISH);
        }
    }

    public synchronized void cancel() {
        cancellations++;
        notices++;
    }

    /** Makes the runs under way look at their task at the next poll, since one of those has been cancelled. */
    public synchronized void noteCancelledTask() {
        notices++;
    }

    /** Sets or clears the debugger. Runs that are under way notice at their next safepoint poll. */
    public synchronized void debugHook(@Nullable DebugHook hook) {
        debugHook = hook;
        notices++;
    }

    public int exitCode() {
        return exitCode;
    }

    /** Counts the lines of the sources that are compiled from now on. */
    public void coverage(Coverage counts) {
        coverage = counts;
    }

    public @Nullable Coverage coverage() {
        return coverage;
    }

    public void attach(Probe newProbe) {
        probe = newProbe;
    }

    public boolean isProbed() {
        return probe != null;
    }

    /** Makes this engine see a run of another engine as the current thread's, unless the thread has one here already. */
    boolean join(Run run) {
        ThreadState thread = threads.current();
        boolean idle = thread.run == null;
        if (idle) {
            thread.run = run;
        }
        return idle;
    }

    void leave() {
        threads.current().run = null;
    }

    /** Does a job in a run of its own, nested in the run that this thread has under way, if there is one. */
    public @Nullable Object execute(Job job) throws QuintetoException {
        ThreadState thread = threads.current();
        Run outer = thread.run;
        Run run = open(job, outer);
        run.creationScope = job.creationScope();
        thread.run = run;
        try {
            return complete(job, run);
        } finally {
            thread.run = outer;
            if (outer != null) {
                outer.continueFrom(run);
            } else {
                run.releaseOwnership();
                if (probe != null) {
                    probe.count(run);
                }
            }
        }
    }

    /** Does a job in a run that takes nothing from the run under way, which a debugger has stopped. */
    public @Nullable Object executeApart(Job job, ScriptContext chosen, Settings settings) throws QuintetoException {
        ThreadState thread = threads.current();
        Run stopped = thread.run;
        Run run = new Run(this, chosen, settings, null);
        thread.run = run;
        try {
            return complete(job, run);
        } finally {
            thread.run = stopped;
            run.releaseOwnership();
        }
    }

    private Run open(Job job, @Nullable Run outer) throws QuintetoException {
        ScriptContext given = job.context();
        if (outer != null) {
            return new Run(this, given != null ? given : outer.context, outer.settings, outer);
        }
        ScriptContext chosen = given != null ? given : context;
        return new Run(this, chosen, settings(job, chosen), null);
    }

    /** The locale for an error that arises outside any run. */
    public Locale locale(ScriptContext chosen) {
        return SettingsReader.localeOrEnglish(options, chosen);
    }

    private Settings settings(Job job, ScriptContext chosen) throws QuintetoException {
        Settings read;
        try {
            read = SettingsReader.read(options, builderSettings, chosen, job.definitionScope(), job.creationScope());
        } catch (RuntimeException malformed) {
            if (job.runsCode()) {
                throw report(job, new Run(this, chosen, Settings.defaults(locale(chosen)), null), malformed);
            }
            return Settings.defaults(locale(chosen));
        }
        return probe != null && probe.eager
                ? new Settings(
                        read.quota(),
                        Mode.EAGER,
                        read.hostAccess(),
                        read.exactDecimals(),
                        read.library(),
                        read.files(),
                        read.seed(),
                        read.locale())
                : read;
    }

    private @Nullable Object perform(Job job, Run run) {
        Object result;
        try {
            result = job.perform(run);
        } catch (Signal.Halt halt) {
            result = null;
        }
        Environment environment = job.environment();
        if (environment != null && !job.isPaused()) {
            int code = environment.language.exitCode(run, environment);
            // A volatile store costs more than a short call does.
            if (code != exitCode) {
                exitCode = code;
            }
        }
        return result;
    }

    /** Performs a job and closes its run. It reports the first failure, of the job or else of closing. */
    private @Nullable Object complete(Job job, Run run) throws QuintetoException {
        Object result = null;
        Throwable failure = null;
        try {
            run.watchMemory(job);
            result = perform(job, run);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            failure = e;
        } finally {
            try {
                run.close(failure == null && job.isPaused());
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                failure = failure == null ? e : failure;
            }
        }
        failure = settleMemory(job, run, failure);
        if (failure != null) {
            throw report(job, run, failure);
        }
        return result;
    }

    /**
     * Gives the failure to report. The limit on retained memory outranks all but a cancellation, since it is the one
     * failure that bears on later runs.
     */
    private static @Nullable Throwable settleMemory(Job job, Run run, @Nullable Throwable failure) {
        try {
            if (run.settleMemory(job, failure == null && job.isPaused())) {
                return failure;
            }
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return failure == null ? e : failure;
        }
        ScriptError excess = Limit.RETENTION.exceeded(run.quota().retainedBytes());
        if (failure instanceof ScriptError error) {
            return error.kind() == Kind.CANCELLED ? error : excess.inPlaceOf(error);
        }
        return excess;
    }

    private static QuintetoException report(Job job, Run run, Throwable failure) {
        if (failure instanceof CompileError rejection) {
            return ScriptError.rejection(rejection.problems().get(0), null, run.translator(run.runner.language));
        }
        ScriptError error = (ScriptError) Failures.of(run, failure);
        QuintetoException exception =
                error.from(run.runner.language).toException(job.source(), job.position(), run.settings.locale());
        if (run.parent != null) {
            run.parent.resources().nestedFailure = new NestedFailure(exception, error, job instanceof Invocation);
        }
        return exception;
    }
}
