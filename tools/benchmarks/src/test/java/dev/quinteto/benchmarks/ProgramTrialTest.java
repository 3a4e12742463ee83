package dev.quinteto.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.quinteto.benchmarks.ProgramTiming.Times;
import dev.quinteto.benchmarks.ProgramTrial.Manner;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ProgramTrialTest {
    /** Nothing is timed here. Of the programs that also run in slices, one is enough to test the slicing. */
    @TestFactory
    Stream<DynamicTest> ourScriptsGiveTheExpectedResults() {
        return ProgramTrial.all().stream()
                .filter(trial -> Entrant.OURS.contains(trial.entrant()))
                .filter(trial -> trial.manner() != Manner.TASK1K)
                .filter(trial -> trial.manner() != Manner.TASK10K || trial.program() == Program.BEANS)
                .map(trial -> dynamicTest(trial.name(), () -> {
                    Number result = (Number) trial.prepare().load().call();
                    assertEquals(trial.program().expected, result.doubleValue());
                }));
    }

    @Test
    void aWrongResultFailsTheTrial() {
        ProgramTrial trial = new ProgramTrial(Program.MAZE, Entrant.HASYA, Manner.USUAL);
        trial.check(Program.MAZE.expected);
        assertThrows(IllegalStateException.class, () -> trial.check(Program.MAZE.expected + 1));
        assertThrows(IllegalStateException.class, () -> trial.check(null));
    }

    @Test
    void onlySlicesOfTenThousandStepsCountAgainstThePeers() {
        ProgramReport report = new ProgramReport();
        report.add(new ProgramTrial(Program.BEANS, Entrant.RHINO, Manner.USUAL), new Times(100, 10));
        report.add(new ProgramTrial(Program.BEANS, Entrant.LUAJC, Manner.USUAL), new Times(50, 20));
        report.add(new ProgramTrial(Program.BEANS, Entrant.HEZA, Manner.USUAL), new Times(150, 20));
        report.add(new ProgramTrial(Program.BEANS, Entrant.HEZA, Manner.TASK10K), new Times(900, 80));
        report.add(new ProgramTrial(Program.BEANS, Entrant.HEZA, Manner.TASK1K), new Times(900, 500));
        String tables = report.toString();
        assertTrue(tables.contains("tasks included: worst | 8 |"), tables);
        assertTrue(tables.contains("uncut only: worst | 2 |"), tables);
        assertTrue(tables.contains("First call, against the fastest peer: worst | 3 |"), tables);
        assertTrue(tables.contains("1,000 steps, against the uncut call: worst | 25 |"), tables);
    }
}
