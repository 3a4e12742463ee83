package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.script.ScriptException;
import org.junit.jupiter.api.Timeout;

/** The objects that a host hands over give a script no threads, unless the host has chosen them. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HandedThreadsTest {
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();

    private QuintetoEngine engine(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        ConcurrentHashMap<Integer, Integer> table = new ConcurrentHashMap<>();
        IntStream.range(0, 200).forEach(key -> table.put(key, key));
        engine.put("table", table);
        engine.put("items", new ArrayDeque<>(table.keySet()));
        engine.put("parallel", (Supplier<Stream<Integer>>) () -> table.keySet().parallelStream());
        engine.put("done", CompletableFuture.completedFuture(1));
        engine.put("note", (Runnable) () -> threads.add(Thread.currentThread()));
        engine.eval(lines(
                dialect.function("one", "x", "x", dialect.statement("note()")),
                dialect.function("none", "", "1", dialect.statement("note()"))));
        // Not every language can pass its function by that name.
        engine.put("g", engine.get("one"));
        engine.put("h", engine.get("none"));
        return engine;
    }

    @EachLanguage
    void workThatTheJdkWouldSpreadStaysOnTheScriptsThread(Dialect dialect) throws ScriptException {
        List<String> sources = List.of(
                "items.parallelStream().forEach(g)",
                "items.stream().map(g).parallel().forEach(g)",
                "parallel().mapToLong(g).forEach(g)",
                "table.forEachKey(1, g)",
                "done.thenApplyAsync(g).join()",
                "done.minimalCompletionStage().thenApplyAsync(g).toCompletableFuture().join()",
                "done.newIncompleteFuture().completeAsync(h).get()");
        for (String mode : List.of("interpret", "compile")) {
            QuintetoEngine engine = engine(dialect);
            engine.put("quinteto.mode", mode);
            for (String source : sources) {
                threads.clear();
                engine.eval(source);
                assertEquals(Collections.singleton(Thread.currentThread()), threads, source);
            }
            for (String source : List.of("items.parallelStream()", "items.stream().parallel()", "parallel().map(g)")) {
                assertFalse(((Stream<?>) engine.eval(source)).isParallel(), source);
            }
        }
    }

    @EachLanguage
    void suchWorkCountsTowardTheRun(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = engine(dialect);
        engine.put("quinteto.maxSteps", 100);
        for (String source : List.of("items.parallelStream().forEach(g)", "table.forEachValue(1, g)")) {
            assertFails(Kind.LIMIT, "quinteto.maxSteps", () -> engine.eval(source));
        }
    }

    @EachLanguage
    void whatMeansNothingWithoutAThreadIsClosed(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = engine(dialect);
        engine.put("job", ForkJoinTask.adapt(() -> {}));
        for (String source : List.of(
                "done.defaultExecutor()",
                "done.orTimeout(1, \"SECONDS\")",
                "done.completeOnTimeout(1, 1, \"SECONDS\")",
                "job.fork()")) {
            assertFails(Kind.RUNTIME, "scripts cannot use", () -> engine.eval(source));
        }
    }

    @EachLanguage
    void anExecutorThatTheHostHandsOverIsUsed(Dialect dialect) throws ScriptException {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        try {
            QuintetoEngine engine = engine(dialect);
            engine.put("pool", pool);
            for (String source : List.of("pool.submit(h).get()", "done.thenApplyAsync(g, pool).get(1, \"MINUTES\")")) {
                threads.clear();
                assertNumber(1, engine.eval(source));
                assertNotEquals(Thread.currentThread(), threads.iterator().next());
            }
        } finally {
            pool.shutdown();
        }
    }

    @EachLanguage
    void waitingForAFutureEndsWithTheRun(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = engine(dialect);
        engine.put("never", new FutureTask<>(() -> 1));
        assertInstanceOf(
                TimeoutException.class,
                assertFails(Kind.RUNTIME, "", () -> engine.eval("never.get(1, \"MILLISECONDS\")"))
                        .getCause());
        engine.put("quinteto.timeoutMillis", 15);
        for (String source : List.of("done.newIncompleteFuture().join()", "never.get()", "never.get(1, \"DAYS\")")) {
            assertFails(Kind.LIMIT, "quinteto.timeoutMillis", () -> engine.eval(source));
        }
    }
}
