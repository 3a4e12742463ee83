package dev.quinteto.tests;

import static dev.quinteto.tests.Dialect.lines;
import static dev.quinteto.tests.MemoryTrials.usedHeap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostAccess;
import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A game server: 1,000 players' scripts in all five languages for 10,000 ticks, once with a tenth of them hostile and once
 * without those. Half of the players are tasks, and half are called in each tick. The server is careless, and keeps trying a
 * script that has failed.
 */
final class SoakTrial {
    private static final int PLAYERS = 1_000;
    private static final int TICKS = 10_000;
    private static final int TICKS_BETWEEN_RETRIES = 50;
    private static final int STEPS_PER_SLICE = 1_000;
    private static final int WARM_TICKS = 4_000;
    private static final long HEAP_TOLERANCE = 3 << 20;
    private static final Limits LIMITS = Limits.untrusted()
            .withMaxSteps(20_000)
            .withMaxCallDepth(200)
            .withMaxOutputChars(500)
            .withMaxRetainedBytes(64 << 10);

    private enum Conduct {
        HONEST(""),
        HOARDING("quinteto.maxRetainedBytes"),
        SPINNING("quinteto.maxSteps"),
        RECURSING("quinteto.maxCallDepth"),
        PRINTING("quinteto.maxOutputChars");

        final String stoppedBy;

        Conduct(String stoppedBy) {
            this.stoppedBy = stoppedBy;
        }
    }

    private SoakTrial() {}

    public static void main(String[] arguments) throws Exception {
        Map<Integer, Long> beside = play(true);
        assertEquals(play(false), beside);
        assertEquals(PLAYERS - PLAYERS / 10, beside.size());
        System.out.println("passed");
    }

    /** Gives the checksum of what each honest player has reported. */
    private static Map<Integer, Long> play(boolean withHostile) throws Exception {
        List<Player> players = new ArrayList<>();
        for (int id = 0; id < PLAYERS; id++) {
            // Each fifty players begin with one hostile player of each language.
            Conduct conduct = id % 50 < 5 ? Conduct.values()[1 + id / 50 % 4] : Conduct.HONEST;
            if (withHostile || conduct == Conduct.HONEST) {
                players.add(new Player(id, conduct));
            }
        }
        long warmHeap = 0;
        for (int tick = 1; tick <= TICKS; tick++) {
            for (Player player : players) {
                player.takeTurn(tick);
            }
            if (tick == WARM_TICKS) {
                warmHeap = usedHeap();
            } else if (tick > WARM_TICKS && tick % 2_000 == 0) {
                long growth = usedHeap() - warmHeap;
                assertTrue(growth < HEAP_TOLERANCE, "the heap grew by " + growth + " bytes from " + warmHeap);
            }
        }
        Map<Integer, Long> results = new TreeMap<>();
        for (Player player : players) {
            if (player.conduct == Conduct.HONEST) {
                assertEquals(Set.of(), player.failures, "player " + player.id);
                assertEquals(TICKS, player.reports, "player " + player.id);
                results.put(player.id, player.checksum);
            } else {
                assertEquals(1, player.failures.size(), "player " + player.id + ": " + player.failures);
                assertTrue(player.failures.toString().contains(player.conduct.stoppedBy), player.failures.toString());
            }
        }
        return results;
    }

    private static final class Player {
        final int id;
        final Conduct conduct;
        final Set<String> failures = new TreeSet<>();
        long checksum;
        int reports;

        private final QuintetoEngine engine;
        private final boolean isTask;
        private ScriptTask task;
        private int nextTurn;

        Player(int id, Conduct conduct) throws QuintetoException {
            Dialect dialect = Dialect.values()[id % 5];
            this.id = id;
            this.conduct = conduct;
            // A task that spins only loses its own turns, and nothing has to stop it.
            this.isTask = id / 200 % 2 == 0 && conduct != Conduct.SPINNING;
            this.engine = dialect.builder()
                    .limits(LIMITS)
                    .hostAccess(HostAccess.EXPORTED)
                    .output(Writer.nullWriter())
                    .build();
            engine.put("report", (HostFunction) arguments -> {
                checksum = checksum * 31 + ((Number) arguments[0]).longValue();
                reports++;
                return isTask ? ScriptTask.PAUSE : null;
            });
            engine.eval(script(dialect));
        }

        private String script(Dialect dialect) {
            Hoards hoards = new Hoards(dialect);
            String turn = switch (conduct) {
                case HONEST -> hoards.inFunction(hoards.churn("hoard"));
                case HOARDING -> hoards.inFunction(hoards.grow());
                case SPINNING -> dialect.loop("1 == 1", dialect.declare("idle", "0"));
                case RECURSING -> dialect.statement("turn()");
                case PRINTING -> dialect.loop("1 == 1", dialect.print("\"" + "spam ".repeat(200) + "\""));
            };
            return lines(
                    hoards.declare(),
                    dialect.declare("score", Integer.toString(id % 200)),
                    dialect.function(
                            "turn", "", "0", turn, dialect.increment("score"), dialect.statement("report(score)")),
                    dialect.function("play", "", "0", dialect.loop("1 == 1", dialect.statement("turn()"))));
        }

        void takeTurn(int tick) throws NoSuchMethodException {
            if (tick < nextTurn) {
                return;
            }
            try {
                if (isTask) {
                    task = task == null || task.isDone() ? engine.start("play") : task;
                    task.resume(STEPS_PER_SLICE);
                } else {
                    engine.invokeFunction("turn");
                }
            } catch (QuintetoException failure) {
                assertEquals(Kind.LIMIT, failure.kind(), failure.getMessage());
                failures.add(failure.diagnostic().message());
                nextTurn = tick + TICKS_BETWEEN_RETRIES;
            }
        }
    }
}
