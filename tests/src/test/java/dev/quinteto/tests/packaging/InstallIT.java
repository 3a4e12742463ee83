package dev.quinteto.tests.packaging;

import static dev.quinteto.tests.packaging.InstalledCheckout.CHECKOUT;
import static dev.quinteto.tests.packaging.InstalledCheckout.VERSION;
import static dev.quinteto.tests.packaging.InstalledCheckout.copy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.quinteto.tests.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** After {@code mvn install}, a project outside the tree needs one dependency to run a script. */
@Tag("slow")
@ExtendWith(InstalledCheckout.Resolver.class)
class InstallIT {
    private static final List<String> LANGUAGES = List.of("heza", "hasya", "enderlang", "wardscript", "devanix");
    private static final List<String> LIBRARIES = Stream.concat(
                    Stream.of("api", "engine-core"), LANGUAGES.stream().map(language -> "engine-" + language))
            .toList();

    private final InstalledCheckout checkout;

    InstallIT(InstalledCheckout checkout) {
        this.checkout = checkout;
    }

    @Test
    void eachEngineOfThisCheckoutServesAHost(@TempDir Path hosts) throws Exception {
        assertEachEngineServesAHost(checkout.maven(), hosts);
    }

    @Test
    void aCloneGivesTheSameJarsAndTheyServeAHost(@TempDir Path folder, @TempDir Path hosts) throws Exception {
        Path clone = cloneInto(folder);
        try (ScratchMaven ofClone = new ScratchMaven(folder.resolve("repository"))) {
            ofClone.run(clone, "-Dquick", "-Dmaven.test.skip", "-pl", String.join(",", LIBRARIES), "-am", "install");

            assertEachEngineServesAHost(ofClone, hosts);
            for (String module : LIBRARIES) {
                assertArrayEquals(
                        Files.readAllBytes(artifact(checkout.maven(), module, "jar")),
                        Files.readAllBytes(artifact(ofClone, module, "jar")),
                        module);
            }
        }
    }

    @Test
    void skipTestsSkipsIntegrationTestsToo() {
        Path target = checkout.fatJar().getParent();

        assertTrue(Files.exists(target.resolve("test-classes/dev/quinteto/cli/JarIT.class")));
        assertFalse(Files.exists(target.resolve("surefire-reports")));
        assertFalse(Files.exists(target.resolve("failsafe-reports")));
    }

    @Test
    void theBomFixesOnlyOurOwnVersions() throws IOException {
        String bom = Files.readString(artifact(checkout.maven(), "bom", "pom"));

        assertFalse(bom.contains("<parent>"), bom);
        assertFalse(bom.replace("<groupId>dev.quinteto<", "").contains("<groupId>"), bom);
        assertTrue(bom.contains("<name>Apache-2.0</name>"), bom);
    }

    @Test
    void everyJarHasTheLicenceAndTheNoticesOfWhatItBundles() throws IOException {
        List<Path> jars = new ArrayList<>(List.of(checkout.fatJar()));
        Stream.concat(LIBRARIES.stream(), Stream.of("harness", "junit"))
                .forEach(module -> jars.add(artifact(checkout.maven(), module, "jar")));
        for (Path jar : jars) {
            Map<String, String> files = Jars.contents(jar);
            assertEquals(Files.readString(CHECKOUT.resolve("LICENSE")), files.get("META-INF/LICENSE"), jar::toString);
            List<MatchResult> notices = Pattern.compile(", in (\\S+)\\. .*: (META-INF/\\S+)")
                    .matcher(files.get("META-INF/NOTICE"))
                    .results()
                    .toList();
            for (String name : files.keySet()) {
                if (name.endsWith(".class") && !name.matches("module-info.class|dev/quinteto/(?!shaded/).*")) {
                    assertTrue(
                            notices.stream()
                                    .anyMatch(notice ->
                                            name.startsWith(notice.group(1)) && files.containsKey(notice.group(2))),
                            () -> "NOTICE names no licence that " + jar + " holds for " + name);
                }
            }
        }
    }

    /** Builds a project for each language, all in one run of Maven. */
    private static void assertEachEngineServesAHost(ScratchMaven maven, Path hosts) throws Exception {
        for (String language : LANGUAGES) {
            Path pom = copy(Path.of("src/consumer/engine"), hosts.resolve(language))
                    .resolve("pom.xml");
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

    private static Path artifact(ScratchMaven maven, String module, String type) {
        return maven.repository()
                .resolve("dev/quinteto/quinteto-%1$s/%2$s/quinteto-%1$s-%2$s.%3$s".formatted(module, VERSION, type));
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
}
