package dev.quinteto.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the JDK's tools, Maven and Git. */
public final class Processes {
    private static final int TIMEOUT_MINUTES = 15;

    private Processes() {}

    /** Runs a command that must succeed, and gives its output and errors together. */
    public static String run(Path folder, List<String> start, String... more) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(start);
        command.addAll(List.of(more));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // In a Git hook these name the checkout's own repository and index.
        builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (given, quick) -> given + " " + quick);
        Path log = Files.createTempFile("process", ".log");
        Process process = builder.redirectOutput(log.toFile()).start();
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES), () -> command.get(0) + " hangs");
            String output = new String(Files.readAllBytes(log), UTF_8).replace("\r\n", "\n");
            assertEquals(0, process.exitValue(), () -> String.join(" ", command) + "\n" + output);
            return output;
        } finally {
            process.destroyForcibly().waitFor();
            Files.delete(log);
        }
    }
}
