package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.limits.Limit;
import dev.quinteto.core.vm.settings.SettingsReader;
import dev.quinteto.testing.Outcome;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.io.Reader;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngineManager;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The limits as all five languages share them. What one operation of a language can do is tested in its own module. */
@Timeout(120)
class LimitsTest {
    private static final String STEPS = "quinteto.maxSteps";

    private static String endless(Dialect dialect, String... statements) {
        return dialect.loop("1 == 1", statements.length > 0 ? statements : new String[] {dialect.declare("x", "1")});
    }

    private static Scripts under(Limits limits, Dialect dialect) {
        return dialect.scripts().with(builder -> builder.limits(limits));
    }

    @EachLanguage
    void theStepLimitIsExact(Dialect dialect) {
        String script = lines(dialect.declare("n", "0"), dialect.loop("n < 200", dialect.assign("n", "n + 1")));
        long steps = dialect.scripts().run(script).steps();
        assertTrue(steps >= 200 && steps < 210, steps + " steps");
        assertEquals("", under(Limits.defaults().withMaxSteps(steps), dialect).output(script));
        assertEquals(
                "exceeded the step limit of " + (steps - 1) + " steps (quinteto.maxSteps)",
                under(Limits.defaults().withMaxSteps(steps - 1), dialect)
                        .failure(script)
                        .diagnostic()
                        .message());
    }

    @EachLanguage
    void theDepthLimitIsExactAndNeedsNoJavaStack(Dialect dialect) {
        String script = lines(dialect.function("dive", "n", "dive(n)"), dialect.statement("dive(1)"));
        for (int depth : List.of(10, 2_000, 50_000)) {
            Outcome outcome =
                    under(Limits.defaults().withMaxCallDepth(depth), dialect).run(script);
            assertEquals(
                    "exceeded the call depth limit of " + depth + " nested calls (quinteto.maxCallDepth)",
                    outcome.failure().diagnostic().message());
            assertEquals(
                    Math.min(depth + 1, 2_000), outcome.failure().scriptStack().size());
        }
    }

    @EachLanguage
    void outputUpToTheLimitStays(Dialect dialect) {
        Outcome outcome = under(Limits.defaults().withMaxOutputChars(20), dialect)
                .run(endless(dialect, dialect.print("\"four\"")));
        assertEquals("four\n".repeat(4), outcome.output());
        assertTrue(outcome.failure().getMessage().contains("20 characters (quinteto.maxOutputChars)"));
    }

    @EachLanguage
    void anEndlessInputLineIsCharged(Dialect dialect) {
        Reader endless = new Reader() {
            @Override
            public int read(char[] chars, int offset, int length) {
                Arrays.fill(chars, offset, offset + length, 'x');
                return length;
            }

            @Override
            public void close() {}
        };
        QuintetoEngine engine = dialect.builder()
                .input(endless)
                .limits(Limits.defaults().withMaxAllocatedBytes(100_000))
                .build();
        assertFails(Kind.LIMIT, "100000 bytes (quinteto.maxAllocatedBytes)", () -> engine.eval(dialect.readLine("s")));
    }

    @EachLanguage
    void aTimeoutStopsALoopAndTheEngineWorksOn(Dialect dialect) throws QuintetoException {
        for (Way way : Way.values()) {
            QuintetoEngine engine = dialect.builder()
                    .limits(Limits.defaults().withTimeout(Duration.ofMillis(30)))
                    .build();
            way.applyTo(engine);
            assertFails(Kind.LIMIT, "30 ms (quinteto.timeoutMillis)", () -> engine.eval(endless(dialect)));
            engine.put("quinteto.mode", "interpret");
            assertNumber(3, engine.eval(dialect.statement("1 + 2")));
        }
    }

    @EachLanguage
    void theClockIsReadAfterEachSlowCallOfTheHost(Dialect dialect) {
        QuintetoEngine engine = dialect.builder()
                .limits(Limits.defaults().withTimeout(Duration.ofMillis(50)))
                .build();
        int[] calls = {0};
        engine.put("slow", (HostFunction) arguments -> {
            Thread.sleep(20);
            return ++calls[0];
        });
        assertFails(Kind.LIMIT, "timeoutMillis", () -> engine.eval(endless(dialect, dialect.statement("slow()"))));
        assertTrue(calls[0] <= 3, calls[0] + " calls");
    }

    @EachLanguage
    void aMethodThatTurnsSlowIsNoticedWithinSixteenCalls(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.builder()
                .limits(Limits.defaults().withTimeout(Duration.ofSeconds(1)))
                .build();
        int[] slowCalls = {-20_000};
        engine.put("work", (HostFunction) arguments -> {
            if (++slowCalls[0] == 1) {
                Thread.sleep(1_000);
            }
            return 0;
        });
        assertFails(Kind.LIMIT, "timeoutMillis", () -> engine.eval(endless(dialect, dialect.statement("work()"))));
        assertTrue(slowCalls[0] <= 16, slowCalls[0] + " calls");
    }

