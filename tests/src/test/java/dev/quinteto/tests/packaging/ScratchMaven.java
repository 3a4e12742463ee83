package dev.quinteto.tests.packaging;

import dev.quinteto.tests.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** The Maven of this build, with a new local repository that has none of our artifacts. */
final class ScratchMaven implements AutoCloseable {
    private final Path repository;
    private final List<Path> links = new ArrayList<>();

    /** Links lead to the build's own cache for all groups but ours. */
    ScratchMaven(Path repository) throws IOException {
        this.repository = Files.createDirectory(repository);
        // On Windows links take a privilege, so there Maven fetches everything anew.
        if (!OS.WINDOWS.isCurrentOs()) {
            Path cache = Path.of(System.getProperty("build.repository"));
            linkAllBut("dev", cache, repository);
            linkAllBut("quinteto", cache.resolve("dev"), Files.createDirectory(repository.resolve("dev")));
        }
    }

    Path repository() {
        return repository;
    }

    String run(Path project, String... arguments) throws IOException, InterruptedException {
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
        return Processes.run(project, command, arguments);
    }

    /** JUnit would warn of each link that leads out of its folder. */
    @Override
    public void close() throws IOException {
        for (Path link : links) {
            Files.delete(link);
        }
    }

    private void linkAllBut(String name, Path from, Path to) throws IOException {
        for (Path entry : entries(from)) {
            if (!entry.endsWith(name)) {
                links.add(Files.createSymbolicLink(to.resolve(entry.getFileName()), entry));
            }
        }
    }

    /** None for what is no folder. */
    static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
