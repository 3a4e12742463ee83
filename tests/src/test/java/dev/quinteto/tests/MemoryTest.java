package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each of the {@link MemoryTrials} in a JVM of its own, whose heap and metaspace are fixed. */
@Tag("slow")
class MemoryTest {
    @TempDir
    Path folder;

    @Test
    void distinctScriptsLeaveNothingBehind() throws Exception {
        assertPasses("distinct", "-Xmx24m", "-XX:MaxMetaspaceSize=48m");
    }

    /** Each script makes classes here, so each language gets a fifth of the 100,000 unless -Dscripts says otherwise. */
    @Test
    void distinctCompiledScriptsLeaveNothingBehind() throws Exception {
        String scripts = "-Dscripts=" + Integer.getInteger("scripts", 20_000);
        assertPasses("distinct", "-Xmx32m", "-XX:MaxMetaspaceSize=48m", "-Dquinteto.mode=compile", scripts);
    }

    @Test
    void pausedTasksAreSmallAndHoldNoThread() throws Exception {
        assertPasses("tasks", "-Xmx128m");
    }

    @Test
    void hugeSourcesEndInAResultOrAScriptError() throws Exception {
        assertPasses("huge", "-Xmx256m");
    }

    private void assertPasses(String trial, String... options) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+ExitOnOutOfMemoryError"));
        arguments.addAll(List.of("-cp", System.getProperty("java.class.path"), MemoryTrials.class.getName(), trial));
        assertEquals(
                Stream.of(Dialect.values())
                        .map(dialect -> dialect + " passed\n")
                        .collect(Collectors.joining()),
                Installation.run(folder, "java", arguments.toArray(String[]::new)));
    }
}
