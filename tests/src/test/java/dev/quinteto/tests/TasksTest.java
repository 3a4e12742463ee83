package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertCollected;
import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.lang.ref.WeakReference;
import java.util.List;
import javax.script.ScriptContext;
import org.junit.jupiter.api.Test;

class TasksTest {
    private static final HostFunction PAUSE = arguments -> ScriptTask.PAUSE;

    private static String counter(Dialect dialect) {
        return dialect.function(
                "count",
                "limit",
                "n",
                dialect.declare("n", "0"),
                dialect.loop("n < limit", dialect.assign("n", "n + 1")));
    }

    private static QuintetoEngine engine(Dialect dialect, String... script) throws QuintetoException {
        QuintetoEngine engine = dialect.engine();
        engine.put("ask", PAUSE);
        engine.eval(lines(script));
        return engine;
    }

    @EachLanguage
    void aSliceTakesJustItsStepsEvenInHotCode(Dialect dialect) throws Exception {
        for (Way way : Way.values()) {
            QuintetoEngine engine = engine(dialect, counter(dialect));
            way.applyTo(engine);
            for (int i = 0; i < 30; i++) {
                engine.invokeFunction("count", 200);
            }
            ScriptTask task = engine.start("count", 200);
            assertFalse(task.resume(0));
            int slices = 0;
            while (!task.resume(10)) {
                assertEquals(10L * ++slices, task.steps());
                assertThrows(IllegalStateException.class, task::result);
            }
            assertEquals(20, slices);
            assertNumber(200, task.result());
            assertTrue(task.isDone() && task.resume(10));
        }
    }

    @EachLanguage
    void aHostFunctionPausesAndIsAnsweredOnAnotherThread(Dialect dialect) throws Exception {
        ScriptTask task = engine(
                        dialect,
                        dialect.function("inner", "", "ask()"),
                        dialect.function("outer", "", "inner() + inner()"))
                .start("outer");
        assertFalse(task.resume(100));
        assertTrue(task.isWaiting());
        assertFalse(Scripts.onSmallStack(() -> task.resume(100, 40)));
        assertTrue(task.resume(100, 2));
        assertNumber(42, task.result());
    }

    @EachLanguage
    void aTaskPausesInsideAnotherLanguage(Dialect callee) throws Exception {
        for (Dialect caller : Dialect.values()) {
            QuintetoEngine other = engine(callee, callee.function("inner", "n", "ask() + n"));
            QuintetoEngine engine = caller.engine();
            engine.setBindings(other.getBindings(ScriptContext.ENGINE_SCOPE), ScriptContext.ENGINE_SCOPE);
            engine.eval(caller.function("outer", "", "inner(1) + 1"));
            ScriptTask task = engine.start("outer");
            assertFalse(task.resume(100));
            assertTrue(task.resume(100, 40));
            assertNumber(42, task.result());
        }
    }

    @EachLanguage
    void underAJavaFrameASliceRunsOnAndPauseIsAnError(Dialect dialect) throws Exception {
        QuintetoEngine engine = engine(dialect, counter(dialect), dialect.function("asking", "n", "ask()"));
        engine.put("viaJava", (HostFunction) arguments -> engine.invokeFunction((String) arguments[0], 200));
        engine.eval(lines(
                dialect.function("counting", "", "viaJava(\"count\") + count(1)"),
                dialect.function("waiting", "", "viaJava(\"asking\")")));
        ScriptTask task = engine.start("counting");
        assertFalse(task.resume(20));
        assertTrue(task.steps() > 200);
        assertTrue(task.resume(20));
        assertNumber(201, task.result());
        assertFails(Kind.RUNTIME, "pause", () -> engine.start("waiting").resume(100));
        assertFails(Kind.RUNTIME, "pause", () -> engine.invokeFunction("asking", 1));
    }

    @EachLanguage
    void limitsHoldForEachSlice(Dialect dialect) throws Exception {
        QuintetoEngine engine =
                dialect.builder().limits(Limits.defaults().withMaxSteps(50)).build();
        engine.eval(counter(dialect));
        ScriptTask task = engine.start("count", 200);
        for (int i = 0; i < 3; i++) {
            assertFalse(task.resume(50));
        }
        QuintetoException failure = assertFails(
                Kind.LIMIT, "of 50 steps", () -> engine.start("count", 200).resume(51));
        assertEquals("count", failure.scriptStack().get(0).function());
    }

    @EachLanguage
    void aCancelledTaskFailsWhereItStoodAndAlone(Dialect dialect) throws Exception {
        QuintetoEngine engine = engine(dialect, counter(dialect));
        ScriptTask task = engine.start("count", 200);
        ScriptTask other = engine.start("count", 200);
        assertFalse(task.resume(5) || other.resume(5));
        task.cancel();
        engine.cancel();
        assertTrue(task.isDone());
        QuintetoException failure = assertFails(Kind.CANCELLED, "cancelled", () -> task.resume(5));
        assertEquals("count", failure.scriptStack().get(0).function());
        assertSame(failure, assertThrows(QuintetoException.class, () -> task.resume(5)));
        assertTrue(other.resume(1_000));
    }

    @Test
    void hezasDefaultIgnoresWhatOtherTasksDidMeanwhile() throws Exception {
        QuintetoEngine engine =
                engine(Dialect.HEZA, "block f(c) ?c? as a end:a ask() default? as b -> 0 end:b -> 1 end:f");
        ScriptTask taken = engine.start("f", true);
        ScriptTask skipped = engine.start("f", false);
        assertFalse(taken.resume(10) || skipped.resume(10));
        assertTrue(taken.resume(10) && skipped.resume(10));
        assertEquals(List.of(1L, 0L), List.of(taken.result(), skipped.result()));
    }

    @Test
    void hezasFlagComesBackThoughItWasNeverSetOrWasAssigned() throws Exception {
        QuintetoEngine engine = engine(
                Dialect.HEZA, "block f() ask() -> condition end:f block g() condition = 7 ask() -> condition end:g");
        ScriptTask unset = engine.start("f");
        ScriptTask assigned = engine.start("g");
        assertFalse(unset.resume(10) || assigned.resume(10));
        engine.eval("?1? as c end:c");
        assertTrue(unset.resume(10) && assigned.resume(10));
        assertEquals(List.of(false, 7L), List.of(unset.result(), assigned.result()));
    }

    @EachLanguage
    void aTaskCannotResumeItself(Dialect dialect) throws Exception {
        QuintetoEngine engine = engine(dialect, dialect.function("f", "", "ask()"));
        ScriptTask task = engine.start("f");
        engine.put("ask", (HostFunction) arguments -> task.resume(1));
        QuintetoException failure = assertFails(Kind.RUNTIME, "running", () -> task.resume(10));
        assertInstanceOf(IllegalStateException.class, failure.getCause());
    }

    @EachLanguage
    void aDroppedTaskIsCollected(Dialect dialect) throws Exception {
        QuintetoEngine engine = engine(dialect, counter(dialect));
        assertCollected(List.of(pausedTask(engine)));
        assertThrows(NoSuchMethodException.class, () -> engine.start("count"));
    }

    private static WeakReference<ScriptTask> pausedTask(QuintetoEngine engine) throws Exception {
        ScriptTask task = engine.start("count", 200);
        assertFalse(task.resume(5));
        return new WeakReference<>(task);
    }
}
