package dev.quinteto.benchmarks;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.quinteto.benchmarks.Trial.Manner;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class TrialTest {
    /** Preparing a trial checks its result; nothing is timed here. */
    @TestFactory
    Stream<DynamicTest> ourScriptsGiveJavasResults() {
        return Trial.all().stream()
                .filter(trial -> Entrant.OURS.contains(trial.entrant()))
                .filter(trial -> trial.manner().settings().isEmpty())
                .map(trial -> dynamicTest(trial.name(), () -> assertDoesNotThrow(trial::prepare)));
    }

    @Test
    void eachWorkloadIsHeldAgainstItsOwnFastestPeer() {
        Report report = new Report();
        report.nanoseconds.put(new Trial(Workload.CALLS, Entrant.RHINO, Manner.USUAL), 10.0);
        report.nanoseconds.put(new Trial(Workload.CALLS, Entrant.LUAJ, Manner.USUAL), 100.0);
        report.nanoseconds.put(new Trial(Workload.CALLS, Entrant.HEZA, Manner.USUAL), 5.0);
        report.nanoseconds.put(new Trial(Workload.LOOPS, Entrant.LUAJ, Manner.USUAL), 1.0);
        report.nanoseconds.put(new Trial(Workload.LOOPS, Entrant.HEZA, Manner.USUAL), 8.0);
        String tables = report.toString();
        assertTrue(tables.contains("Mean against the fastest peer | 2.00 |  |"), tables);
        assertTrue(tables.contains("its fastest peer | 8 |  |"), tables);
    }
}
