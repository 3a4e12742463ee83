package dev.quinteto.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar that users get, in a JVM of its own and in a locale that says nothing. */
class JarIT {
    private static final String JAR =
            Path.of("target/quinteto.jar").toAbsolutePath().toString();
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    @Test
    void runsAFileWithoutLoadingPicocliOrJline() throws Exception {
        Files.writeString(folder.resolve("a.dvx"), "int main() { writeln \"año\"\n return 3 }");

        Session run = start(JAVA, "-Xlog:class+load:file=classes.log", "-jar", JAR, "run", "a.dvx");

        assertEquals(new Session(3, "año\n", ""), run);
        String classes = Files.readString(folder.resolve("classes.log"));
        assertTrue(classes.contains(RunCommand.class.getName()));
        assertFalse(
                classes.contains(" picocli.") || classes.contains(" org.jline.") || classes.contains(" org.slf4j."));
    }

    @Test
    void recursesDeeplyThroughABuiltIn() throws Exception {
        String source = "def f(n):\n  si n == 0: retorno 0\n  retorno mapear(f, [n - 1])[0] + 1\nmostrar(f(45000))";

        assertEquals(Session.printing("45000\n"), start(JAVA, "-jar", JAR, "run", "-l", "hasya", "-e", source));
    }

    @Test
    void isALibraryOfFiveEngines() throws Exception {
        Files.writeString(folder.resolve("Host.java"), """
                public class Host {
                    public static void main(String[] arguments) throws Exception {
                        System.setProperty("quinteto.mode", "compile");
                        for (var factory : new javax.script.ScriptEngineManager().getEngineFactories()) {
                            factory.getScriptEngine().eval(factory.getProgram(factory.getOutputStatement("hi")));
                        }
                    }
                }
                """);

        assertEquals(Session.printing("hi\n".repeat(5)), start(JAVA, "-cp", JAR, "Host.java"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void takesFileNamesAndArgumentsAsUtf8() throws Exception {
        // The letters go through a shell script, since this JVM's own locale may not have them.
        Files.writeString(folder.resolve("start.sh"), """
                echo 'print(args.$root.$data);' > año.ward
                "$1" -jar "$2" run año.ward ñandú
                rm año.ward
                """);

        assertEquals(Session.printing("ñandú"), start("sh", "start.sh", JAVA, JAR));
    }

    @Test
    void theLauncherPassesArgumentsAndTheExitCodeThrough() throws Exception {
        Files.writeString(folder.resolve("a b.ward"), "print(args.$root.$data); finish(3);");
        Path launcher = Path.of(JAR).resolveSibling(OS.WINDOWS.isCurrentOs() ? "quinteto.cmd" : "quinteto");

        assertEquals(new Session(3, "x  y", ""), start(launcher.toString(), "a b.ward", "x  y"));
    }

    @Test
    void theLauncherForWindowsHasItsLineEnds() throws IOException {
        String launcher = Files.readString(Path.of(JAR).resolveSibling("quinteto.cmd"));

        assertEquals(launcher.replaceAll("\r?\n", "\r\n"), launcher);
    }

    private Session start(String... command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Session(process.waitFor(), output, Files.readString(errors));
    }
}
