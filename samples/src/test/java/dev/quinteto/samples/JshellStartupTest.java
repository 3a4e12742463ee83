package dev.quinteto.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JshellStartupTest {
    @Test
    void givesFiveEnginesThatCallEachOther(@TempDir Path scratch) throws IOException, InterruptedException {
        Path session = Files.writeString(scratch.resolve("session.jsh"), """
                devanix.eval("int square(int n) { return n * n }");
                shared.put("next", (IntUnaryOperator) n -> n + 1);
                hasya.eval("mostrar(square(next(2)))");
                heza.eval("out->square(4), LINE");
                enderlang.eval("villager_offer(square(5));");
                System.out.println(wardscript.eval("square(6)"));
                /exit
                """);
        Process jshell = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jshell")
                                .toString(),
                        "-J-Djava.util.prefs.userRoot=" + scratch,
                        "--class-path=" + System.getProperty("java.class.path"),
                        "--startup=quinteto.jsh",
                        session.toString())
                .redirectError(scratch.resolve("errors").toFile())
                .start();
        jshell.getOutputStream().close();

        String output = new String(jshell.getInputStream().readAllBytes(), UTF_8);
        jshell.waitFor();

        assertEquals(
                List.of("9", "16", "25", "36"), output.lines().toList(), Files.readString(scratch.resolve("errors")));
    }
}
