package dev.quinteto.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A script means the same however an editor has saved it. */
class SavedSourceTest {
    private static final Session EXPECTED = Session.printing("¡é€!3\n");

    @TempDir
    Path folder;

    static Stream<Arguments> samples() {
        return Stream.of(
                arguments("heza", "@ niño\ndata año = 3\nout->\"¡é€!\", año, LINE\n"),
                arguments("hasya", "# niño\naño = 3\nsi año:\n    mostrar(\"¡é€!\" + cadena(año))\n"),
                arguments("enderlang", "// niño\nemerald año = 3;\nvillager_offer(\"¡é€!\", año);\n"),
                arguments("wardscript", "; niño\naño := 3;\nprint(\"¡é€!\", spresent(año), 10);\n"),
                arguments("devanix", "## niño\nint año = 3\nwriteln \"¡é€!\", año\n"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void runsFromAFileAndFromStandardInput(String language, String source) throws IOException {
        for (Map.Entry<String, byte[]> variant : variants(source).entrySet()) {
            Path file = Files.write(folder.resolve("script"), variant.getValue());

            assertEquals(EXPECTED, Session.of("run", "-l", language, file), variant.getKey());
            assertEquals(EXPECTED, Session.withInput(variant.getValue(), "run", "-l", language, "-"), variant.getKey());
        }
    }

    static Stream<Arguments> importers() {
        return Stream.of(
                arguments("hsy", "importar m\nmostrar(m.año)", "# niño\nsi 1:\n    año = '¡é€!3'\n"),
                arguments("ward", "print(import(\"m\").año, 10);", "; niño\n$module := { año := \"¡é€!3\" };\n"));
    }

    @ParameterizedTest
    @MethodSource("importers")
    void isImported(String extension, String importer, String module) throws IOException {
        Path script = Files.writeString(folder.resolve("main." + extension), importer);
        for (Map.Entry<String, byte[]> variant : variants(module).entrySet()) {
            Files.write(folder.resolve("m." + extension), variant.getValue());

            assertEquals(EXPECTED, Session.of("run", script), variant.getKey());
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void typographicQuotesAreNamedOnTheirLine(String language, String source) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String pasted = source.replace("\"¡é€!\"", "“é”").replace("\n", lineEnd);

            String error = Session.withInput(pasted, "run", "-l", language, "-").errors();

            assertTrue(error.startsWith("<stdin>:" + source.lines().count() + ":"), error);
            assertTrue(error.contains("typographic quote"), error);
        }
    }

    @Test
    void windowsTextThatLooksLikeUtf8InOnePlaceStaysWindowsText() {
        byte[] source = "mostrar('“AQUÍ”')".getBytes(Charset.forName("windows-1252"));

        assertEquals(Session.printing("“AQUÍ”\n"), Session.withInput(source, "run", "-l", "hasya", "-"));
    }

    private static Map<String, byte[]> variants(String source) {
        String windows = source.replace("\n", "\r\n");
        String decomposed = Normalizer.normalize("año", Normalizer.Form.NFD);
        String bytesAsLetters = new String(source.getBytes(UTF_8), ISO_8859_1);
        return Map.of(
                "UTF-8 with one old byte", bytesAsLetters.replace("Ã©", "é").getBytes(ISO_8859_1),
                "UTF-8 with a mark", ("\uFEFF" + source).getBytes(UTF_8),
                "UTF-16LE", ("\uFEFF" + windows).getBytes(UTF_16LE),
                "UTF-16BE", ("\uFEFF" + source).getBytes(UTF_16BE),
                "Windows-1252", windows.getBytes(Charset.forName("windows-1252")),
                "CR", source.replace('\n', '\r').getBytes(UTF_8),
                "no last line end", source.stripTrailing().getBytes(UTF_8),
                "no-break spaces", source.replace(' ', '\u00A0').getBytes(UTF_8),
                "one name decomposed", source.replaceFirst("año", decomposed).getBytes(UTF_8));
    }

    @Test
    void standardInputCanHave16MiBAsItIsSaved() {
        String start = "mostrar(1) #";
        String longest = start + "ñ".repeat((16 << 20) - start.length());
        Charset charset = Charset.forName("windows-1252");
        Object[] arguments = {"run", "--language", "hasya", "-"};
        assertEquals(Session.printing("1\n"), Session.withInput(longest.getBytes(charset), arguments));
        assertEquals(
                new Session(65, "", "<stdin>:1:1: the script is longer than 16 MiB\n"),
                Session.withInput((longest + " ").getBytes(charset), arguments));
    }
}
