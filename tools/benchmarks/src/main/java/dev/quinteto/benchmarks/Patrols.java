package dev.quinteto.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptTask;
import java.util.ArrayList;
import java.util.List;

/** The game loop of the {@code patrol} program: many tasks, each of which pauses once a tick at a host call. */
final class Patrols {
    static final int TASKS = 10_000;
    private static final int SPEEDS = 10;
    private static final int WALL_LENGTH = 200;
    private static final int STEPS_PER_TICK = 1_000;

    private final List<ScriptTask> tasks = new ArrayList<>();
    private int ticks;
    private long reportedPositions;

    Patrols(QuintetoEngine engine, String source) throws QuintetoException, NoSuchMethodException {
        engine.put("report", (HostFunction) arguments -> {
            reportedPositions += ((Number) requireNonNull(arguments[0])).longValue();
            return ScriptTask.PAUSE;
        });
        engine.eval(source);
        for (int i = 0; i < TASKS; i++) {
            tasks.add(engine.start("patrol", 1 + i % SPEEDS));
        }
    }

    /** Resumes every task once, checks the positions that they report, and gives the number that paused again. */
    int tick() throws QuintetoException {
        ticks++;
        reportedPositions = 0;
        int waiting = 0;
        for (ScriptTask task : tasks) {
            task.resume(STEPS_PER_TICK);
            if (task.isWaiting()) {
                waiting++;
            }
        }
        if (reportedPositions != expectedPositions()) {
            throw new IllegalStateException("the patrols reported wrong positions in tick " + ticks);
        }
        return waiting;
    }

    private long expectedPositions() {
        long sum = 0;
        for (long speed = 1; speed <= SPEEDS; speed++) {
            sum += ticks % (WALL_LENGTH / speed + 1) * speed;
        }
        return sum * (TASKS / SPEEDS);
    }
}
