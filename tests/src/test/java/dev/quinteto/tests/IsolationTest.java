package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertCollected;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static javax.script.ScriptContext.ENGINE_SCOPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptTask;
import java.io.StringWriter;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntSupplier;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;

/** Nested evals, threads, and what stays reachable. */
class IsolationTest {
    private static final int THREADS = 4;

    @EachLanguage
    void evalsNestWithoutDisturbingTheOuterOne(Dialect dialect) throws ScriptException {
        StringWriter output = new StringWriter();
        StringWriter innerOutput = new StringWriter();
        QuintetoEngine engine = dialect.builder().output(output).build();
        ScriptContext inner = new SimpleScriptContext();
        inner.setWriter(innerOutput);
        engine.put("nested", (Callable<Object>) () -> {
            assertThrows(QuintetoException.class, () -> engine.eval(dialect.failing()));
            engine.eval(dialect.assign("x", "x + 10"));
            return engine.eval(lines(dialect.declare("x", "100"), dialect.print("\"inner\""), "x"), inner);
        });
        String source = lines(
                dialect.declare("x", "1"),
                dialect.print("\"before\""),
                dialect.declare("y", "nested()"),
                dialect.print("\"after\""),
                "x + y");
        assertNumber(111, engine.eval(source));
        assertEquals("before\nafter\n", output.toString());
        assertEquals("inner\n", innerOutput.toString());
    }

    @EachLanguage
    void aNestedCallSharesForeignBindingsWithTheOuterRun(Dialect dialect) throws ScriptException {
        for (String mode : List.of("interpret", "compile")) {
            QuintetoEngine engine = dialect.engine();
            Bindings bindings = new SimpleBindings(new HashMap<>(Map.of("quinteto.mode", mode)));
            bindings.put("nested", (Callable<Object>) () -> engine.eval("bump()", bindings));
            String source = lines(
                    dialect.declare("n", "0"),
                    dialect.function("bump", "", "n", dialect.increment("n")),
                    dialect.loop("n < 10", dialect.assign("n", "n + 2"), dialect.statement("nested()")),
                    "bump()");
            assertNumber(13, engine.eval(source, bindings));
            assertNumber(13, bindings.get("n"));
        }
    }

    @Test
    void callbacksAndTasksKeepTheForeignBindingsThatTheyNeed() throws Exception {
        List<IntSupplier> callbacks = new ArrayList<>();
        List<ScriptTask> tasks = new ArrayList<>();
        for (Dialect dialect : Dialect.values()) {
            QuintetoEngine engine = dialect.engine();
            for (String last : List.of("keep(f)", "0")) {
                engine.setBindings(new SimpleBindings(), ENGINE_SCOPE);
                engine.put("keep", (Registry) callbacks::add);
                engine.eval(lines(dialect.declare("n", "7"), dialect.function("seven", "", "n")));
                engine.put("f", engine.get("seven"));
                engine.eval(last);
            }
            tasks.add(engine.start("seven"));
            engine.setBindings(engine.createBindings(), ENGINE_SCOPE);
        }
        assertCollected(List.of(new WeakReference<>(new Object())));
        assertEquals(35, callbacks.stream().mapToInt(IntSupplier::getAsInt).sum());
        for (ScriptTask task : tasks) {
            assertTrue(task.resume(100));
            assertNumber(7, task.result());
        }
    }

    public interface Registry {
        void add(IntSupplier callback);
    }

    @EachLanguage
    void aCompiledScriptIsReentrant(Dialect dialect) throws ScriptException {
        CompiledScript compiled = dialect.engine().compile(lines(dialect.declare("mine", "n"), "again(mine) + mine"));
        HostFunction again = new HostFunction() {
            @Override
            public Object call(Object... arguments) throws ScriptException {
                int n = ((Number) arguments[0]).intValue();
                return n == 0 ? 0 : compiled.eval(new SimpleBindings(new HashMap<>(Map.of("n", n - 1, "again", this))));
            }
        };
        assertNumber(10, compiled.eval(new SimpleBindings(Map.of("n", 4, "again", again))));
    }

