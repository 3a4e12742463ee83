package dev.quinteto.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.interpreter.CompiledCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EveryLanguageTest extends Host {
    private Future<Object> stopInTotal(Sample sample, int line, String condition) throws Exception {
        QuintetoEngine engine = load(sample);
        attach(engine);
        assertTrue(editor.breakAt(file, line, condition).isVerified());
        editor.finishConfiguration();
        Future<Object> result = inBackground(() -> engine.invokeFunction("total", 4));
        editor.awaitStop();
        return result;
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void stepsInOverAndOut(Sample sample) throws Exception {
        Future<Object> result = stopInTotal(sample, Sample.ADDING, null);
        editor.clearBreakpoints(file);

        assertEquals("step twice:3", editor.stepIn());
        assertEquals(List.of("twice:3", "total:9"), editor.stack());
        assertEquals(file.toString(), editor.frames()[1].getSource().getPath());
        assertEquals(Map.of("x", "1"), Editor.values(editor.scope("Locals")));
        assertEquals("step twice:4", editor.stepOver());
        assertEquals(Map.of("x", "1", "doubled", "2"), Editor.values(editor.scope("Locals")));
        assertEquals("step total:9", editor.stepOut());
        assertEquals("step total:10", editor.stepOver());
        assertEquals("step total:8", editor.stepOver());
        assertEquals("step total:9", editor.stepOver());
        assertEquals("step total:10", editor.stepOver());
        editor.resume();
        assertEquals(20, number(result));
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void conditionsAndEvaluationsSeeTheFrame(Sample sample) throws Exception {
        Future<Object> result = stopInTotal(sample, Sample.ADDING, sample.inThirdPass);

        assertEquals(Map.of("n", "4", "sum", "6", "i", "3"), Editor.values(editor.scope("Locals")));
        assertEquals("100", editor.scope("Top level").get("base").getValue());
        assertEquals("112", editor.evaluate("base + twice(i) + sum"));
        assertTrue(editor.failureOf("nowhere + 1").contains("nowhere"));
        assertFalse(editor.failureOf("1 +").isEmpty());

        editor.evaluate(sample.assignment);
        editor.resume();
        assertEquals(214, number(result));
    }

    /** One language will do, since the limit is the debugger's and takes seconds to reach. */
    @Test
    void anEvaluationThatNeverEndsIsStopped() throws Exception {
        Future<Object> result = stopInTotal(Sample.HASYA, Sample.ADDING, Sample.HASYA.inThirdPass);

        assertTrue(editor.failureOf("total(" + Sample.HASYA.endless() + ")").contains("limit"));
        editor.evaluate(Sample.HASYA.assignment);
        editor.resume();
        assertEquals(214, number(result));
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void stopsInFunctionsThatWereHotBeforeAttaching(Sample sample) throws Exception {
        QuintetoEngine engine = load(sample);
        for (int call = 0; call < 1_500; call++) {
            engine.invokeFunction("total", 3);
        }
        assertNotNull(CompiledCode.of(((Closure) engine.get("total")).code));
        attach(engine);
        editor.breakAt(file, Sample.DOUBLING);
        editor.finishConfiguration();

        Future<Object> result = inBackground(() -> engine.invokeFunction("total", 1));

        assertEquals("breakpoint twice:3", editor.awaitStop());
        assertEquals(List.of("twice:3", "total:9"), editor.stack());
        editor.resume();
        assertEquals(2, number(result));
    }

    @ParameterizedTest
    @EnumSource(value = Sample.class, names = "WARDSCRIPT", mode = EnumSource.Mode.EXCLUDE) // Its numbers are bytes.
    void entersALoopThatRunsAsBytecodeAndLeavesItAgain(Sample sample) throws Exception {
        QuintetoEngine engine = load(sample);
        AtomicInteger ticks = new AtomicInteger();
        CountDownLatch hot = new CountDownLatch(1);
        CompletableFuture<Void> attached = new CompletableFuture<>();
        List<Boolean> inBytecode = new ArrayList<>();
        onTick = () -> {
            int tick = ticks.incrementAndGet();
            if (tick == 10_000 || tick == 30_000) {
                inBytecode.add(isCalledFromBytecode());
                hot.countDown();
                attached.join();
            }
        };
        Future<Object> result = inBackground(() -> engine.invokeFunction("total", 30_000));
        assertTrue(hot.await(Editor.PATIENCE_SECONDS, TimeUnit.SECONDS));
        attach(engine);
        editor.breakAt(file, Sample.DOUBLING);
        editor.finishConfiguration();
        attached.complete(null);

        assertEquals("breakpoint twice:3", editor.awaitStop());
        assertEquals("10001", editor.evaluate("x"));
        assertEquals(
                "100010000",
                Editor.await(editor.request("sum + 0", "watch", editor.frames()[1].getId()))
                        .getResult());
        editor.vanish();

        assertEquals(30_000L * 30_001, number(result));
        assertEquals(List.of(true, true), inBytecode);
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void stopsInAHotTaskThatIsInMidSlice(Sample sample) throws Exception {
        QuintetoEngine engine = load(sample);
        ScriptTask task = engine.start("total", sample.endless());
        assertFalse(task.resume(20_000));
        Future<Boolean> slice = inBackground(() -> task.resume(Long.MAX_VALUE));
        attach(engine);
        editor.breakAt(file, Sample.TICKING);
        editor.finishConfiguration();

        assertEquals("breakpoint total:10", editor.awaitStop());
        task.cancel();
        assertEquals(Kind.CANCELLED, failure(slice).kind());
    }

    private static boolean isCalledFromBytecode() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("enterLoop")));
    }

    @ParameterizedTest
    @EnumSource(value = Sample.class, names = "WARDSCRIPT", mode = EnumSource.Mode.EXCLUDE) // Its numbers are bytes.
    void aTaskThatPausedBeforeAttachingIsAThread(Sample sample) throws Exception {
        QuintetoEngine engine = load(sample);
        ScriptTask task = engine.start("total", 5_000);
        assertFalse(task.resume(12_000));
        attach(engine);
        editor.breakAt(file, Sample.TICKING);
        editor.finishConfiguration();

        Future<Object> result = inBackground(() -> {
            while (!task.resume(1)) {
                assertFalse(task.isWaiting());
            }
            return task.result();
        });

        assertEquals("breakpoint total:10", editor.awaitStop());
        assertEquals(
                Map.of("task total (sample." + sample.extension + ")", editor.stop.getThreadId()), editor.threads());
        editor.clearBreakpoints(file);
        assertEquals("step total:8", editor.stepOver());
        assertEquals("step total:9", editor.stepOver());
        assertEquals("step total:10", editor.stepOver());
        editor.resume();
        assertEquals(5_000L * 5_001, number(result));

        ScriptTask undisturbed = load(sample).start("total", 5_000);
        assertTrue(undisturbed.resume(Long.MAX_VALUE));
        assertEquals(undisturbed.steps(), task.steps());
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void stopsAtAnErrorWithTheFramesIntact(Sample sample) throws Exception {
        QuintetoEngine engine = load(sample);
        onTick = () -> {
            throw new IllegalStateException("out of ticks");
        };
        attach(engine);
        editor.stopOnErrors();
        editor.finishConfiguration();

        Future<Object> result = inBackground(() -> engine.invokeFunction("total", 4));

        assertEquals("exception total:10", editor.awaitStop());
        assertTrue(editor.stop.getText().contains("out of ticks"));
        assertEquals("2", editor.evaluate("sum"));
        editor.resume();
        assertEquals(Sample.TICKING, failure(result).getLineNumber());
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void pausesAndCanBeCancelledWhileStopped(Sample sample) throws Exception {
        QuintetoEngine engine = load(sample);
        attach(engine);
        editor.finishConfiguration();
        Future<Object> result = inBackground(() -> engine.invokeFunction("total", sample.endless()));

        editor.pause(editor.threads().values().iterator().next());
        assertTrue(editor.awaitStop().startsWith("pause "));
        engine.cancel();

        assertEquals(Kind.CANCELLED, failure(result).kind());
        assertEquals(editor.stop.getThreadId(), Editor.next(editor.continuedThreads));
    }
}
