package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertCollected;
import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Calls from Java reuse what they can of earlier ones, which must never show. */
class RepeatedCallsTest {
    private static final int CALLS = 3_000;

    @EachLanguage
    void eachCallHasItsOwnLimitsAndOutlivesAnEarlierCancel(Dialect dialect) throws Exception {
        QuintetoEngine engine =
                dialect.builder().limits(Limits.untrusted().withMaxSteps(100)).build();
        engine.eval(dialect.function(
                "count", "n", "i", dialect.declare("i", "0"), dialect.loop("i < n", dialect.assign("i", "i + 1"))));
        for (int i = 0; i < CALLS; i++) {
            assertNumber(90, engine.invokeFunction("count", 90));
            engine.cancel();
        }
        assertFails(Kind.LIMIT, "step", () -> engine.invokeFunction("count", 110));
        assertNumber(90, engine.invokeFunction("count", 90));
    }

    @EachLanguage
    void aFunctionThatHasReturnedKeepsNoValueAlive(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        List<WeakReference<Object>> made = new ArrayList<>();
        engine.put("quinteto.mode", "interpret");
        engine.put("make", (HostFunction) arguments -> {
            Object value = new Object();
            made.add(new WeakReference<>(value));
            return value;
        });
        engine.put("drop", (HostFunction) arguments -> 1);
        engine.put("inspect", (HostFunction) arguments -> {
            assertCollected(made);
            return made.size();
        });
        engine.eval(lines(
                dialect.function("inner", "", "drop(make())"),
                dialect.function("outer", "", "inspect(inner() + inner())")));
        assertNumber(2, engine.invokeFunction("outer"));
    }

    @EachLanguage
    void aNameThatIsCalledOftenCanBeRedefinedAndRemoved(Dialect dialect) throws Exception {
        QuintetoEngine engine = withAdd(dialect);
        engine.eval(dialect.function("add", "a, b", "a + b + 1"));
        assertNumber(4, engine.invokeFunction("add", 1, 2));
        engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("add");
        assertThrows(NoSuchMethodException.class, () -> engine.invokeFunction("add", 1, 2));
    }

    @EachLanguage
    void aNameThatIsCalledOftenIsLookedUpInNewBindings(Dialect dialect) throws Exception {
        QuintetoEngine engine = withAdd(dialect);
        assertThrows(NoSuchMethodException.class, () -> engine.invokeFunction("add", 1));
        engine.getContext().setBindings(engine.createBindings(), ScriptContext.ENGINE_SCOPE);
        assertThrows(NoSuchMethodException.class, () -> engine.invokeFunction("add", 1, 2));
    }

    @EachLanguage
    void aHotCallCanFailPrintOrStartAnother(Dialect dialect) throws Exception {
        StringWriter output = new StringWriter();
        QuintetoEngine engine =
                dialect.builder().output(new BufferedWriter(output)).build();
        engine.put("ask", (HostFunction) arguments -> switch (((Number) arguments[0]).intValue()) {
            case 1 -> throw new IOException("no answer");
            case 2 -> engine.invokeFunction("say");
            case 3 -> throw new AssertionError("a test's own");
            default -> 0;
        });
        engine.eval(lines(
                dialect.function("say", "", "9", dialect.print("\"hi\"")), dialect.function("relay", "n", "ask(n)")));
        for (int i = 0; i < CALLS; i++) {
            assertNumber(0, engine.invokeFunction("relay", 0));
        }
        assertNumber(9, engine.invokeFunction("say"));
        assertEquals("hi\n", output.toString());
        assertNumber(0, engine.invokeFunction("relay", 0));
        assertFails(Kind.RUNTIME, "no answer", () -> engine.invokeFunction("relay", 1));
        assertNumber(0, engine.invokeFunction("relay", 0));
        assertThrows(AssertionError.class, () -> engine.invokeFunction("relay", 3));
        assertNumber(0, engine.invokeFunction("relay", 0));
        assertNumber(9, engine.invokeFunction("relay", 2));
        assertEquals("hi\nhi\n", output.toString());
    }

    @Test
    void aNameThatIsPutWhileACallLooksForItIsFoundByTheNext() throws Exception {
        QuintetoEngine engine = Dialect.HASYA.engine();
        engine.eval("def f(): retorno x");
        // Stands in for another thread, at the moment when the engine scope has been searched.
        engine.setBindings(
                new SimpleBindings() {
                    @Override
                    public Object get(Object key) {
                        if (key.equals("x")) {
                            engine.put("x", 7);
                        }
                        return null;
                    }
                },
                ScriptContext.GLOBAL_SCOPE);
        assertFails(Kind.RUNTIME, "unknown name", () -> engine.invokeFunction("f"));
        engine.setBindings(null, ScriptContext.GLOBAL_SCOPE);
        assertNumber(7, engine.invokeFunction("f"));
    }

