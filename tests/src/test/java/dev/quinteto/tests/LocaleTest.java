package dev.quinteto.tests;

import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocaleTest {
    private static final String HOSTS_TEXT = "{0} '{1}' 100% $1 a list";

    private static final Locale SPANISH = Locale.forLanguageTag("es-MX");

    @EachLanguage
    void compileErrorsAreTranslated(Dialect dialect) {
        QuintetoEngine engine = dialect.builder().locale(SPANISH).build();
        String script = dialect.assign("x", "(1 +");
        assertTrue(messageOf(engine, script).startsWith("se esperaba "));
        assertEquals(messageOf(engine, script), engine.check(script).get(0).message());
    }

    @EachLanguage
    void limitsAreTranslated(Dialect dialect) {
        QuintetoEngine engine = dialect.builder()
                .locale(SPANISH)
                .limits(Limits.defaults().withMaxSteps(5000))
                .build();
        assertEquals(
                "se superó el límite de 5000 pasos (quinteto.maxSteps)",
                messageOf(engine, dialect.loop("1 == 1", dialect.declare("n", "1"))));
    }

    @EachLanguage
    void theStackIsTranslatedAndTheHostsTextStaysText(Dialect dialect) {
        QuintetoEngine engine = dialect.builder().locale(SPANISH).build();
        engine.put("fail", (HostFunction) arguments -> {
            throw new IllegalStateException(HOSTS_TEXT);
        });
        String script = lines(dialect.function("f", "", "fail()"), dialect.statement("f()"));
        QuintetoException failure = assertThrows(QuintetoException.class, () -> engine.eval(script));

        String message = "el anfitrión falló: " + HOSTS_TEXT + " (IllegalStateException en 'call')";
        assertEquals(message + " en <script>, línea 2, columna " + failure.getColumnNumber(), failure.getMessage());
        assertTrue(failure.render().contains("\n  en f (<script>:2:"), failure.render());
    }

    @EachLanguage
    void theBuilderWinsOverTheAttribute(Dialect dialect) {
        assertTrue(messageWithAttribute(dialect.engine(), "es").startsWith("se esperaba"));
        assertTrue(messageWithAttribute(dialect.engine(), SPANISH).startsWith("se esperaba"));
        assertTrue(messageWithAttribute(dialect.engine(), "fr").startsWith("expected"));
        assertTrue(messageWithAttribute(dialect.builder().locale(Locale.US).build(), "es")
                .startsWith("expected"));
    }

    @Test
    void malformedSettingsAreReported() {
        QuintetoEngine engine = Dialect.HASYA.engine();
        engine.put("quinteto.locale", "../es");
        assertEquals(
                "the setting quinteto.locale must be a locale such as en or es, but is '../es'",
                messageOf(engine, "1"));
        engine.put("quinteto.locale", "es");
        engine.put("quinteto.mode", "x");
        assertEquals(
                "el ajuste quinteto.mode debe ser auto o interpret o compile, pero es 'x'", messageOf(engine, "1"));
    }

    @Test
    void anotherLanguagesErrorIsInTheCallersLocale() throws ScriptException {
        QuintetoEngine hasya = Dialect.HASYA.engine();
        hasya.eval("def f():\n    retorno rango(1, 2, 0)");
        QuintetoEngine heza = Dialect.HEZA.builder().locale(SPANISH).build();
        heza.put("f", hasya.get("f"));
        heza.put("size", hasya.eval("largo"));

        assertEquals("el paso de 'rango' no puede ser cero", messageOf(heza, "f()"));
        assertEquals(
                "se esperaba una lista o una cadena para 'largo', pero se encontró un entero",
                messageOf(heza, "size(1)"));
    }

    @Test
    void errorsAboutFilesAreTranslated(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("m.hsy"), "retorno");
        QuintetoEngine engine =
                Dialect.HASYA.builder().locale(SPANISH).files(folder).build();

        assertEquals(
                "no se puede importar m.hsy:1:1: se encontró 'retorno' fuera de una función",
                messageOf(engine, "importar m"));
        assertEquals(
                "no se puede leer el script: es una carpeta",
                assertThrows(QuintetoException.class, () -> engine.eval(folder))
                        .diagnostic()
                        .message());
    }

    @Test
    void theNamesOfTypesAreTranslatedButNotTheirKeywords() {
        assertEquals(
                "se esperaba int como valor de 'n', pero se encontró float; conviértelo con floattoint",
                messageOf(Dialect.DEVANIX.builder().locale(SPANISH).build(), "int n = 1.5"));
        assertEquals(
                "se esperaba emerald, pero se encontró bundle de emerald",
                messageOf(Dialect.ENDERLANG.builder().locale(SPANISH).build(), "emerald n = [1];"));
    }

    private static String messageWithAttribute(QuintetoEngine engine, Object locale) {
        engine.put("quinteto.locale", locale);
        return messageOf(engine, ")");
    }

    private static String messageOf(QuintetoEngine engine, String script) {
        return assertThrows(QuintetoException.class, () -> engine.eval(script))
                .diagnostic()
                .message();
    }
}
