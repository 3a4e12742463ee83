package dev.quinteto.samples.arena;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArenaTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, -7, 1_000_003})
    void fiveBotsScoreAndReturnWhileTheSixthOnlyLosesItsTurns(long seed) throws Exception {
        String played = " +[1-9][0-9]* +" + Arena.TICKS + " +0  returned \"[a-z ]+\"";

        assertLinesMatch(
                List.of(
                        ">> the pictures >>",
                        "A  Heza" + played,
                        "B  Hasya" + played,
                        "C  EnderLang" + played,
                        "D  WardScript" + played,
                        "E  DeVaNix" + played,
                        "F  Hasya +0 +0 +" + Arena.TICKS + "  never returned"),
                Arena.withSampleBots(seed).play().lines().toList());
    }

    @Test
    void theSeedDecidesTheGame() throws Exception {
        String game = Arena.withSampleBots(5).play();

        assertEquals(game, Arena.withSampleBots(5).play());
        assertNotEquals(game, Arena.withSampleBots(6).play());
    }

    @Test
    void aBotThatHoardsIsStopped() throws Exception {
        Arena arena = new Arena(1);
        arena.add("hasya", "hoarder.hsy", "def play():\n    l = []\n    mientras 1: l.agregar('oro' * 20000)");

        assertLinesMatch(
                List.of(">> the pictures >>", "A  Hasya .* failed: hoarder.hsy:.*maxRetainedBytes\\)"),
                arena.play().lines().toList());
    }

    @Test
    void aBotThatFailsLeavesTheOthersPlaying() throws Exception {
        Arena arena = new Arena(1);
        arena.add("hasya", "lost.hsy", "def play():\n    stepToward(gems()[0])\n    stepToward(99)");
        arena.add(
                "hasya",
                "steady.hsy",
                "def play():\n    mientras playing(): stepToward(gems()[0])\n    retorno 'done'");

        assertLinesMatch(
                List.of(
                        ">> the pictures >>",
                        "A  Hasya +\\d+ +1 +0  failed: lost.hsy:3:.*Sighting, but got 99",
                        "B  Hasya +\\d+ +" + Arena.TICKS + " +0  returned \"done\""),
                arena.play().lines().toList());
    }
}