    @EachLanguage
    void oneCompiledScriptServesManyThreads(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        CompiledScript compiled = engine.compile(counting(dialect));
        onThreads(THREADS, id -> {
            for (int round = 0; round < 100; round++) {
                Bindings bindings = round % 2 == 0 ? engine.createBindings() : new SimpleBindings();
                bindings.put("id", id);
                bindings.put("player", id % 2 == 0 ? new Player() : Map.of("gold", 5));
                assertNumber(100 + id + 5, compiled.eval(bindings));
            }
        });
    }

    @EachLanguage
    void twoEnginesOnTwoThreadsSeeNothingOfEachOther(Dialect dialect) throws Exception {
        onThreads(2, id -> {
            StringWriter output = new StringWriter();
            QuintetoEngine engine = dialect.builder().output(output).build();
            engine.put("id", id);
            engine.put("player", new Player());
            for (int round = 0; round < 30; round++) {
                assertNumber(100 + id + 5, engine.eval(counting(dialect)));
                engine.eval(lines(dialect.declare("only" + id, "1"), dialect.print("\"" + id + "\"")));
            }
            assertEquals((id + "\n").repeat(30), output.toString());
            assertThrows(QuintetoException.class, () -> engine.eval("only" + (1 - id)));
        });
    }

    private static String counting(Dialect dialect) {
        return lines(
                dialect.declare("n", "0"),
                dialect.function("bump", "", "n + id + player.gold", dialect.increment("n")),
                dialect.loop("n < 99", dialect.statement("bump()")),
                "bump()");
    }

    private interface Work {
        void perform(int id) throws Exception;
    }

    private static void onThreads(int count, Work work) throws InterruptedException, ExecutionException {
        CyclicBarrier start = new CyclicBarrier(count);
        List<FutureTask<Void>> tasks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int id = i;
            tasks.add(new FutureTask<>(() -> {
                start.await();
                work.perform(id);
                return null;
            }));
            new Thread(tasks.get(i)).start();
        }
        for (FutureTask<Void> task : tasks) {
            task.get();
        }
    }

    @Test
    void nothingOfADroppedEngineStaysReachable() throws Exception {
        List<Reference<?>> dropped = new ArrayList<>();
        for (Dialect dialect : Dialect.values()) {
            dropped.addAll(useEngine(dialect));
        }
        assertCollected(dropped);
    }

    private static List<Reference<?>> useEngine(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        Player player = new Player();
        engine.getBindings(ENGINE_SCOPE).putAll(Map.of("quinteto.mode", "compile", "id", 1, "player", player));
        engine.eval(lines(dialect.function("getAsInt", "", "1"), counting(dialect)));
        assertEquals(1, engine.getInterface(IntSupplier.class).getAsInt());
        return List.of(
                new WeakReference<>(engine), new WeakReference<>(player), new WeakReference<>(engine.get("bump")));
    }

    @Test
    void anEngineKeepsNothingOfForeignBindingsThatTheHostDrops() throws ScriptException {
        List<CompiledScript> kept = new ArrayList<>();
        List<Reference<?>> dropped = new ArrayList<>();
        for (Dialect dialect : Dialect.values()) {
            CompiledScript compiled =
                    dialect.engine().compile(lines(dialect.assign("copy", "player"), counting(dialect)));
            kept.add(compiled);
            dropped.addAll(useBindings(compiled));
        }
        try {
            assertCollected(dropped);
        } finally {
            Reference.reachabilityFence(kept);
        }
    }

    private static List<Reference<?>> useBindings(CompiledScript compiled) throws ScriptException {
        Bindings bindings = new SimpleBindings();
        // As in many hosts, a value refers back to its Bindings.
        Map<String, Object> player = new HashMap<>(Map.of("gold", 5, "owner", bindings));
        bindings.putAll(Map.of("id", 1, "player", player, "copy", 0));
        for (int i = 0; i < 30; i++) {
            compiled.eval(bindings);
        }
        return List.of(new WeakReference<>(bindings), new WeakReference<>(player));
    }
}
