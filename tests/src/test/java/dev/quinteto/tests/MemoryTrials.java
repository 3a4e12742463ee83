package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptTask;
import dev.quinteto.testing.Scripts;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What {@link MemoryTest} runs. The JVM is told to exit if it runs out of memory, so the engine cannot hide that. */
final class MemoryTrials {
    private static final int SCRIPTS = Integer.getInteger("scripts", 100_000);
    private static final int TASKS = 10_000;

    private MemoryTrials() {}

    public static void main(String[] arguments) throws Exception {
        for (Dialect dialect : Dialect.values()) {
            switch (arguments[0]) {
                case "distinct" -> distinctScripts(dialect);
                case "tasks" -> pausedTasks(dialect);
                default -> hugeSources(dialect);
            }
            System.out.println(dialect + " passed");
        }
    }

    private static void distinctScripts(Dialect dialect) throws QuintetoException {
        QuintetoEngine engine = dialect.engine();
        long early = 0;
        for (int i = 0; i < SCRIPTS; i++) {
            String good = lines(dialect.function("f", "p" + i, "p" + i + " + 1"), dialect.declare("v", "f(2)"));
            String bad = dialect.statement(i % 3 == 0 ? "unknown" + i : i % 3 == 1 ? i + " + + )" : dialect.failing());
            engine.eval(good);
            assertThrows(QuintetoException.class, () -> engine.eval(bad));
            early = i == SCRIPTS / 10 ? usedHeap() : early;
        }
        long growth = usedHeap() - early;
        assertNumber(3, engine.get("v"));
        assertTrue(growth < 10L * SCRIPTS, dialect + " grew by " + growth + " bytes");
    }

    private static void pausedTasks(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.put("ask", (HostFunction) arguments -> ScriptTask.PAUSE);
        engine.eval(lines(dialect.function("inner", "n", "ask() + n"), dialect.function("outer", "n", "inner(n) + 1")));
        List<ScriptTask> tasks = new ArrayList<>(TASKS);
        long before = usedHeap();
        int threads = Thread.activeCount();
        for (int i = 0; i < TASKS; i++) {
            tasks.add(engine.start("outer", 1));
            assertFalse(tasks.get(i).resume(100));
        }
        long each = (usedHeap() - before) / TASKS;
        assertTrue(each < 2_000, dialect + ": " + each + " bytes a task");
        assertEquals(threads, Thread.activeCount());
        for (ScriptTask task : tasks) {
            assertTrue(task.resume(100, 40));
            assertNumber(42, task.result());
        }
    }

    private static void hugeSources(Dialect dialect) {
        String start = dialect.declare("x", "0") + "\n";
        String statement = dialect.assign("x", "x + 0") + "\n";
        assertNull(failureOf(dialect, dialect.function("f", "", "x", start + statement.repeat(100_000))));
        int room = (16 << 20) - 100;
        for (String piece : List.of(statement, "x+", "x(x)+", "(", "\n", "x.y", "\"\"+", "~")) {
            String ending = piece.equals(statement) ? "" : dialect.statement("x");
            QuintetoException failure = failureOf(dialect, start + piece.repeat(room / piece.length()) + ending);
            assertTrue(failure == null || failure.getCause() == null, piece);
        }
    }

    private static QuintetoException failureOf(Dialect dialect, String source) {
        // On a busy machine the timeout would end the trial before the memory was put to the test.
        Limits limits = Limits.untrusted().withTimeout(Duration.ofMinutes(1));
        return Scripts.onSmallStack(() -> {
            try {
                dialect.builder().limits(limits).build().eval(source);
                return null;
            } catch (QuintetoException e) {
                return e;
            }
        });
    }

    static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
