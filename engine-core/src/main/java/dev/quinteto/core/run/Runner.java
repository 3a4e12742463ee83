package dev.quinteto.core.run;

import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.scope.Context;
import dev.quinteto.core.scope.Namespace;
import dev.quinteto.core.scope.ScriptBindings;
import dev.quinteto.core.scope.WeakIdentityMap;
import dev.quinteto.core.source.Rejection;
import dev.quinteto.spi.EngineOptions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** The part of an engine that opens and closes runs. It is the one door between Java and script code. */
public final class Runner {
    public final Language language;
    final EngineOptions options;

    private final SettingsReader settingsReader;
    private final ActiveRuns activeRuns = new ActiveRuns();
    private final AtomicInteger cancellations = new AtomicInteger();
    private final WeakIdentityMap<Bindings, Namespace> foreignScopes = new WeakIdentityMap<>();
    private final Map<Class<?>, Object> services = new ConcurrentHashMap<>();
    private volatile ScriptContext context;
    private volatile int exitCode;
    private volatile @Nullable Coverage coverage;
    private volatile @Nullable Probe probe;

    public Runner(Language language, EngineOptions options) {
        this.language = language;
        this.options = options;
        this.settingsReader = new SettingsReader(options);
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
        if (bindings == null) {
            return new Namespace();
        }
        Namespace known = foreignScopes.get(bindings);
        return known != null ? known : foreignScopes.putIfAbsent(bindings, Namespace.mirroring(bindings));
    }

    /** This engine's one object of a class, such as a cache that must not be static. Threads share it. */
    public <T> T service(Class<T> type, Supplier<T> maker) {
        Object known = services.get(type);
        return type.cast(known != null ? known : services.computeIfAbsent(type, key -> maker.get()));
    }

    /** What a live view charges when Java uses it: this thread's run, or a meter without limits outside any. */
    public Meter meter() {
        Run run = activeRuns.current();
        return run != null ? run : new EngineMeter(this, Quota.DEFAULT);
    }

    public void cancel() {
        cancellations.incrementAndGet();
    }

    int cancellations() {
        return cancellations.get();
    }

    public int exitCode() {
        return exitCode;
    }

    /** Counts the lines of the sources that are compiled from now on. */
    public void coverage(Coverage counts) {
        coverage = counts;
    }

    @Nullable
    Coverage coverage() {
        return coverage;
    }

    public void attach(Probe newProbe) {
        probe = newProbe;
    }

    public boolean isProbed() {
        return probe != null;
    }

    boolean join(Run run) {
        boolean idle = activeRuns.current() == null;
        if (idle) {
            activeRuns.replace(null, run);
        }
        return idle;
    }

    void leave(Run run) {
        activeRuns.replace(run, null);
    }

    /** Does a job in a run of its own, nested in the one that this thread has under way, if any. */
    public @Nullable Object execute(Job job) throws QuintetoException {
        Run outer = activeRuns.current();
        Run run = open(job, outer);
        Object result = null;
        Throwable failure = null;
        activeRuns.replace(outer, run);
        try {
            try {
                result = perform(job, run);
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                failure = e;
            } finally {
                failure = close(run, failure);
            }
        } finally {
            activeRuns.replace(run, outer);
            if (outer != null) {
                outer.continueFrom(run);
            } else {
                run.endTenure();
                if (probe != null) {
                    probe.count(run);
                }
            }
        }
        if (failure != null) {
            throw report(run, failure);
        }
        return result;
    }

    private Run open(Job job, @Nullable Run outer) throws QuintetoException {
        ScriptContext given = job.context();
        if (outer != null) {
            return new Run(this, given != null ? given : outer.context, outer.settings, outer, job);
        }
        ScriptContext chosen = given != null ? given : context;
        return new Run(this, chosen, settings(job, chosen), null, job);
    }

    private Settings settings(Job job, ScriptContext chosen) throws QuintetoException {
        Settings read;
        try {
            read = settingsReader.read(chosen, job.context() != null);
        } catch (RuntimeException malformed) {
            if (job.runsCode()) {
                throw report(new Run(this, chosen, Settings.DEFAULT, null, job), malformed);
            }
            return Settings.DEFAULT;
        }
        return probe != null && probe.eager
                ? new Settings(read.quota(), Mode.EAGER, read.hostAccess(), read.files(), read.seed())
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
            if (code != exitCode) {
                exitCode = code;
            }
        }
        return result;
    }

    /** Gives the first failure, of the job or else of closing. */
    private static @Nullable Throwable close(Run run, @Nullable Throwable failure) {
        try {
            try {
                run.closeStreams(failure == null && run.job.isPaused());
            } finally {
                run.release();
            }
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return failure == null ? e : failure;
        }
        return failure;
    }

    private static QuintetoException report(Run run, Throwable failure) {
        if (failure instanceof Rejection rejection) {
            return new QuintetoException(Kind.COMPILE, rejection.errors().get(0), List.of(), null);
        }
        ScriptError error = (ScriptError) Failures.of(run, failure);
        QuintetoException exception = error.toException(run.job.source(), run.job.position());
        if (run.parent != null) {
            run.parent.noteNestedFailure(exception, error, run.job instanceof Invocation);
        }
        return exception;
    }
}
