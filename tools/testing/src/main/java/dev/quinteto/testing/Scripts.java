package dev.quinteto.testing;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Console;
import dev.quinteto.Limits;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptTask;
import dev.quinteto.core.engine.Engine;
import dev.quinteto.core.engine.Script;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.instrument.Probe;
import java.io.StringReader;
import java.io.StringWriter;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a source in every {@link Way}, each on a new engine, and asserts that all agree on output, result, error,
 * position, stack and steps. Instances are immutable.
 */
public final class Scripts {
    /** Without the timeout, which would end each way at another place on a busy machine. */
    private static final Limits USUAL_LIMITS = Limits.untrusted().withTimeout(Duration.ofMinutes(5));

    private static final int MAX_SLICE = 23;
    private static final int SMALL_STACK = 512 << 10;

    private final String language;
    private final Consumer<Quinteto.Builder> building;
    private final Consumer<QuintetoEngine> preparing;

    public Scripts(String language) {
        this(language, builder -> {}, engine -> {});
    }

    private Scripts(String language, Consumer<Quinteto.Builder> building, Consumer<QuintetoEngine> preparing) {
        this.language = language;
        this.building = building;
        this.preparing = preparing;
    }

    /** Changes the settings of each engine. */
    public Scripts with(Consumer<Quinteto.Builder> change) {
        return new Scripts(language, building.andThen(change), preparing);
    }

    public Scripts withInput(String text) {
        return with(builder -> builder.input(new StringReader(text)));
    }

    /** Prepares each engine; the place to bind a value that a script changes. */
    public Scripts prepared(Consumer<QuintetoEngine> preparation) {
        return new Scripts(language, building, preparing.andThen(preparation));
    }

    public Scripts binding(String name, @Nullable Object value) {
        return prepared(engine -> engine.put(name, value));
    }

    /** One engine, limited, seeded and with a console that does not sleep, for a test of several evals. */
    public QuintetoEngine engine() {
        return engine(new StringWriter(), new StringWriter());
    }

    private QuintetoEngine engine(StringWriter output, StringWriter errorOutput) {
        Quinteto.Builder builder = Quinteto.builder(language)
                .input(new StringReader(""))
                .output(output)
                .errorOutput(errorOutput)
                .limits(USUAL_LIMITS)
                .seed(1)
                .clock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC))
                .console(new Console() {
                    @Override
                    public void sleep(Duration duration) {}
                });
        building.accept(builder);
        QuintetoEngine engine = builder.build();
        preparing.accept(engine);
        return engine;
    }

    /** What a script that must succeed prints. */
    public String output(String source) {
        return succeeded(source).output();
    }

    /** The result of a script that must succeed. */
    public @Nullable Object result(String source) {
        return succeeded(source).result();
    }

    /** The error of a script that must fail. */
    public QuintetoException failure(String source) {
        QuintetoException failure = run(source).failure();
        assertNotNull(failure, "the script should have failed");
        return requireNonNull(failure);
    }

    /** Asserts that a script fails, in this way, on this line, with a message that holds these words. */
    public void assertFails(String source, QuintetoException.Kind kind, int line, String words) {
        QuintetoException failure = failure(source);
        assertEquals(kind + " " + line, failure.kind() + " " + failure.getLineNumber(), failure.getMessage());
        assertTrue(failure.diagnostic().message().contains(words), failure.getMessage());
    }

    /** Runs in every way, on a thread with a 512 kB stack. */
    public Outcome run(String source) {
        return onSmallStack(() -> {
            Outcome expected = run(source, Way.INTERPRET);
            for (Way way : Way.values()) {
                if (way != Way.INTERPRET) {
                    assertAgree(expected, run(source, way), way.name(), source);
                }
            }
            return expected;
        });
    }

    /** Runs in one way only: for a script that takes long to reach a limit, or changes what the next run sees. */
    public Outcome run(String source, Way way) {
        return observe(way, engine -> engine.eval(source));
    }

    /** Runs the top level as a task. Limits hold for each slice, so the script must end by itself. */
    public Outcome runInSlices(String source, long steps) {
        return runInSlices(source, steps, Way.AUTO);
    }

    /** Runs in every way, and then in slices whose size follows from the source, and asserts that all agree. */
    public Outcome runUncutAndInSlices(String source) {
        Outcome uncut = run(source);
        // Limits start afresh with each slice, so a script that has reached one might never end.
        if (uncut.failure() == null || uncut.failure().kind() != QuintetoException.Kind.LIMIT) {
            long steps = 1L + Math.floorMod(source.hashCode(), MAX_SLICE);
            assertAgree(uncut, runInSlices(source, steps, Way.EAGER), "EAGER in slices of " + steps, source);
        }
        return uncut;
    }

    public Outcome runInSlices(String source, long steps, Way way) {
        return observe(way, engine -> {
            ScriptTask task = new Script(((Engine) engine).runner(), new Source(Source.UNNAMED, source)).start();
            for (long before = -1; !task.resume(steps); before = task.steps()) {
                assertTrue(task.steps() > before, "a slice took no step");
            }
            return task.result();
        });
    }

    static void assertAgree(Outcome expected, Outcome actual, String way, String source) {
        String problem =
                way + " differs from the interpreter on\n" + source.substring(0, Math.min(source.length(), 4_000));
        assertEquals(expected.summary(), actual.summary(), problem);
        assertEquals(expected.output(), actual.output(), problem);
        assertEquals(expected.errorOutput(), actual.errorOutput(), problem);
    }

    private interface Action {
        @Nullable
        Object perform(QuintetoEngine engine) throws QuintetoException;
    }

    private Outcome observe(Way way, Action action) {
        StringWriter output = new StringWriter();
        StringWriter errorOutput = new StringWriter();
        QuintetoEngine engine = engine(output, errorOutput);
        Probe probe = way.applyTo(engine);
        Object result = null;
        QuintetoException failure = null;
        try {
            result = action.perform(engine);
        } catch (QuintetoException e) {
            failure = e;
            assertNoFaultOfOurs(e);
        }
        return new Outcome(
                output.toString(), errorOutput.toString(), result, failure, engine.exitCode(), probe.steps());
    }

    /** The engine reports any stray Java exception as the host's, which must not hide a bug from the tests. */
    private static void assertNoFaultOfOurs(QuintetoException failure) {
        Throwable cause = failure.getCause();
        if (cause instanceof NullPointerException
                || cause instanceof ClassCastException
                || cause instanceof IndexOutOfBoundsException) {
            throw new AssertionError(failure.getMessage(), cause);
        }
    }

    private Outcome succeeded(String source) {
        Outcome outcome = run(source);
        if (outcome.failure() != null) {
            throw new AssertionError(outcome.failure().render(), outcome.failure());
        }
        return outcome;
    }

    public static <T> T onSmallStack(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "small-stack", SMALL_STACK).start();
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AssertionError failed) {
                throw failed;
            }
            throw new AssertionError(e.getCause());
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