    @EachLanguage
    void aMethodThatTurnsSlowIsNoticedByTheNextCallFromJava(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.builder()
                .limits(Limits.defaults().withTimeout(Duration.ofSeconds(1)))
                .build();
        int[] sleepMillis = {0};
        engine.put("work", (HostFunction) arguments -> {
            if (sleepMillis[0] > 0) {
                Thread.sleep(sleepMillis[0]);
            }
            return 0;
        });
        engine.eval(dialect.function("once", "", "work()"));
        for (int i = 0; i < 500; i++) {
            engine.invokeFunction("once");
        }
        sleepMillis[0] = 2;
        engine.invokeFunction("once");
        sleepMillis[0] = 1_001;
        assertFails(Kind.LIMIT, "timeoutMillis", () -> engine.invokeFunction("once"));
    }

    @EachLanguage
    void cancelStopsOnlyWhatIsRunning(Dialect dialect) throws Exception {
        for (Way way : Way.values()) {
            QuintetoEngine engine = dialect.engine();
            way.applyTo(engine);
            assertEquals(false, stop(dialect, engine, thread -> engine.cancel()));
            engine.cancel();
            engine.eval(lines(dialect.declare("n", "0"), dialect.loop("n < 255", dialect.assign("n", "n + 1"))));
            assertNumber(255, engine.get("n"));
        }
    }

    @EachLanguage
    void anInterruptStopsARunAndStaysSet(Dialect dialect) throws Exception {
        assertTrue(stop(dialect, dialect.engine(), Thread::interrupt));
    }

    /** Stops an endless loop from another thread, and tells whether the loop's thread was left interrupted. */
    private static boolean stop(Dialect dialect, QuintetoEngine engine, Consumer<Thread> stopper) throws Exception {
        CountDownLatch running = new CountDownLatch(1);
        engine.put("started", (Runnable) running::countDown);
        FutureTask<Boolean> run = new FutureTask<>(() -> {
            assertFails(Kind.CANCELLED, "", () -> engine.eval(lines(dialect.statement("started()"), endless(dialect))));
            return Thread.interrupted();
        });
        Thread thread = new Thread(run);
        thread.setDaemon(true);
        thread.start();
        running.await();
        stopper.accept(thread);
        return run.get();
    }

    @EachLanguage
    void nestedEvalsShareTheLimitEvenIfTheHostSwallowsIt(Dialect dialect) {
        QuintetoEngine engine =
                dialect.builder().limits(Limits.defaults().withMaxSteps(5_000)).build();
        int[] calls = {0};
        engine.put("nested", (Runnable) () -> {
            calls[0]++;
            assertThrows(QuintetoException.class, () -> engine.eval(endless(dialect)));
        });
        assertFails(Kind.LIMIT, STEPS, () -> engine.eval(endless(dialect, dialect.statement("nested()"))));
        assertEquals(1, calls[0]);
    }

    @Test
    void copiesForAnotherLanguageAreCharged() throws QuintetoException {
        QuintetoEngine owner = Dialect.DEVANIX.engine();
        owner.eval("array big[100000] of int");
        QuintetoEngine reader = Dialect.HASYA
                .builder()
                .limits(Limits.defaults().withMaxAllocatedBytes(1_000_000))
                .build();
        Bindings shared = owner.getBindings(ScriptContext.ENGINE_SCOPE);
        assertFails(Kind.LIMIT, "maxAllocatedBytes", () -> reader.eval("para i en rango(100): big", shared));
    }

    @Test
    void copiesForForeignBindingsAreBoundedAndTheRestIsStillWritten() {
        // Each of 20,000 strings is the tail of the next, so Java's copies are thousands of times the original.
        String tails = """
                before := 1, s := nil, rest := nil, i := 0;
                loop if i == 100 then exit; end j := 0;
                    loop if j == 200 then exit; end
                        s := { $char := 65, $next := s }, rest := { $data := s, $next := rest }, j := j + 1;
                    end i := i + 1;
                end
                all := { $root := rest }, after := 2;""";
        Bindings foreign = new SimpleBindings();
        QuintetoEngine engine =
                Dialect.WARDSCRIPT.builder().limits(Limits.untrusted()).build();
        assertFails(Kind.LIMIT, "", () -> engine.eval(tails, foreign));
        assertEquals(List.of(1, 2), List.of(foreign.get("before"), foreign.get("after")));
    }

