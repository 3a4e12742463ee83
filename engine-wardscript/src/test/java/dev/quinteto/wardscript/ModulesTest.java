package dev.quinteto.wardscript;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import dev.quinteto.testing.Outcome;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.math.BigInteger;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.SimpleBindings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulesTest {
    private static final String IMPORTS =
            "io := import(\"file\"), num := import(\"number\"), str := import(\"string\");";

    @TempDir
    Path folder;

    private final Scripts scripts = new Scripts("wardscript").with(builder -> builder.files(folder));

    @Test
    void aModuleThatFailedRunsAgainAndOneThatCompletedDoesNot() throws Exception {
        Files.writeString(folder.resolve("m.ward"), "nonlocal runs := runs + 1;\n$module := { v := ready };");
        QuintetoEngine engine = scripts.engine();
        QuintetoException failure =
                assertThrows(QuintetoException.class, () -> engine.eval("runs := 0; import(\"m\");"));
        assertEquals("m.ward:2", failure.getFileName() + ":" + failure.getLineNumber());
        assertEquals(1, engine.eval("ready := 1; import(\"m\") == import(\"./m\")"));
        assertEquals(2, engine.get("runs"));
    }

    @Test
    void eachBindingsHasOneCopyOfAStandardModuleHoweverItIsNamed() throws Exception {
        QuintetoEngine engine = scripts.engine();
        for (Bindings bindings : List.of(new SimpleBindings(), engine.createBindings())) {
            engine.eval("import(\"string\").x := 5;", bindings);

            assertEquals(5, engine.eval("import(\"string\").x", bindings));
            assertEquals(1, engine.eval("name := \"string\"; import(name) == import(\"string\")", bindings));
            assertEquals(0, engine.eval("import(\"string\").x"));
        }
    }

    @Test
    void aVariableHidesImportAndAMemberReplacesCompare() {
        assertEquals(7, scripts.result("import := func name: r: r := 7; end; import(\"string\")"));
        assertEquals(
                8, scripts.result("f := func import: r: r := import(\"string\"); end; f(func name: r: r := 8; end)"));
        assertEquals("1 0 1 9 \n", scripts.output(IMPORTS + """
                same := func a, b: r: r := str.compare(a, b); end;
                walked := "ab", walked.$next.$char := 99;
                first := same("ab", "ab"), second := same("a", "ab"), third := same(walked, "ac");
                str.compare := func a, b: r: r := 9; end;
                present(first, second, third, same("a", "a"));"""));
    }

    @Test
    void aBadModuleIsAnErrorOfTheImport() throws Exception {
        Files.writeString(folder.resolve("empty.ward"), "if 0 then $module := 1; end");
        Files.writeString(folder.resolve("broken.ward"), "a := ;");
        scripts.assertFails("$module := 1;\nimport(\"empty\");", Kind.RUNTIME, 2, "'$module'");
        scripts.assertFails("\nimport(\"broken\");", Kind.RUNTIME, 2, "broken.ward:1");
        scripts.assertFails("import(\"../m\");", Kind.RUNTIME, 1, "granted directory");
    }

    @Test
    void aTaskPausesInsideAModule() throws Exception {
        Files.writeString(folder.resolve("m.ward"), "$module := ask() + 1;");
        QuintetoEngine engine = scripts.binding("ask", (HostFunction) arguments -> ScriptTask.PAUSE)
                .engine();
        engine.eval("f := func { : import(\"m\") };");
        ScriptTask task = engine.start("f");
        assertFalse(task.resume(100_000));
        assertTrue(task.resume(100_000, 4));
        assertEquals(5, task.result());
    }

    @Test
    void aFileNodeWorksInLaterRuns() throws Exception {
        QuintetoEngine engine = scripts.engine();
        engine.eval(IMPORTS + "f := io.open(\"a\", io.WRITE); f:puts(\"one\");");
        assertEquals("one", Files.readString(folder.resolve("a")));
        engine.eval("f:put(33);");
        assertEquals("one!", Files.readString(folder.resolve("a")));
    }

    @Test
    void aFileNodeDoesNotFollowALinkThatTookItsPlace(@TempDir Path outside) throws Exception {
        QuintetoEngine engine = scripts.engine();
        engine.eval(IMPORTS + "f := io.open(\"a\", io.WRITE);");
        Files.delete(folder.resolve("a"));
        Files.createSymbolicLink(folder.resolve("a"), Files.writeString(outside.resolve("b"), "kept"));
        assertThrows(QuintetoException.class, () -> engine.eval("f:put(33);"));
        assertEquals("kept", Files.readString(outside.resolve("b")));
    }

    @Test
    void moreFilesCanBeOpenThanChannels() {
        assertEquals(40, scripts.result(IMPORTS + """
                io.remove("a");
                files := nil, n := 0;
                loop if n == 40 then exit; end files := { f := io.open("a", io.APPEND), next := files }, n := n + 1; end
                loop if !files then exit; end files.f:put(1); files := files.next; end
                f := io.open("a", io.READ), n := 0;
                loop if !f:get() then exit; end n := n + 1; end
                n
                """));
    }

    @Test
    void foldersAreNeitherOpenedNorRemoved() throws Exception {
        Files.createDirectory(folder.resolve("d"));
        assertEquals(
                "<nil> <nil> 1 \n",
                scripts.output(IMPORTS + "present(io.open(\"d\", 1), io.open(\"\", 2), io.remove(\"d\"));"));
        scripts.assertFails(IMPORTS + "io.stdin.get({ filename := nil });", Kind.RUNTIME, 1, "expected a file");
    }

    @Test
    void filesCanBeInAZip() throws Exception {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            QuintetoEngine engine =
                    scripts.with(builder -> builder.files(zip.getPath("/"))).engine();
            engine.eval(IMPORTS + "f := io.open(\"a\", io.WRITE_PLUS); f:puts(\"one\");");
            engine.eval("f:puts(\" two\");");
            assertEquals("one two", Files.readString(zip.getPath("/a")));
            assertEquals("one", engine.eval("io.open(\"a\", io.READ):gets(4)"));
        }
    }

    /** A zip only takes a file when it is closed. */
    @Test
    void filesAreClosedThoughTheLastOutputFails() throws Exception {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            Limits oneChar = Limits.defaults().withMaxOutputChars(1);
            Outcome outcome = scripts.with(
                            builder -> builder.files(zip.getPath("/")).limits(oneChar))
                    .run(IMPORTS + "print(195); io.open(\"a\", io.WRITE):put(33);", Way.AUTO);
            assertEquals(Kind.LIMIT, outcome.failure().kind());
            assertEquals("!", Files.readString(zip.getPath("/a")));
        }
    }

    @Test
    void standardErrorHasItsOwnStream() {
        Outcome outcome =
                scripts.run(IMPORTS + "io.stderr:put(195); print(65); io.stderr:put(169); io.stderr:put(195);");
        assertEquals("A", outcome.output());
        assertEquals("é\uFFFD", outcome.errorOutput());
    }

    @Property(tries = 40, seed = "1")
    void numbersAgreeWithBigInteger(@ForAll Random random) {
        BigInteger x = new BigInteger(random.nextInt(300), random);
        BigInteger y = new BigInteger(random.nextInt(150), random).add(BigInteger.ONE);
        String source = IMPORTS + "x := num.from_string(\"" + x + "\"), y := num.from_string(\"" + y + "\");"
                + "t := num.to_string; [t(num.add(x, y)), t(num.mul(x, y)), t(num.div(x, y)), t(num.mod(x, y))]";
        assertEquals(
                Stream.of(x.add(y), x.multiply(y), x.divide(y), x.mod(y))
                        .map(BigInteger::toString)
                        .toList(),
                new Scripts("wardscript").run(source, Way.AUTO).result());
    }

    @Test
    void numbersAreUnsignedAndWellFormed() {
        assertEquals(
                "<nil> <nil> \n", scripts.output(IMPORTS + "present(num.from_string(\"+1\"), num.from_string(\"\"));"));
        scripts.assertFails(IMPORTS + "num.divmod(1, 0);", Kind.RUNTIME, 1, "zero");
        scripts.assertFails(IMPORTS + "num.add(nil, 1);", Kind.RUNTIME, 1, "expected a number");
        scripts.assertFails(IMPORTS + "num.reverse(num.Number(1));", Kind.RUNTIME, 1, "expected a number");
        scripts.assertFails(IMPORTS + "num.list_number([1, nil]);", Kind.RUNTIME, 1, "a list of bytes");
    }

    @Test
    void searchingBacktracksWithinThePart() {
        assertEquals(1, scripts.result(IMPORTS + "str.contains(\"aabaabaaab\", \"aabaaab\")"));
        assertEquals(0, scripts.result(IMPORTS + "str.contains(\"aabaabaab\", \"aabaaab\")"));
    }
}
