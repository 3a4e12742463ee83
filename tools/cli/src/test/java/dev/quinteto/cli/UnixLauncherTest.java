package dev.quinteto.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, with a shell script in the place of Java. {@link JarIT} starts the real jar through it. */
@DisabledOnOs(OS.WINDOWS)
class UnixLauncherTest {
    @TempDir
    Path folder;

    private Path launcher;

    @BeforeEach
    void install() throws IOException {
        Path home = Files.createDirectory(folder.resolve("my tools"));
        launcher = Files.copy(Path.of("src/main/bin/quinteto"), home.resolve("quinteto"));
        Files.createFile(home.resolve("quinteto.jar"));
    }

    @Test
    void followsLinksAndPassesEverythingThrough() throws Exception {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Path relative = Files.createSymbolicLink(bin.resolve("q"), Path.of("../my tools/quinteto"));
        launcher = Files.createSymbolicLink(folder.resolve("link"), relative);

        Session run = start(Map.of("JAVA_HOME", java("17.0.2"), "QUINTETO_OPTS", "-Xmx1g *"), "a b", "", "*", "$HOME");

        assertEquals(new Session(9, "-Xmx1g|*|-jar|" + bin + "/../my tools/quinteto.jar|a b||*|$HOME|", ""), run);
    }

    @Test
    void takesTheVersionFromTheReleaseFileIfThereIsOne() throws Exception {
        String home = java("unknown");
        Files.writeString(Path.of(home, "release"), "JAVA_VERSION=\"25\"\nJAVA_VERSION_DATE=\"1\"\n");

        assertEquals(9, start(Map.of("JAVA_HOME", home)).exitCode());
    }

    @Test
    void saysWhatIsMissing() throws Exception {
        assertRefused("no 'java' on the PATH", Map.of("PATH", folder.toString()));
        assertRefused("has no bin/java", Map.of("JAVA_HOME", folder.toString()));
        assertRefused("is version 1.8.0_402", Map.of("JAVA_HOME", java("1.8.0_402")));
        assertRefused("is version 11.0.2", Map.of("PATH", java("11.0.2") + "/bin:" + System.getenv("PATH")));
        assertRefused("does not start", Map.of("JAVA_HOME", java("unknown")));
        Files.delete(launcher.resolveSibling("quinteto.jar"));
        assertRefused("cannot find", Map.of());
    }

    private void assertRefused(String reason, Map<String, String> environment) throws Exception {
        Session run = start(environment);

        assertEquals(70, run.exitCode());
        assertTrue(run.errors().contains(reason), run.errors());
    }

    /** Installs a Java that only shows its arguments, and gives its home. */
    private String java(String version) throws IOException {
        Path bin = Files.createDirectories(folder.resolve("java " + version + "/bin"));
        Path java = Files.writeString(bin.resolve("java"), """
                #!/bin/sh
                if [ "$1" = -version ]; then echo 'openjdk version "VERSION" 2024' >&2; exit; fi
                printf '%s|' "$@"
                exit 9
                """.replace("VERSION", version));
        assertTrue(java.toFile().setExecutable(true));
        return bin.getParent().toString();
    }

    private Session start(Map<String, String> environment, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of("/bin/sh", launcher.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Session(process.waitFor(), output, errors);
    }
}
