package dev.quinteto.tests.kit;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Limits;
import dev.quinteto.junit.ScriptCoverage;
import dev.quinteto.junit.ScriptFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptFolderTest {
    @TempDir
    Path folder;

    @Test
    void makesATestOfEachScriptThatHasAnOutput() throws Throwable {
        write("b.hsy", "importar util\nmostrar(util.doble(entero(ingresar())))", "b.in", "21\n", "b.out", "42\n");
        write("util.hsy", "def doble(n): retorno 2 * n");
        write("deeper/a.hz", "out->1, LINE\nout->1/0", "deeper/a.out", "1\n", "deeper/a.err", "RUNTIME 2\n");
        write(".git/c.hsy", "1", ".git/c.out", "");

        assertEquals(
                List.of("b.hsy", "deeper/a.hz"),
                ScriptFolder.of(folder).tests().map(DynamicTest::getDisplayName).toList());
        run(ScriptFolder.of(folder));
    }

    @Test
    void aWrongOutputShowsTheLineAndADiff() throws IOException {
        write("a.hsy", "mostrar(1)\nmostrar(5)\nmostrar(3)", "a.out", "1\n2\n3\n");

        assertLinesMatch(
                List.of(
                        "a.hsy: .*a.hsy:2:1: the output differs",
                        "  mostrar(5)",
                        "  ^",
                        "--- expected",
                        "+++ actual",
                        "@@ line 1 @@",
                        " 1",
                        "-2",
                        "+5",
                        " 3"),
                failure().lines().toList());
    }

    @Test
    void anErrorMustBeOfTheKindAndOnTheLineThatTheFileSays() throws IOException {
        write("a.hsy", "\n1 / 0", "a.out", "");
        assertTrue(failure().contains("expected no error, but found a RUNTIME error\n"));

        write("a.err", "RUNTIME 1");
        assertTrue(failure().contains("expected a RUNTIME error on line 1, but found"));

        write("a.err", "COMPILE 2");
        assertTrue(failure().contains("expected a COMPILE error on line 2, but found"));

        write("a.err", "it fails");
        assertTrue(failure().contains("expected COMPILE or RUNTIME and a line number"));

        write("a.hsy", "1", "a.err", "RUNTIME 1");
        assertTrue(failure().contains("but the script ended normally"));
    }

    @Test
    void aLimitCountsAsRuntime() throws Throwable {
        write("a.hsy", "para n en rango(1000): pasar", "a.out", "", "a.err", "RUNTIME 1");

        run(ScriptFolder.of(folder)
                .settings(builder -> builder.limits(Limits.defaults().withMaxSteps(10))));
    }

    @Test
    void takesFilesAsWindowsSavesThem() throws Throwable {
        write("a.hsy", "mostrar(ingresar() + '!')\nmostrar('ñ')\n1 / 0");
        write("a.in", "\uFEFFaño\r\n", "a.out", "\uFEFFaño!\r\nñ\r\n", "a.err", "\uFEFFRUNTIME 3\r\n");
        run(ScriptFolder.of(folder));

        Files.writeString(folder.resolve("a.out"), "año!\r\nñ\r\n", UTF_16);
        run(ScriptFolder.of(folder));
    }

    @Test
    void aCarriageReturnBesidePlainLineEndsIsMeant() throws Throwable {
        write("a.hsy", "mostrar('a\\r')\nmostrar('b')", "a.out", "a\r\nb\n");
        run(ScriptFolder.of(folder));

        write("a.hsy", "mostrar('a')\nmostrar('b')");
        assertTrue(failure().contains("-a\\r\n+a\n"));
    }

    @Test
    void aScriptThatReadsBytesPassesWhetherTheCarriageReturnsAreMeantOrNot() throws Throwable {
        String script = "in := import(\"file\").stdin; present(in:get(), in:get());";
        write("meant.ward", script, "meant.in", "\r\n", "meant.out", "13 10 \n");
        write("saved.ward", script, "saved.in", "\r\n", "saved.out", "10 <nil> \r\n");

        run(ScriptFolder.of(folder));
    }

    @Test
    void scriptsWriteToACopyOfTheFolder() throws Throwable {
        String script = "barrel.append(\"log.txt\", \"!\"); villager_offer(barrel.read(\"log.txt\"));";
        write("log.txt", "kept", "a.edlg", script, "a.out", "kept!\n", "b.edlg", script, "b.out", "kept!\n");

        run(ScriptFolder.of(folder));

        assertEquals("kept", read("log.txt"));
    }

    @Test
    void configuresEachEngine() throws Throwable {
        write("a.hsy", "mostrar(nombre)", "a.out", "Ana\n");

        run(ScriptFolder.of(folder).configure(engine -> engine.put("nombre", "Ana")));
    }

    @Test
    void recordsNewAndChangedCasesButNoModule() throws Throwable {
        write("new.hsy", "importar util\nmostrar(util.n)\n1 / 0", "util.hsy", "n = 7");
        write("mended.hsy", "mostrar(1)", "mended.out", "", "mended.err", "COMPILE 1");

        run(ScriptFolder.of(folder).record(true));

        assertEquals(
                List.of("7\n", "RUNTIME 3\n", "1\n"), List.of(read("new.out"), read("new.err"), read("mended.out")));
        assertFalse(Files.exists(folder.resolve("util.out")));
        assertFalse(Files.exists(folder.resolve("mended.err")));
        run(ScriptFolder.of(folder));
    }

    @Test
    void countsTheLinesOfCasesAndModules() throws Throwable {
        write("a.hsy", "importar util\nutil.signo(1)\nutil.signo(2)", "a.out", "", "unused.hsy", "x = 1\n\ny = 2");
        write("util.hsy", "def signo(n):\n    si n < 0:\n        retorno -1\n    retorno 1");
        ScriptCoverage coverage = ScriptCoverage.writingTo(folder.resolve("reports/lcov.info"));

        run(ScriptFolder.of(folder).coverage(coverage));
        coverage.afterAll(null);

        assertLinesMatch(
                List.of(
                        "Line coverage",
                        " 100% +3/3  .*a.hsy",
                        "   0% +0/2  .*unused.hsy  \\(missed: 1-3\\)",
                        "  75% +3/4  .*util.hsy  \\(missed: 3\\)",
                        "  66% +6/9  total"),
                coverage.summary().lines().toList());
        assertTrue(read("reports/lcov.info")
                .endsWith("SF:" + folder.resolve("util.hsy")
                        + "\nDA:1,1\nDA:2,2\nDA:3,0\nDA:4,2\nLF:4\nLH:3\nend_of_record\n"));
    }

    @Test
    void aFolderWithoutCasesIsAMistake() throws IOException {
        write("module.hsy", "x = 1");

        assertThrows(IllegalArgumentException.class, ScriptFolder.of(folder)::tests);
        assertThrows(IllegalArgumentException.class, ScriptFolder.of(folder.resolve("absent"))::tests);
    }

    private void write(String... namesAndTexts) throws IOException {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Path file = folder.resolve(namesAndTexts[i]);
            Files.createDirectories(file.getParent());
            Files.writeString(file, namesAndTexts[i + 1]);
        }
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private String failure() {
        return assertThrows(AssertionError.class, () -> run(ScriptFolder.of(folder)))
                .getMessage();
    }

    private static void run(ScriptFolder scripts) throws Throwable {
        for (DynamicTest test : scripts.tests().toList()) {
            test.getExecutable().execute();
        }
    }
}
