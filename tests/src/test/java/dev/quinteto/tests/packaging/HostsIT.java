package dev.quinteto.tests.packaging;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.tests.Installation;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the projects in {@code src/consumer/hosts}, and runs hot scripts in each way that a host packages the jars. */
@Tag("slow")
@ExtendWith(InstalledCheckout.Resolver.class)
class HostsIT {
    private static final List<String> SCRIPTS = List.of("hot.hz", "hot.hsy", "hot.edlg", "hot.ward", "hot.dvx");
    private static final String ALL_TURN_HOT = Stream.of("heza", "hasya", "enderlang", "wardscript", "devanix")
            .map(language -> language + " 42 interpreted, then 42 as bytecode\n")
            .collect(joining());
    private static final String QUINTETO_VERSION = "-Dquinteto.version=" + InstalledCheckout.VERSION;

    private static Path hosts;

    @TempDir
    Path workingDirectory;

    @BeforeAll
    static void buildTheHosts(InstalledCheckout checkout, @TempDir Path folder) throws Exception {
        hosts = InstalledCheckout.copy(Path.of("src/consumer/hosts"), folder.resolve("hosts"));
        checkout.maven().run(hosts, QUINTETO_VERSION, "-pl", "!kit", "package");
    }

    @Test
    void theEnginesBringNoOtherLibrary() throws Exception {
        assertEquals(
                List.of(),
                libraries("plugin").stream()
                        .filter(jar -> !nameOf(jar).startsWith("quinteto-"))
                        .toList());
        assertEquals(ALL_TURN_HOT, run("example.Plugin", jar("plugin", "plugin"), allLibraries("plugin")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shaded", "relocated", "minimized", "relocated-minimized"})
    void aPluginInOneJarRunsHot(String packaging) throws Exception {
        assertEquals(ALL_TURN_HOT, run("example.Plugin", jar("plugin", packaging)));
    }

    @Test
    void translationsSurviveRelocatingAndMinimizing() throws Exception {
        String usual = run("example.SpanishErrors", jar("plugin", "plugin"), allLibraries("plugin"));

        assertTrue(usual.contains("se escribe"), usual);
        assertEquals(usual, run("example.SpanishErrors", jar("plugin", "relocated-minimized")));
    }

    /** The scripts reach only some of the code, so this looks at all of it. */
    @Test
    void relocationLeavesNoOldNameInAnyClass() throws Exception {
        Map<String, String> files = Jars.contents(Path.of(jar("plugin", "relocated")));
        files.keySet().removeIf(name -> !name.endsWith(".class"));
        assertTrue(files.size() > 500);

        files.values().removeIf(bytes -> !bytes.contains("dev/quinteto") && !bytes.contains("dev.quinteto"));

        assertEquals(List.of(), List.copyOf(files.keySet()));
    }

    @Test
    void withoutMergedServiceFilesTheErrorSaysWhatToDo() {
        String output = failureOf("unmerged");

        assertTrue(output.contains("is installed; found heza"), output);
        assertTrue(output.contains("ServicesResourceTransformer"), output);
    }

    @Test
    void withoutRelocatedServiceFilesTheErrorNamesTheProvider() {
        String output = failureOf("relocated-unmerged");

        assertTrue(output.contains("Provider dev.quinteto.heza.HezaEngineFactory not found"), output);
        assertTrue(output.contains("ServicesResourceTransformer"), output);
    }

    @ParameterizedTest
    @ValueSource(strings = {"7.3.1", "9.7.1"})
    void aServerKeepsItsAsmAndItsSlf4jWhicheverComesFirst(String asm, InstalledCheckout checkout) throws Exception {
        String server = classPath(
                jar("server", "server"),
                asm.equals("7.3.1") ? jar("server", "lib/asm-7.3.1") : jar("server", "asm-" + asm),
                jar("server", "lib/slf4j-api-1.7.36"),
                jar("server", "lib/slf4j-simple-1.7.36"));
        String expected = ALL_TURN_HOT + "[main] INFO server - ASM " + asm + "\n";

        for (String plugin : List.of(
                classPath(jar("plugin", "plugin"), allLibraries("plugin")),
                classPath(jar("plugin", "plugin"), checkout.fatJar().toString()),
                jar("plugin", "shaded"))) {
            assertEquals(expected, run("example.Server", server, plugin));
            assertEquals(expected, run("example.Server", plugin, server));
        }
    }

    @Test
    void aLogThatIsSetUpBadlyStopsNoScript() throws Exception {
        String plugin = jar("plugin", "shaded");

        assertEquals(ALL_TURN_HOT, java("-Dslf4j.provider=example.Absent", "-cp", plugin, "example.Plugin"));
        // This is JMeter's binding to Log4j, without Log4j.
        String binding = libraries("jmeter").stream()
                .filter(jar -> nameOf(jar).startsWith("log4j-slf4j-impl"))
                .findFirst()
                .orElseThrow()
                .toString();
        String output = run("example.Plugin", plugin, jar("server", "lib/slf4j-api-1.7.36"), binding);
        assertTrue(output.endsWith(ALL_TURN_HOT.substring(ALL_TURN_HOT.indexOf(", then"))), output);
    }

    @Test
    void theJarsAreBundlesThatRunHotInEquinox() throws Exception {
        String bundles = classPath(jar("plugin", "plugin"), allLibraries("plugin"));
        String equinox = classPath(jar("server", "server"), jar("server", "lib/org.eclipse.osgi-3.24.300"));

        assertEquals(ALL_TURN_HOT, java("-Dbundles=" + bundles, "-cp", equinox, "example.OsgiServer"));
    }

    @Test
    void jmeterSamplesHotScriptsAndKeepsItsLog(InstalledCheckout checkout) throws Exception {
        String output =
                run("example.Sampling", checkout.fatJar().toString(), jar("jmeter", "jmeter"), allLibraries("jmeter"));

        assertTrue(output.contains(ALL_TURN_HOT), output);
        assertTrue(output.contains("ERROR jmeter - the log works"), output);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5.12.2", "6.1.3"})
    void theKitRunsOnTheUsersJunitAndReportsCoverageOnce(String junit, InstalledCheckout checkout) throws Exception {
        String log =
                checkout.maven().run(hosts, QUINTETO_VERSION, "-Djunit.version=" + junit, "-pl", "kit", "-am", "test");

        assertTrue(log.contains("JUnit " + junit), log);
        assertTrue(log.contains("score ran as bytecode"), log);
        assertEquals(
                List.of("100% 2/2 total"),
                log.lines()
                        .filter(line -> line.endsWith(" total"))
                        .map(line -> line.strip().replaceAll(" +", " "))
                        .toList(),
                log);
        assertTrue(Files.readString(hosts.resolve("kit/target/lcov.info")).contains("LH:2"));
    }

    private String failureOf(String packaging) {
        return assertThrows(AssertionError.class, () -> run("example.Plugin", jar("plugin", packaging)))
                .getMessage();
    }

    private String run(String mainClass, String... classPath) throws Exception {
        return java("-cp", classPath(classPath), mainClass);
    }

    /** Gives the scripts to a main class. */
    private String java(String... start) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1"));
        arguments.addAll(List.of(start));
        SCRIPTS.forEach(
                script -> arguments.add(hosts.resolve("scripts/" + script).toString()));
        return Installation.run(workingDirectory, "java", arguments.toArray(String[]::new));
    }

    private static String classPath(String... parts) {
        return String.join(File.pathSeparator, parts);
    }

    private static String jar(String project, String name) {
        return hosts.resolve(project + "/target/" + name + ".jar").toString();
    }

    private static List<Path> libraries(String project) throws Exception {
        return ScratchMaven.entries(hosts.resolve(project + "/target/lib"));
    }

    private static String allLibraries(String project) throws Exception {
        return libraries(project).stream().map(Path::toString).sorted().collect(joining(File.pathSeparator));
    }

    private static String nameOf(Path jar) {
        return jar.getFileName().toString();
    }
}
