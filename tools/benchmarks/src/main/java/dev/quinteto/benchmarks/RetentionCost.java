package dev.quinteto.benchmarks;

import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.ScriptTask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.script.ScriptException;

/** Times tasks under {@code Limits.untrusted()} with a limit on retained memory, over the same tasks without that limit. */
public final class RetentionCost {
    private static final int ROUNDS = 31;
    private static final int SLICES_PER_ROUND = 100_000;
    private static final int STEPS_PER_SLICE = 1_000;
    private static final String SCRIPT = """
            def count():
                n = 0
                mientras 1:
                    n += 1
                    rest()
            def churn():
                global latest
                mientras 1:
                    latest = 0
                    para i en rango(5): latest = [latest, 'item ' + cadena(i) + '.' * 100]
                    rest()
            kept = []
            """;
    private static final String STRINGS = "para i en rango(4000): kept.agregar('x' * 200)";
    private static final String PAIRS = "para i en rango(30000): kept = [kept, 0]";

    /** @param percentFull how much of the limit the script keeps all along */
    private record Scenario(String name, String setUp, String function, int tasks, int percentFull) {}

    private RetentionCost() {}

    public static void main(String[] arguments) throws ScriptException, NoSuchMethodException {
        for (Scenario scenario : List.of(
                new Scenario("10,000 tiny slices a tick", "", "count", 10_000, 5),
                new Scenario("garbage, far below the limit", STRINGS, "churn", 1, 1),
                new Scenario("garbage, just under the limit, strings", STRINGS, "churn", 1, 99),
                new Scenario("garbage, just under the limit, pairs", PAIRS, "churn", 1, 99))) {
            System.out.printf(Locale.ROOT, "%-40s %.2f%n", scenario.name(), medianRatio(scenario));
        }
    }

    private static double medianRatio(Scenario scenario) throws ScriptException, NoSuchMethodException {
        Game free = new Game(scenario, Limits.untrusted());
        long limit = free.engine.retainedBytes() * 100 / scenario.percentFull();
        Game limited = new Game(scenario, Limits.untrusted().withMaxRetainedBytes(limit));
        double[] ratios = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            ratios[round] = (double) limited.nanosOfRound() / (double) free.nanosOfRound();
        }
        Arrays.sort(ratios);
        return ratios[ROUNDS / 2];
    }

    private static final class Game {
        final QuintetoEngine engine;
        private final List<ScriptTask> tasks = new ArrayList<>();

        Game(Scenario scenario, Limits limits) throws ScriptException, NoSuchMethodException {
            engine = Quinteto.builder("hasya").limits(limits).build();
            engine.put("rest", (HostFunction) arguments -> ScriptTask.PAUSE);
            engine.eval(SCRIPT + scenario.setUp());
            for (int i = 0; i < scenario.tasks(); i++) {
                tasks.add(engine.start(scenario.function()));
                tasks.get(i).resume(STEPS_PER_SLICE);
            }
        }

        long nanosOfRound() throws ScriptException {
            long start = System.nanoTime();
            for (int slice = 0; slice < SLICES_PER_ROUND; slice++) {
                tasks.get(slice % tasks.size()).resume(STEPS_PER_SLICE);
            }
            return System.nanoTime() - start;
        }
    }
}