    @Test
    void aHotFunctionTakesArgumentsOfOtherTypes() throws Exception {
        assertEquals(3.5, withAdd(Dialect.HASYA).invokeFunction("add", 1, 2.5));
        assertEquals("ab", withAdd(Dialect.HEZA).invokeFunction("add", "a", "b"));
        assertEquals(BigInteger.TWO.pow(63), withAdd(Dialect.HASYA).invokeFunction("add", Long.MAX_VALUE, 1));
        QuintetoEngine typed = withAdd(Dialect.DEVANIX);
        assertFails(Kind.RUNTIME, "int", () -> typed.invokeFunction("add", 1, "b"));
    }

    @Test
    void theGlobalScopeCanComeToHideABuiltIn() throws Exception {
        for (Dialect dialect : List.of(Dialect.HEZA, Dialect.HASYA, Dialect.WARDSCRIPT)) {
            QuintetoEngine engine = dialect.engine();
            Bindings global = new SimpleBindings();
            engine.setBindings(global, ScriptContext.GLOBAL_SCOPE);
            engine.eval(dialect.function("one", "", dialect.callOfBuiltIn()));
            for (int i = 0; i < CALLS; i++) {
                assertNumber(1, engine.invokeFunction("one"));
            }
            global.put(dialect.builtIn(), (HostFunction) arguments -> 5);
            assertNumber(5, engine.invokeFunction("one"));
            global.clear();
            assertNumber(1, engine.invokeFunction("one"));
            engine.put(dialect.builtIn(), (HostFunction) arguments -> 6);
            assertNumber(6, engine.invokeFunction("one"));
        }
    }

    @EachLanguage
    void theHostsArrayOfArgumentsIsLeftAlone(Dialect dialect) throws Exception {
        Object[] arguments = new Integer[] {1, 2};
        assertNumber(3, withAdd(dialect).invokeFunction("add", arguments));
        assertArrayEquals(new Integer[] {1, 2}, arguments);
    }

    @EachLanguage
    void eachCallSeesTheObjectThatWasPutLast(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.put("counter", new Level(0));
        engine.eval(dialect.function("level", "", "counter.level"));
        for (int i = 0; i < CALLS; i++) {
            engine.put("counter", new Level(i % 200));
            assertNumber(i % 200, engine.invokeFunction("level"));
        }
        engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("counter");
        assertFails(Kind.RUNTIME, "counter", () -> engine.invokeFunction("level"));
    }

    public record Level(int level) {}

    @EachLanguage
    void neitherAThreadNorAnOldContextIsKept(Dialect dialect) throws Exception {
        QuintetoEngine engine = withAdd(dialect);
        WeakReference<Thread> thread = callOnAnotherThread(engine);
        assertCollected(List.of(thread));
        QuintetoEngine other = withAdd(dialect);
        WeakReference<Object> context = new WeakReference<>(other.getContext());
        other.setContext(new SimpleScriptContext());
        assertCollected(List.of(context));
        assertNumber(3, engine.invokeFunction("add", 1, 2));
        assertNumber(3, other.eval(dialect.statement("1 + 2")));
    }

    @EachLanguage
    void anOldContextIsNotKeptForAnotherThread(Dialect dialect) throws Exception {
        QuintetoEngine engine = withAdd(dialect);
        callOnAnotherThread(engine);
        WeakReference<Object> context = new WeakReference<>(engine.getContext());
        engine.setContext(new SimpleScriptContext());
        assertCollected(List.of(context));
        assertNumber(3, engine.eval(dialect.statement("1 + 2")));
    }

    @Test
    void aNumberTooSmallForAFloatIsRefusedHoweverHotTheCall() throws Exception {
        assertRefusedAlikeWhenHot((Scale) factor -> 1, 0.5, 1e-60);
    }

    public interface Scale {
        int by(float factor);
    }

    @Test
    void aLambdaRefusesAnotherSubtypeInTheSameWordsHoweverHotTheCall() throws Exception {
        assertRefusedAlikeWhenHot((Listener<Hit>) hit -> 1, new Hit(), new Event() {});
    }

    public interface Event {}

    public record Hit() implements Event {}

    public interface Listener<E extends Event> {
        int on(E event);
    }

    private static void assertRefusedAlikeWhenHot(Object function, Object fit, Object unfit) throws Exception {
        QuintetoEngine engine = Quinteto.builder("hasya").build();
        engine.put("host", function);
        engine.eval("def relay(x):\n    retorno host(x)\n");
        Executable refused = () -> engine.invokeFunction("relay", unfit);
        String cold = assertThrows(QuintetoException.class, refused).getMessage();
        for (int i = 0; i < CALLS; i++) {
            assertNumber(1, engine.invokeFunction("relay", fit));
        }
        assertEquals(cold, assertThrows(QuintetoException.class, refused).getMessage());
    }

    private static WeakReference<Thread> callOnAnotherThread(QuintetoEngine engine) throws Exception {
        FutureTask<Object> call = new FutureTask<>(() -> engine.invokeFunction("add", 1, 2));
        Thread thread = new Thread(call);
        thread.start();
        thread.join();
        assertNumber(3, call.get());
        return new WeakReference<>(thread);
    }

    private static QuintetoEngine withAdd(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.eval(dialect.function("add", "a, b", "a + b"));
        for (int i = 0; i < CALLS; i++) {
            assertNumber(3, engine.invokeFunction("add", 1, 2));
        }
        return engine;
    }
}
