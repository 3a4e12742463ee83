package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertCollected;
import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.DEVANIX;
import static dev.quinteto.tests.Dialect.HASYA;
import static dev.quinteto.tests.Dialect.HEZA;
import static dev.quinteto.tests.Dialect.WARDSCRIPT;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import dev.quinteto.core.vm.Closure;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetainedMemoryTest {
    private static final String KEY = "quinteto.maxRetainedBytes";
    private static final int LIMIT = 100_000;
    private static final Limits LIMITS = Limits.untrusted().withMaxRetainedBytes(LIMIT);

    @TempDir
    Path folder;

    @Test
    void theLimitIsUnsetUntilAskedFor() {
        assertTrue(Limits.untrusted().maxRetainedBytes().isEmpty());
        assertEquals(LIMIT, LIMITS.withMaxSteps(1).maxRetainedBytes().getAsLong());
        assertThrows(IllegalArgumentException.class, () -> LIMITS.withMaxRetainedBytes(-1));
    }

    @EachLanguage
    void theRunThatPassesTheLimitFails(Dialect dialect) throws Exception {
        Hoards hoards = new Hoards(dialect);
        QuintetoEngine engine = limited(dialect);
        engine.eval(hoards.declare());
        assertStoppedAtLimit(engine, run -> hoards.grow());
    }

    @EachLanguage
    void foreignBindingsAreBoundedToo(Dialect dialect) throws Exception {
        Hoards hoards = new Hoards(dialect);
        QuintetoEngine engine = dialect.engine();
        engine.setBindings(new SimpleBindings(), ScriptContext.ENGINE_SCOPE);
        engine.put(KEY, LIMIT);
        engine.eval(hoards.declare());
        assertStoppedAtLimit(engine, run -> hoards.grow());
        engine.eval(hoards.free());
        assertTrue(engine.retainedBytes() < 2_000);
        assertStoppedAtLimit(engine, run -> dialect.declare("name" + run + "x".repeat(500), "1"));
    }

    @EachLanguage
    void namesAndCodeCount(Dialect dialect) {
        assertStoppedAtLimit(limited(dialect), run -> dialect.declare("name" + run, "1"));
        String comment = "\n" + dialect.comment("x".repeat(5_000));
        assertStoppedAtLimit(limited(dialect), run -> dialect.function("f" + run, "a", "a + 1") + comment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            HASYA      | def wrap(a, b):\\n  def f(): retorno [a, b]\\n  retorno f\\nh = 0 | h = wrap(h, 'x' * 999)
            HASYA      | h = 0                        | def h(a = [h, rango(99)]): retorno a
            HASYA      | h = 1                        | h = h << 9999
            HASYA      | h = [Nada] * 9000     | para i en rango(@ * 99, @ * 99 + 99): h[i] = i + 0.5
            HASYA      | h = [Nada]                   | para i en rango(99): h.agregar(i + 0.5)
            HASYA      | h = [[0]]                    | h.agregar([0] * 999)\\nh[-2][0] = 999
            HEZA       | data trace h = ""            | h = "x" * 999
            WARDSCRIPT | h := nil;                    | h := {next := h, member@ := 1};
            WARDSCRIPT | h := nil; f := func: r: r := #{v := nil}; end; | f().v := [f().v, 1, 2, 3, 4, 5, 6, 7];
            ENDERLANG  | banner_pattern sign h;       | h.add("@");
            ENDERLANG  | emerald h;                   | structure S@ { emerald a; emerald b; }
            DEVANIX    | int h                        | box B@ { int a; string b }
            DEVANIX    | int h                        | array t@[99] of int
            """)
    void eachKindOfValueCounts(Dialect dialect, String setUp, String step) throws Exception {
        QuintetoEngine engine = limited(dialect);
        engine.eval(setUp.replace("\\n", "\n"));
        assertStoppedAtLimit(engine, run -> step.replace("\\n", "\n").replace("@", Integer.toString(run)));
    }

    @Test
    void unpackingAStringCounts() throws Exception {
        QuintetoEngine engine = limited(WARDSCRIPT);
        engine.put("text", "x".repeat(20_000));
        engine.eval("hoard := text; at := hoard;");
        assertStoppedAtLimit(engine, run -> new Hoards(WARDSCRIPT).times(99, "i", "at := at.$next;"));
    }

    @Test
    void modulesCount() throws Exception {
        Files.writeString(folder.resolve("m.hsy"), "l = []");
        QuintetoEngine hasya = HASYA.builder().limits(LIMITS).files(folder).build();
        assertStoppedAtLimit(hasya, run -> "importar m\nm.l.agregar('x' * 999)\nm = 0");

        Files.writeString(folder.resolve("m.ward"), "$module := {v := nil};");
        QuintetoEngine ward = WARDSCRIPT.builder().limits(LIMITS).files(folder).build();
        assertStoppedAtLimit(ward, run -> "m := import(\"m\"); m.v := [m.v, 1, 2, 3, 4, 5, 6, 7, 8, 9]; m := nil;");
    }

    @Test
    void theOnceSlotsOfACompiledScriptCount() throws Exception {
        QuintetoEngine engine = limited(WARDSCRIPT);
        CompiledScript script = engine.compile("n := #{v := nil}; n.v := [n.v, 1, 2, 3, 4, 5, 6, 7, 8, 9]; n := nil;");
        assertPassesLimit(() -> {
            for (int run = 0; run < 1_000; run++) {
                script.eval();
            }
        });
    }

    @Test
    void aTextCountsWithTheWholeArrayThatItShares() throws Exception {
        QuintetoEngine engine = HASYA.engine();
        engine.eval(
                "s = 'x' * 20000 + 'y'\ns += 'z'\nviews = []\npara i en rango(100):\n  s += 'z'\n  views.agregar(s)");
        assertRetains(40_000, 50_000, engine);
        engine.eval("s = 0\nviews = [views[0]]");
        assertRetains(40_000, 42_000, engine);
    }

    @EachLanguage
    void garbageNeverCounts(Dialect dialect) throws Exception {
        Hoards hoards = new Hoards(dialect);
        QuintetoEngine engine = limited(dialect);
        engine.eval(hoards.declare());
        for (int run = 0; run < 100; run++) {
            engine.eval(lines(dialect.function("f", "", "" + run), hoards.times(200, "i", hoards.churn("hoard"))));
        }
        assertRetains(1_000, 15_000, engine);
    }

    @EachLanguage
    void theHostsObjectsCountAsNothing(Dialect dialect) throws Exception {
        QuintetoEngine engine = limited(dialect);
        engine.put("text", "x".repeat(2 * LIMIT));
        engine.put("numbers", new long[LIMIT]);
        engine.put("list", new ArrayList<>(Collections.nCopies(LIMIT, 1)));
        engine.put("thing", new StringBuffer[LIMIT]);
        engine.put("use", (HostFunction) arguments -> 0);
        engine.eval(dialect.statement("use(text, numbers, list, thing)"));
        assertRetains(0, 1_000, engine);
    }

    @Test
    void aJavaCopyOfAnotherLanguagesValueCounts() throws Exception {
        QuintetoEngine hasya = limited(HASYA);
        QuintetoEngine devanix = limited(DEVANIX);
        devanix.setBindings(hasya.getBindings(ScriptContext.ENGINE_SCOPE), ScriptContext.ENGINE_SCOPE);
        devanix.eval("array t[1] of string");
        hasya.eval("copy = t");
        assertStoppedAtLimit(hasya, run -> "copy.agregar('x' * 999)");
    }

    @Test
    void enginesThatShareBindingsShareTheLimit() throws Exception {
        QuintetoEngine hasya = limited(HASYA);
        QuintetoEngine heza = limited(HEZA);
        Bindings shared = hasya.createBindings();
        hasya.eval("a = 'x' * 60000", shared);
        assertEquals(hasya.retainedBytes(shared), heza.retainedBytes(shared));
        heza.eval("data b = \"x\" * 60000");
        assertPassesLimit(() -> heza.eval("data b = \"x\" * 60000", shared));
    }

    @Test
    void whatWasKeptBeforeTheLimitWasSetCounts() throws Exception {
        QuintetoEngine engine = HASYA.engine();
        engine.eval("a = 'x' * 99000");
        engine.put(KEY, LIMIT);
        assertPassesLimit(() -> engine.eval("b = 'x' * 2000"));
    }

    @Test
    void theFirstRunWithForeignBindingsIsRemembered() throws Exception {
        QuintetoEngine engine = limited(HASYA);
        Bindings foreign = new SimpleBindings();
        engine.eval("a = 'x' * 45000", foreign);
        assertPassesLimit(() -> engine.eval("b = 'x' * 9000", foreign));
    }

    @Test
    void aNestedEvalIsJudgedByItsOwnBindings() throws Exception {
        QuintetoEngine engine = limited(HASYA);
        Bindings other = engine.createBindings();
        engine.put("nested", (HostFunction) arguments -> engine.eval((String) arguments[0], other));
        engine.eval("a = 'x' * 60000\nnested(\"a = 'x' * 60000\")");
        assertPassesLimit(() -> engine.eval("nested(\"b = 'x' * 60000\")"));
    }

    @EachLanguage
    void aScriptThatGoesOnHoardingGainsLittleAndCanStillFree(Dialect dialect) throws Exception {
        Hoards hoards = new Hoards(dialect);
        QuintetoEngine engine = limited(dialect);
        engine.eval(hoards.declare());
        assertStoppedAtLimit(engine, run -> hoards.grow());
        long atFirstError = engine.retainedBytes();
        for (int run = 0; run < 40; run++) {
            assertPassesLimit(() -> engine.eval(hoards.times(200, "i", hoards.grow())));
        }
        String large = dialect.function("f", "", "1") + "\n" + dialect.comment("x".repeat(2 * LIMIT));
        assertPassesLimit(() -> engine.eval(large));
        assertRetains(atFirstError, atFirstError + (128 << 10), engine);
        assertNumber(42, engine.eval(dialect.statement("6 + 36")));
        engine.eval(hoards.free());
        engine.eval(hoards.times(9, "i", hoards.grow()));
    }

    @Test
    void theSmallestStepsDoNotAddUpEither() throws Exception {
        QuintetoEngine engine = limited(HASYA);
        assertPassesLimit(() -> engine.eval("l = ['x' * 200000]\ndef hoard():\n  global l\n  mientras 1: l = [l, 1]"));
        for (int run = 0; run < 200; run++) {
            assertPassesLimit(() -> engine.invokeFunction("hoard"));
        }
        long settled = engine.retainedBytes();
        assertPassesLimit(() -> engine.invokeFunction("hoard"));
        assertEquals(settled, engine.retainedBytes());
        engine.eval("l = []");
        engine.eval("l = ['x' * 50000]");
    }

    @Test
    void emptyingAListOrRemovingItsVariableFreesIt() throws Exception {
        QuintetoEngine engine = limited(HASYA);
        assertPassesLimit(() -> engine.eval("l = rango(50000)"));
        engine.eval("l.limpiar()");
        assertPassesLimit(() -> engine.eval("l = rango(50000)"));
        engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("l");
        assertPassesLimit(() -> engine.eval("l = rango(20000)"));
    }

    @Test
    void anEndlessHoarderIsStoppedOnItsWay() {
        QuintetoEngine engine = HASYA.builder()
                .limits(Limits.defaults().withMaxRetainedBytes(LIMIT))
                .build();
        QuintetoException failure = assertPassesLimit(() -> engine.eval("l = 0\nmientras 1:\n  l = [l, 'x' * 999]"));
        assertEquals(3, failure.diagnostic().line());
        assertRetains(LIMIT, 2 << 20, engine);
    }

    @Test
    void aRunThatFailsForAnotherReasonIsJudgedToo() {
        assertPassesLimit(() -> limited(HASYA).eval("l = 'x' * 200000\n1 % 0"));
    }

    @EachLanguage
    void aPausedTaskCountsUntilItIsCancelledOrDropped(Dialect dialect) throws Exception {
        QuintetoEngine engine = limited(dialect);
        engine.eval(new Hoards(dialect).holdInLocal(20));
        List<ScriptTask> tasks = new ArrayList<>();
        assertPassesLimit(() -> {
            while (tasks.size() < 10) {
                tasks.add(paused(engine));
            }
        });
        assertFalse(tasks.get(0).resume(1_000));
        tasks.get(0).cancel();
        tasks.add(paused(engine));
        tasks.clear();
        for (int task = 0; task < 5; task++) {
            paused(engine);
        }
    }

    @Test
    void aFinishedTaskNoLongerCounts() throws Exception {
        QuintetoEngine engine = limited(HASYA);
        engine.eval("def fill():\n  l = 'x' * 50000\n  rest()\n  retorno l");
        ScriptTask task = paused(engine);
        assertRetains(50_000, 60_000, engine);
        assertTrue(task.resume(10_000));
        assertRetains(0, 10_000, engine);
        assertTrue(task.isDone());
    }

    @Test
    void aDeepStackCounts() throws Exception {
        QuintetoEngine engine = limited(HASYA);
        engine.eval("def fill(n = 1500):\n  si n == 0: rest()\n  retorno 1 + fill(n - 1)");
        assertPassesLimit(() -> paused(engine));
    }

    @Test
    void aDeadLocalKeepsNothingAlive() throws Exception {
        QuintetoEngine engine = limited(HASYA);
        List<WeakReference<Object>> made = new ArrayList<>();
        engine.put("watch", (HostFunction) arguments -> made.add(new WeakReference<>(arguments[0])));
        engine.eval("""
                def wait(): rest()
                def fill():
                    mientras 1:
                        dead = ['x' * 200000]
                        watch(dead)
                        wait()
                """);
        ScriptTask task = paused(engine);
        assertFalse(task.resume(100_000));
        assertCollected(made);
        assertTrue(task.isWaiting());
    }

    @Test
    void hotCodeKeepsNoDroppedFunctionAlive() throws Exception {
        QuintetoEngine engine = limited(HASYA);
        engine.eval("def f(a, kept = 'x' * 50000): retorno a");
        Closure f = (Closure) engine.get("f");
        List<WeakReference<Object>> dropped = List.of(new WeakReference<>(f), new WeakReference<>(f.code.source));
        f = null;
        engine.eval("def g(a): retorno f(a) + 1");
        engine.eval("def h(a): retorno g(a) + 1\npara i en rango(5000): h(i)");
        engine.eval("def f(a, kept = 'x' * 60000): retorno a");
        assertCollected(dropped);
        assertNumber(3, engine.eval("h(1)"));
    }

    @EachLanguage
    void everyModeGivesTheSameFigures(Dialect dialect) throws Exception {
        List<List<Long>> figures = new ArrayList<>();
        for (String mode : List.of("interpret", "compile")) {
            QuintetoEngine engine = limited(dialect);
            engine.put("quinteto.mode", mode);
            engine.eval(new Hoards(dialect).holdInLocal(200));
            ScriptTask task = engine.start("fill");
            List<Long> bySlice = new ArrayList<>();
            assertPassesLimit(() -> {
                while (!task.resume(17) && !task.isWaiting()) {
                    bySlice.add(engine.retainedBytes());
                }
            });
            figures.add(bySlice);
        }
        assertEquals(figures.get(0), figures.get(1));
    }

    @Test
    void aWalkSurvivesCyclesAndALongChain() throws Exception {
        QuintetoEngine engine = HASYA.engine();
        engine.eval("first = [0, 0]\nl = first\npara i en rango(1000000): l = [l, l]\nfirst[0] = l");
        assertRetains(32_000_000, 32_010_000, engine);
    }

    @Test
    void aWalkObeysTheTimeoutAndNoScriptGainsByThat() throws Exception {
        QuintetoEngine engine = HASYA.engine();
        engine.eval("l = 0\npara i en rango(50000): l = [l, l]");
        engine.put(KEY, 2_000_000);
        engine.put("quinteto.timeoutMillis", 200);
        engine.put("outstay", (HostFunction) arguments -> {
            Thread.sleep(201);
            return 0;
        });
        assertFails(Kind.LIMIT, "quinteto.timeoutMillis", () -> engine.eval("a = 'x' * 900000\noutstay()"));
        engine.put("quinteto.timeoutMillis", 60_000);
        assertPassesLimit(() -> engine.eval("b = 'x' * 900000"));
        assertFalse(engine.getBindings(ScriptContext.ENGINE_SCOPE).containsKey("b"));
    }

    @EachLanguage
    void aWalkSurvivesAnotherThreadsChanges(Dialect dialect) throws Exception {
        Hoards hoards = new Hoards(dialect);
        QuintetoEngine engine = limited(dialect);
        engine.eval(lines(hoards.declare(), hoards.holdInLocal(9)));
        CompletableFuture<?> changes = CompletableFuture.runAsync(() -> {
            try {
                for (int run = 0; run < 50; run++) {
                    engine.eval(hoards.times(9, "i", hoards.grow()) + hoards.free());
                    paused(engine).cancel();
                }
            } catch (QuintetoException | NoSuchMethodException e) {
                throw new AssertionError(e);
            }
        });
        while (!changes.isDone()) {
            assertRetains(1, LIMIT, engine);
        }
        changes.get();
    }

    private static QuintetoEngine limited(Dialect dialect) {
        QuintetoEngine engine = dialect.builder().limits(LIMITS).build();
        engine.put("rest", (HostFunction) arguments -> ScriptTask.PAUSE);
        return engine;
    }

    private static ScriptTask paused(QuintetoEngine engine) throws QuintetoException, NoSuchMethodException {
        ScriptTask task = engine.start("fill");
        assertFalse(task.resume(1_000_000));
        return task;
    }

    /** Asserts that evals succeed for as long as the Bindings are within the limit, and that the first to pass it fails. */
    private static void assertStoppedAtLimit(QuintetoEngine engine, IntFunction<String> scriptOfRun) {
        assertPassesLimit(() -> {
            for (int run = 0; run < 5_000; run++) {
                engine.eval(scriptOfRun.apply(run));
                assertRetains(0, LIMIT, engine);
            }
        });
        assertRetains(LIMIT + 1, 3 * LIMIT, engine);
    }

    private static QuintetoException assertPassesLimit(Executable action) {
        return assertFails(Kind.LIMIT, KEY, action);
    }

    private static void assertRetains(long least, long most, QuintetoEngine engine) {
        long bytes = engine.retainedBytes();
        assertTrue(bytes >= least && bytes <= most, () -> bytes + " bytes are not from " + least + " to " + most);
    }
}
