package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoEngine;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.script.CompiledScript;
import org.junit.jupiter.api.AfterEach;

/**
 * A script stores in a variable while the host puts the same name. Whichever wins, both must see the same value afterwards,
 * and each other's later stores. The trials are bounded in number and in time, and none depends on the threads' timing.
 */
class BindingsRaceTest {
    private static final int MAX_TRIALS = 20_000;
    private static final long MAX_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

    private final ExecutorService scriptThread = Executors.newSingleThreadExecutor();

    @AfterEach
    void endTheThread() {
        scriptThread.shutdownNow();
    }

    @EachLanguage
    void aStoreThatRacesWithTheHostLeavesOneValue(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.eval(lines(dialect.declare("x", "0"), dialect.declare("stop", "0")));
        CompiledScript spin =
                engine.compile(dialect.loop("stop == 0", dialect.assign("x", "1"), dialect.assign("x", "2")));
        CompiledScript read = engine.compile("x");
        CompiledScript store = engine.compile(dialect.assign("x", "7"));
        long start = System.nanoTime();
        for (int trial = 0; trial < MAX_TRIALS && System.nanoTime() - start < MAX_NANOS; trial++) {
            engine.put("stop", 0);
            Future<Object> running = scriptThread.submit(() -> spin.eval());
            while (((Number) engine.get("x")).intValue() > 2 && !running.isDone()) {
                LockSupport.parkNanos(1);
            }
            engine.put("stop", 1);
            for (int i = 0; i <= trial % 4; i++) {
                engine.put("x", 9);
            }
            running.get(1, TimeUnit.MINUTES);
            assertEquals(((Number) engine.get("x")).intValue(), ((Number) read.eval()).intValue());
            store.eval();
            assertNumber(7, engine.get("x"));
        }
    }
}