    @EachLanguage
    void recursionThroughJavaEndsAsALimit(Dialect dialect) {
        QuintetoEngine engine = dialect.engine();
        engine.put("again", (HostFunction) arguments -> engine.eval(dialect.statement("again()")));
        // The stack must be able to end at any point of opening or closing a run.
        Runnable overflow =
                () -> assertFails(Kind.LIMIT, "quinteto.maxCallDepth", () -> engine.eval(dialect.statement("again()")));
        assertNumber(3, Scripts.onSmallStack(() -> {
            for (int padding = 0; padding < 40; padding++) {
                runUnder(padding, overflow);
            }
            return engine.eval(dialect.statement("1 + 2"));
        }));
    }

    @EachLanguage
    void aStackThatEndsWhileANestedEvalCompilesIsALimit(Dialect dialect) {
        QuintetoEngine engine = dialect.engine();
        String script = dialect.statement("again(" + "(".repeat(50) + "1" + ")".repeat(50) + ")");
        engine.put("again", (HostFunction) arguments -> engine.eval(script));
        Scripts.onSmallStack(() -> assertFails(Kind.LIMIT, "quinteto.maxCallDepth", () -> engine.eval(script)));
    }

    private static void runUnder(int frames, Runnable action) {
        if (frames == 0) {
            action.run();
        } else {
            runUnder(frames - 1, action);
        }
    }

    @EachLanguage
    void theBuilderWinsOverAnAttributeAndThatOverAProperty(Dialect dialect) throws Exception {
        QuintetoEngine plain = dialect.engine();
        QuintetoEngine built =
                dialect.builder().limits(Limits.defaults().withMaxSteps(300)).build();
        plain.eval(dialect.function("spin", "", "0", endless(dialect)));
        System.setProperty(STEPS, "100");
        try {
            assertFails(Kind.LIMIT, "of 100 steps", () -> plain.invokeFunction("spin"));
            plain.getContext().setAttribute(STEPS, 200, ScriptContext.ENGINE_SCOPE);
            built.put(STEPS, "200");
            assertFails(Kind.LIMIT, "of 200 steps", () -> plain.invokeFunction("spin"));
            assertFails(Kind.LIMIT, "of 300 steps", () -> built.eval(endless(dialect)));
        } finally {
            System.clearProperty(STEPS);
        }
    }

    @EachLanguage
    void eachCallFromJavaSeesTheLatestSetting(Dialect dialect) throws Exception {
        ScriptEngineManager manager = new ScriptEngineManager();
        QuintetoEngine engine = (QuintetoEngine) manager.getEngineByName(dialect.language());
        engine.eval(dialect.function("spin", "", "0", endless(dialect)));
        try {
            List<Consumer<String>> setters = List.of(
                    steps -> System.setProperty(STEPS, steps),
                    steps -> manager.put(STEPS, steps),
                    steps -> engine.put(STEPS, steps));
            int limit = 100;
            for (Consumer<String> setter : setters) {
                for (int again = 0; again < 2; again++) {
                    setter.accept(String.valueOf(++limit));
                    assertFails(Kind.LIMIT, "of " + limit + " steps", () -> engine.invokeFunction("spin"));
                }
            }
        } finally {
            System.clearProperty(STEPS);
        }
    }

    @Test
    void aMalformedSettingIsAnErrorAtEval() {
        for (String key : List.of(STEPS, "quinteto.seed", "quinteto.mode", "quinteto.hostAccess", "quinteto.files")) {
            for (Object value : List.of("", 1.5, true)) {
                QuintetoEngine engine = Dialect.HASYA.engine();
                engine.put(key, value);
                assertFails(Kind.RUNTIME, key, () -> engine.eval("1"));
            }
        }
        assertThrows(IllegalArgumentException.class, () -> Limits.defaults().withMaxSteps(-1));
    }

    /** A run skips the reading of its settings if it finds no key, so each key must be noticed when it is the only one. */
    @Test
    void eachKeyOfTheReaderTakesEffectAlone() throws IllegalAccessException {
        List<String> keys = new ArrayList<>();
        for (Field field : SettingsReader.class.getDeclaredFields()) {
            field.setAccessible(true);
            if (field.getType() == String.class && field.get(null) instanceof String key && !key.endsWith(".")) {
                keys.add(key);
            }
        }
        assertTrue(keys.contains("quinteto.mode"), keys::toString);
        for (Limit limit : Limit.values()) {
            keys.add(limit.key());
        }
        for (String key : keys) {
            QuintetoEngine engine = Dialect.HASYA.engine();
            engine.put(key, 1.5);
            assertFails(Kind.RUNTIME, key, () -> engine.eval("1"));
        }
    }

    @EachLanguage
    void aSourceOver16MiBIsRefused(Dialect dialect) throws QuintetoException {
        String sum = dialect.statement("1 + 2");
        String longest = " ".repeat((16 << 20) - sum.length()) + sum;
        assertNumber(3, dialect.engine().eval(longest));
        assertFails(Kind.COMPILE, "16 MiB", () -> dialect.engine().eval(longest + " "));
    }
}
