package dev.quinteto.tests.packaging;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.quinteto.tests.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After {@code mvn install}, a project outside the tree needs one dependency to run a script. */
@Tag("slow")
class InstallIT {
    private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    private static final Set<String> NOT_SOURCES = Set.of("target", ".git");
    private static final List<String> LANGUAGES = List.of("heza", "hasya", "enderlang", "wardscript", "devanix");
    private static final String VERSION = System.getProperty("build.version");

    @TempDir
    static Path scratch;

    private static ScratchMaven ofCheckout;

    @BeforeAll
    static void installTheCheckout() throws Exception {
        ofCheckout = new ScratchMaven(scratch.resolve("repository"));
        // A second build in the checkout itself would replace the jars that this one is using.
        install(ofCheckout, copy(CHECKOUT, scratch.resolve("checkout")));
    }

    @AfterAll
    static void closeTheRepository() throws IOException {
        ofCheckout.close();
    }

    @Test
    void eachEngineOfThisCheckoutServesAHost(@TempDir Path hosts) throws Exception {
        assertEachEngineServesAHost(ofCheckout, hosts);
    }

    @Test
    void aCloneGivesTheSameJarsAndTheyServeAHost(@TempDir Path folder, @TempDir Path hosts) throws Exception {
        Path clone = cloneInto(folder);
        try (ScratchMaven ofClone = new ScratchMaven(folder.resolve("repository"))) {
            install(ofClone, clone);

            assertEachEngineServesAHost(ofClone, hosts);
            assertSameJar(ofClone, "api");
            assertSameJar(ofClone, "engine-core");
            for (String language : LANGUAGES) {
                assertSameJar(ofClone, "engine-" + language);
            }
        }
    }

    /** Neither this module nor any test is part of that build, so it cannot start this test again. */
    private static void install(ScratchMaven maven, Path sources) throws Exception {
        String engines = LANGUAGES.stream().map(name -> "engine-" + name).collect(Collectors.joining(","));
        maven.run(sources, "-P-thorough", "-Dmaven.test.skip", "-pl", engines, "-am", "install");
    }

    /** Builds a project for each language, all in one run of Maven. */
    private static void assertEachEngineServesAHost(ScratchMaven maven, Path hosts) throws Exception {
        for (String language : LANGUAGES) {
            Path pom = copy(Path.of("src/consumer"), hosts.resolve(language)).resolve("pom.xml");
            Files.writeString(
                    pom, Files.readString(pom).replace("@language@", language).replace("@version@", VERSION));
        }
        Files.writeString(hosts.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId>
                  <artifactId>hosts</artifactId>
                  <version>1</version>
                  <packaging>pom</packaging>
                  <modules><module>%s</module></modules>
                </project>
                """.formatted(String.join("</module><module>", LANGUAGES)));

        String log = maven.run(hosts, "test");

        for (String language : LANGUAGES) {
            assertTrue(log.contains("greetings from " + language), log);
        }
    }

    private static void assertSameJar(ScratchMaven other, String module) throws IOException {
        assertArrayEquals(Files.readAllBytes(jar(ofCheckout, module)), Files.readAllBytes(jar(other, module)), module);
    }

    private static Path jar(ScratchMaven maven, String module) {
        return maven.repository()
                .resolve("dev/quinteto/quinteto-%1$s/%2$s/quinteto-%1$s-%2$s.jar".formatted(module, VERSION));
    }

    /** The tree is committed to a repository of the test's own, as it may have none, or edits that its own lacks. */
    private static Path cloneInto(Path folder) throws Exception {
        Path origin = folder.resolve("origin.git");
        try {
            Processes.run(folder, List.of("git", "init", "--bare", origin.toString()));
        } catch (IOException e) {
            abort("Git is not installed");
        }
        List<String> git = List.of("git", "--git-dir=" + origin, "--work-tree=" + CHECKOUT);
        Processes.run(CHECKOUT, git, "add", "--all");
        Processes.run(
                CHECKOUT,
                git,
                "-c",
                "user.name=Test",
                "-c",
                "user.email=test@example.org",
                "commit",
                "--no-verify",
                "--no-gpg-sign",
                "--message=All");
        Processes.run(folder, List.of("git", "clone", origin.toUri().toString(), "clone"));
        return folder.resolve("clone");
    }

    private static Path copy(Path from, Path to) throws IOException {
        Files.copy(from, to);
        for (Path entry : ScratchMaven.entries(from)) {
            if (!NOT_SOURCES.contains(entry.getFileName().toString()) && !Files.isSymbolicLink(entry)) {
                copy(entry, to.resolve(entry.getFileName()));
            }
        }
        return to;
    }
}
