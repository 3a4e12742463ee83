package dev.quinteto.tests.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** After {@code mvn install}, a project outside the tree needs one dependency to run a script. */
class InstallIT {
    private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    private static final Set<String> NOT_SOURCES = Set.of("target", ".git");

    @TempDir
    Path scratch;

    private final List<Path> links = new ArrayList<>();

    /** JUnit would warn of each link that leads out of its folder. */
    @AfterEach
    void deleteLinks() throws IOException {
        for (Path link : links) {
            Files.delete(link);
        }
    }

    @Test
    void fromThisCheckout() throws Exception {
        // A second build in the checkout itself would replace the jars that this one is using.
        installAndUse(copy(CHECKOUT, scratch.resolve("quinteto")));
    }

    @Test
    void fromAClone() throws Exception {
        assumeTrue(Files.exists(CHECKOUT.resolve(".git")), "this is no Git checkout");
        run(scratch, List.of("git", "clone", "--quiet", CHECKOUT.toUri().toString(), "quinteto"));

        installAndUse(scratch.resolve("quinteto"));
    }

    private void installAndUse(Path sources) throws Exception {
        Path repository = scratchRepository();
        // Neither this module nor any test is part of that build, so it cannot start this test again.
        maven(sources, repository, "-Dquick", "-Dmaven.test.skip", "-pl", "engine-hasya", "-am", "install");

        Path consumer = copy(Path.of("src/consumer"), scratch.resolve("consumer"));
        String log = maven(consumer, repository, "-Dquinteto.version=" + System.getProperty("build.version"), "test");

        assertTrue(log.contains("the sum is 4999950000"), log);
    }

    /** Links lead to the build's own cache for all groups but ours, which only the install can fill. */
    private Path scratchRepository() throws IOException {
        Path repository = Files.createDirectories(scratch.resolve("repository"));
        // On Windows links take a privilege, so there Maven fetches everything anew.
        if (!OS.WINDOWS.isCurrentOs()) {
            Path cache = Path.of(System.getProperty("build.repository"));
            linkAllBut("dev", cache, repository);
            linkAllBut("quinteto", cache.resolve("dev"), Files.createDirectory(repository.resolve("dev")));
        }
        return repository;
    }

    private void linkAllBut(String name, Path from, Path to) throws IOException {
        for (Path entry : entries(from)) {
            if (!entry.endsWith(name)) {
                links.add(Files.createSymbolicLink(to.resolve(entry.getFileName()), entry));
            }
        }
    }

    private static Path copy(Path from, Path to) throws IOException {
        Files.copy(from, to);
        for (Path entry : entries(from)) {
            if (!NOT_SOURCES.contains(entry.getFileName().toString()) && !Files.isSymbolicLink(entry)) {
                copy(entry, to.resolve(entry.getFileName()));
            }
        }
        return to;
    }

    private static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    private static String maven(Path project, Path repository, String... arguments) throws Exception {
        Path launcher =
                Path.of(System.getProperty("build.mavenHome"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn");
        List<String> command =
                new ArrayList<>(List.of(launcher.toString(), "--batch-mode", "-q", "-Dmaven.repo.local=" + repository));
        if (Boolean.getBoolean("build.offline")) {
            command.add("--offline");
        }
        String settings = System.getProperty("build.settings");
        if (Files.exists(Path.of(settings))) {
            command.addAll(List.of("--settings", settings));
        }
        command.addAll(List.of(arguments));
        return run(project, command);
    }

    private static String run(Path folder, List<String> command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (given, quick) -> given + " " + quick);
        Process process = builder.start();
        process.getOutputStream().close();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), () -> String.join(" ", command) + "\n" + log);
        return log;
    }
}
