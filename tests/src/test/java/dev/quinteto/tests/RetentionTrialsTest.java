package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the {@link SoakTrial} and the {@link RetentionTrials}, each in a JVM with a heap of 256 MB. */
@Tag("slow")
class RetentionTrialsTest {
    @TempDir
    Path folder;

    @Test
    void onlyHostilePlayersAreStoppedAndTheHeapStaysFlat() throws Exception {
        List<String> options =
                List.of("-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError", "-XX:ReservedCodeCacheSize=200m");
        assertPasses(options, SoakTrial.class);
    }

    /** Prints the figure over the real heap, for each kind of value. Bytecode does not count, so none is made. */
    @Test
    void theFigureIsWithinAFactorOfTwoOfTheHeap() throws Exception {
        List<String> options = List.of("-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0", "-Dquinteto.mode=interpret");
        System.out.print(assertPasses(options, RetentionTrials.class, "sizes"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -XX:+UseG1GC     | l = [l, 'a' * 1000]
            -XX:+UseG1GC     | para i en rango(50000): l = [l, 'a' * 1000]
            -XX:+UseSerialGC | para i en rango(1000): l = [l, 'a' * 1000]
            """)
    void aFullHeapIsALimitErrorWithoutThatLimit(String collector, String step) throws Exception {
        assertPasses(List.of(collector), RetentionTrials.class, "full", step);
    }

    private String assertPasses(List<String> options, Class<?> trial, String... trialArguments) throws Exception {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("-Xmx256m", "-XX:TieredStopAtLevel=1"));
        arguments.addAll(List.of("-cp", System.getProperty("java.class.path"), trial.getName()));
        arguments.addAll(List.of(trialArguments));
        String output = Installation.run(folder, "java", arguments.toArray(String[]::new));
        assertTrue(output.endsWith("passed\n"), output);
        return output;
    }
}
