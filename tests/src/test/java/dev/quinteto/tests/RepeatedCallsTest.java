package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertCollected;
import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.Limits;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.FutureTask;
import javax.script.ScriptContext;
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
    void aNameThatIsCalledOftenCanBeRedefinedAndRemoved(Dialect dialect) throws Exception {
        QuintetoEngine engine = withAdd(dialect);
        engine.eval(dialect.function("add", "a, b", "a + b + 1"));
        assertNumber(4, engine.invokeFunction("add", 1, 2));
        engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("add");
        assertThrows(NoSuchMethodException.class, () -> engine.invokeFunction("add", 1, 2));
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
