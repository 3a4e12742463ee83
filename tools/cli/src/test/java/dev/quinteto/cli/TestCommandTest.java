package dev.quinteto.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void recordTwoCases() throws IOException {
        Files.writeString(folder.resolve("a.hsy"), "si 1 > 2:\n  mostrar(0)\nmostrar(1)");
        Files.writeString(folder.resolve("b.dvx"), "writeln 2");

        assertEquals(
                Session.printing("wrote a.hsy\nwrote b.dvx\n2 recorded, 0 unchanged\n"),
                Session.of("test", "--record", folder));
    }

    @Test
    void passesWhatItRecorded() {
        assertEquals(Session.printing("ok    a.hsy\nok    b.dvx\n2 passed, 0 failed\n"), Session.of("test", folder));
    }

    @Test
    void showsAFailureAndGoesOn() throws IOException {
        Files.writeString(folder.resolve("a.out"), "0\n");

        Session test = Session.of("test", folder);

        assertEquals(70, test.exitCode());
        assertLinesMatch(
                List.of(
                        "FAIL  a.hsy",
                        ".*a.hsy:3:1: the output differs",
                        ">> 5 >>",
                        "      -0",
                        "      +1",
                        "ok    b.dvx",
                        "1 passed, 1 failed"),
                test.output().lines().toList());
    }

    @Test
    void hasTheLibraryButKeepsACaseThatExpectsItsNamesToBeUnknown() throws IOException {
        Files.writeString(folder.resolve("a.hsy"), "mostrar(abs(-1))");
        Files.writeString(folder.resolve("b.dvx"), "writeln abs(-2)");
        Files.writeString(folder.resolve("b.out"), "");
        Files.writeString(folder.resolve("b.err"), "COMPILE 1");

        assertEquals(Session.printing("ok    a.hsy\nok    b.dvx\n2 passed, 0 failed\n"), Session.of("test", folder));
        assertEquals(Session.printing("0 recorded, 2 unchanged\n"), Session.of("test", "--record", folder));
        assertTrue(Session.of("test", "--no-library", folder).output().endsWith("1 passed, 1 failed\n"));
    }

    @Test
    void theOtherCommandsHaveTheLibraryToo() throws IOException {
        Path script = Files.writeString(folder.resolve("b.dvx"), "writeln abs(-2)");

        assertEquals(Session.printing("2\n"), Session.of("run", script));
        assertEquals(Session.printing(""), Session.of("check", script));
        assertEquals(65, Session.of("run", "--no-library", script).exitCode());
        assertEquals(65, Session.of("check", "--no-library", script).exitCode());
    }

    @Test
    void takesLimits() {
        assertTrue(Session.of("test", folder, "--max-output-chars=0").output().endsWith("0 passed, 2 failed\n"));
    }

    @Test
    void reportsCoverage() throws IOException {
        Path lcov = folder.resolve("lcov.info");

        Session test = Session.of("test", "--coverage", folder, "--lcov", lcov);

        assertLinesMatch(
                List.of(
                        ">> 5 >>",
                        "  66% +2/3  .*a.hsy  \\(missed: 2\\)",
                        " 100% .*b.dvx",
                        "  75% +3/4  total",
                        ">> 1 >>"),
                test.output().lines().toList());
        assertTrue(Files.readString(lcov).contains("a.hsy\nDA:1,1\nDA:2,0\nDA:3,1\nLF:3\nLH:2\n"));
    }
}
