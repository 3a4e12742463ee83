package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Source as people save it. */
class EncodingsTest {
    private static final String BOM = "\uFEFF";

    @TempDir
    Path folder;

    private static List<byte[]> savedEveryWay(String text) {
        List<byte[]> files = new ArrayList<>();
        for (String end : List.of("\n", "\r\n", "\r")) {
            String saved = text.replace("\n", end);
            files.add(saved.getBytes(UTF_8));
            files.add((BOM + saved + end).getBytes(UTF_8));
            files.add((BOM + saved).getBytes(UTF_16LE));
            files.add((BOM + saved).getBytes(UTF_16BE));
            files.add(saved.getBytes(Charset.forName("windows-1252")));
        }
        return files;
    }

    @EachLanguage
    void anyEncodingAndLineEndGivesTheSameRun(Dialect dialect) throws IOException {
        String source = lines(
                dialect.comment("¿qué “año”?"),
                dialect.declareText("año", "\"5 € – ñ\""),
                dialect.function("f", "", dialect.failing(), dialect.print("año")),
                "f()");
        for (byte[] bytes : savedEveryWay(source)) {
            Path file = Files.write(folder.resolve("script"), bytes);
            StringWriter output = new StringWriter();
            QuintetoEngine engine = dialect.builder().output(output).build();
            QuintetoException failure = assertFails(Kind.RUNTIME, "", () -> engine.eval(file));
            assertEquals("5 € – ñ\n", output.toString());
            assertEquals(file + ":5", failure.getFileName() + ":" + failure.getLineNumber());
        }
    }

    @Test
    void importsAndTextFilesAreReadLikeScripts() throws IOException, ScriptException {
        assertEachGives(Dialect.HASYA, "m.hsy", "a = 1\nt = 'ñ€'", "importar m\nm.t");
        assertEachGives(Dialect.WARDSCRIPT, "m.ward", "a := 1;\n$module := \"ñ€\";", "import(\"m\")");
        assertEachGives(Dialect.ENDERLANG, "m.txt", "a\nñ€", "barrel.lines(\"m.txt\")[1]");
    }

    private void assertEachGives(Dialect dialect, String file, String content, String source)
            throws IOException, ScriptException {
        for (byte[] bytes : savedEveryWay(content)) {
            Files.write(folder.resolve(file), bytes);
            assertEquals("ñ€", dialect.builder().files(folder).build().eval(source));
        }
    }

    @EachLanguage
    void aNoBreakSpaceIsASpaceAndNamesAreComposed(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        String source = lines(dialect.declare("an\u0303o", "1"), dialect.function("f", "", "a\u00f1o + 1"), "f()");
        assertNumber(2, engine.eval(BOM + source.replace(' ', '\u00a0')));
        assertNumber(1, engine.get("a\u00f1o"));
    }

    @EachLanguage
    void typographicMarksAreNamed(Dialect dialect) {
        assertFails(Kind.COMPILE, "typographic", () -> dialect.engine().eval(dialect.print("“hola”")));
        assertFails(Kind.COMPILE, "typographic", () -> dialect.engine().eval("2 – 1"));
    }
}
