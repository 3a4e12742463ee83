package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptTask;
import dev.quinteto.testing.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import javax.script.ScriptContext;
import org.junit.jupiter.api.Test;

/** Tasks that pause in bytecode, and get back into it. */
class CompiledTasksTest {
    private static boolean inBytecode() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().startsWith("dev.quinteto.generated.")));
    }

    /** Two nested loops, the inner one in a function of its own, round a call of the host's {@code ask}. */
    private static String nestedLoops(Dialect dialect) {
        return lines(
                dialect.function(
                        "inner",
                        "limit",
                        "sum",
                        dialect.declare("sum", "0"),
                        dialect.declare("i", "0"),
                        dialect.loop("i < limit", dialect.assign("sum", "sum + ask(1)"), dialect.assign("i", "i + 1"))),
                dialect.function(
                        "outer",
                        "limit",
                        "last",
                        dialect.declare("last", "0"),
                        dialect.declare("i", "0"),
                        dialect.loop(
                                "i < limit",
                                dialect.assign("last", "inner(limit) + i"),
                                dialect.assign("i", "i + 1"))));
    }

    @EachLanguage
    void aTaskThatPausesAtEachHostCallStillRunsAsBytecode(Dialect dialect) throws Exception {
        List<Boolean> compiled = new ArrayList<>();
        QuintetoEngine engine = dialect.engine();
        Way.AUTO.applyTo(engine);
        engine.put("ask", (HostFunction) arguments -> {
            compiled.add(inBytecode());
            return ScriptTask.PAUSE;
        });
        engine.eval(nestedLoops(dialect));
        ScriptTask task = engine.start("outer", 70);
        while (!task.resume(1_000, 2)) {
            assertTrue(task.isWaiting());
        }
        assertNumber(2 * 70 + 69, task.result());
        assertEquals(70 * 70, compiled.size());
        assertFalse(compiled.subList(compiled.size() - 200, compiled.size()).contains(false));
    }

    @EachLanguage
    void everyWayCutsAtTheSameSteps(Dialect dialect) throws Exception {
        for (int size : List.of(1, 2, 13)) {
            List<List<Long>> cuts = new ArrayList<>();
            for (Way way : Way.values()) {
                QuintetoEngine engine = dialect.engine();
                way.applyTo(engine);
                engine.put("ask", (IntUnaryOperator) n -> n);
                engine.eval(nestedLoops(dialect));
                // This leaves code that cannot pause, which the task must replace.
                engine.invokeFunction("outer", 12);
                ScriptTask task = engine.start("outer", 12);
                List<Long> steps = new ArrayList<>();
                while (!task.resume(size)) {
                    steps.add(task.steps());
                }
                assertNumber(12 + 11, task.result());
                cuts.add(steps);
                assertEquals(cuts.get(0), steps, way + " in slices of " + size);
            }
        }
    }

    @EachLanguage
    void hotCodePausesInsideAnotherLanguage(Dialect callee) throws Exception {
        for (Dialect caller : Dialect.values()) {
            QuintetoEngine other = callee.engine();
            other.put("pause", (HostFunction) arguments -> ScriptTask.PAUSE);
            other.eval(callee.function("ask", "n", "pause() + n"));
            QuintetoEngine engine = caller.engine();
            engine.setBindings(other.getBindings(ScriptContext.ENGINE_SCOPE), ScriptContext.ENGINE_SCOPE);
            Way.EAGER.applyTo(engine);
            engine.eval(nestedLoops(caller));
            ScriptTask task = engine.start("outer", 8);
            while (!task.resume(3, 2)) {
                assertFalse(task.isDone());
            }
            assertNumber(3 * 8 + 7, task.result());
        }
    }

    @Test
    void aPauseSurvivesDeoptimizationAndARecursionTooDeepForBytecode() throws Exception {
        for (Way way : Way.values()) {
            QuintetoEngine engine = Dialect.HASYA.engine();
            way.applyTo(engine);
            engine.put("ask", (HostFunction) arguments -> ScriptTask.PAUSE);
            engine.eval("def down(n):\n    si n == 0: retorno ask()\n    retorno down(n - 1) + 1");
            for (Object answer : List.of(1L, 2L, 0.5, Long.MAX_VALUE - 2_000, 3L)) {
                ScriptTask task = engine.start("down", 1_900);
                assertFalse(task.resume(1_000_000));
                assertTrue(task.resume(1_000_000, answer));
                assertEquals(
                        answer instanceof Long whole ? (Object) (whole + 1_900) : (Object) 1_900.5,
                        task.result(),
                        way.name());
            }
        }
    }

    @Test
    void anErrorAfterAPauseHasTheWholeStack() throws Exception {
        for (Way way : Way.values()) {
            QuintetoEngine engine = Dialect.HASYA.engine();
            way.applyTo(engine);
            engine.put("door", new Door());
            engine.eval(
                    "def a():\n    retorno 10 // door.knock()\ndef b():\n    retorno a() + 1\ndef c():\n    mientras b(): pasar");
            ScriptTask task = engine.start("c");
            for (int i = 0; i < 50; i++) {
                assertFalse(task.resume(1_000, 5));
            }
            QuintetoException failure = assertThrows(QuintetoException.class, () -> task.resume(1_000, 0));
            assertEquals(
                    List.of("a:2", "b:4", "c:6"),
                    failure.scriptStack().stream()
                            .map(frame -> frame.function() + ":" + frame.line())
                            .toList());
        }
    }

    public static class Door {
        public Object knock() {
            return ScriptTask.PAUSE;
        }
    }

    @EachLanguage
    void aTaskThatItsOwnHotCallCancelsMakesNoFurtherCall(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        Way.EAGER.applyTo(engine);
        List<ScriptTask> tasks = new ArrayList<>();
        AtomicInteger calls = new AtomicInteger();
        engine.put("ask", (IntUnaryOperator) n -> {
            if (calls.incrementAndGet() == 100) {
                tasks.get(0).cancel();
            }
            return n;
        });
        engine.eval(nestedLoops(dialect));
        tasks.add(engine.start("outer", 20));
        assertEquals(
                QuintetoException.Kind.CANCELLED,
                assertThrows(QuintetoException.class, () -> tasks.get(0).resume(1_000_000))
                        .kind());
        assertEquals(100, calls.get());
    }
}
