package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bound of 16 MiB counts bytes: those of a file, or else those of UTF-8. */
class SourceSizeTest {
    private static final int MOST = 16 << 20;

    @TempDir
    Path folder;

    /** A Hasya script of just so many bytes, most of them in one repeated character. */
    private static String script(int bytes, String filling, Charset charset) {
        String start = "\uFEFFx = 3\r\nx #";
        int room = bytes - start.getBytes(charset).length;
        int each = filling.getBytes(charset).length;
        return start + filling.repeat(room / each) + " ".repeat(room % each);
    }

    @Test
    void aStringOrAReaderCountsAsUtf8() throws ScriptException {
        QuintetoEngine engine = Dialect.HASYA.engine();
        for (String filling : List.of("a", "ñ", "€", "😀")) {
            String longest = script(MOST, filling, StandardCharsets.UTF_8);
            assertEquals(3L, engine.eval(longest));
            assertEquals(3L, engine.eval(new StringReader(longest)));
            assertFails(Kind.COMPILE, "16 MiB", () -> engine.eval(longest + " "));
            assertFails(Kind.COMPILE, "16 MiB", () -> engine.eval(new StringReader(longest + " ")));
        }
    }

    @Test
    void aFileOrAModuleCountsAsItIsSaved() throws IOException, ScriptException {
        // As UTF-8, the first text would take half as much and the second half as much again.
        for (String filling : List.of("a", "€")) {
            String longest = script(MOST, filling, StandardCharsets.UTF_16LE);
            Path fits = Files.writeString(folder.resolve("fits.hsy"), longest, StandardCharsets.UTF_16LE);
            Path over = Files.writeString(folder.resolve("over.hsy"), longest + " ", StandardCharsets.UTF_16LE);
            QuintetoEngine engine = Dialect.HASYA.builder().files(folder).build();
            assertEquals(3L, engine.eval(fits));
            assertEquals(3L, engine.eval("importar fits\nfits.x"));
            assertFails(Kind.COMPILE, "16 MiB", () -> engine.eval(over));
            assertFails(Kind.RUNTIME, "16 MiB", () -> engine.eval("importar over"));
            assertEquals(1, engine.check(over).size());
        }
    }
}
