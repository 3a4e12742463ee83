package dev.quinteto.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.harness.HarnessCatalog;
import dev.quinteto.testing.Catalogs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocaleTest {
    @TempDir
    Path folder;

    @Test
    void theCatalogsAreComplete() throws Exception {
        Catalogs.assertComplete(Main.class);
        Catalogs.assertComplete(HarnessCatalog.class);
    }

    @ParameterizedTest
    @CsvSource({
        "  ,            ,            ,                 , fr",
        "  ,            ,            , es_MX.UTF-8     , es",
        "  ,            , es_ES@euro , en_US.UTF-8     , es",
        "  , C          , es_ES      , es_ES           , en",
        "  , ''         , ''         , es              , es",
        "  ,            ,            , no such locale  , en",
        "es, en_US.UTF-8,            ,                 , es"
    })
    void followsTheEnvironment(String property, String all, String messages, String lang, String expected) {
        Map<String, String> environment = new HashMap<>();
        environment.put("LC_ALL", all);
        environment.put("LC_MESSAGES", messages);
        environment.put("LANG", lang);
        assertEquals(
                expected,
                UserLocale.of(property, environment, Locale.FRENCH).locale().getLanguage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            run --locale es -l hasya -e 1/0    | <argument>:1:2: no se puede dividir por cero
            --locale es run -l hasya -e 1/0    | <argument>:1:2: no se puede dividir por cero
            --locale=es -l hasya -e 1/0        | <argument>:1:2: no se puede dividir por cero
            --locale es --version              | Lenguajes: devanix
            check --locale es {0}%s.hsy        | no se puede leer {0}%s.hsy: el archivo no existe
            run --locale es --sed 1            | no se conoce la opción '--sed'
            run --locale es --seed x           | --seed: se esperaba un número entero, pero se encontró 'x'
            run --locale es --seed             | se esperaba N después de --seed
            run --locale es -e 1 -e 2          | -e solo se puede indicar una vez
            repl --locale es                   | falta el argumento LANGUAGE
            repl --locale es heza x            | no se esperaba el argumento 'x'
            run --locale spanish               | --locale: expected a locale such as en or es, but found 'spanish'
            """)
    void theFlagChoosesTheLanguage(String arguments, String expected) {
        Session session = Session.of((Object[]) arguments.split(" "));
        assertTrue((session.output() + session.errors()).contains(expected), session.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "run", "check", "test", "repl"})
    void noLineOfTheHelpStaysEnglish(String command) {
        String english =
                Session.of((Object[]) (command + " --help").strip().split(" ")).output();
        String spanish = Session.of((Object[]) ("--locale es " + command + " --help").split(" +"))
                .output();

        assertTrue(spanish.startsWith("Uso:   quinteto " + command), spanish);
        english.lines()
                .filter(line -> line.endsWith(".") && line.length() > 40)
                .forEach(line -> assertFalse(spanish.contains(line), line));
    }

    @Test
    void theReplWaitsForTheRestOfAnEntry() {
        Session session = Session.withInput(
                "def f():\n    retorno [1,\n2]\n\nf()\n1/0\nayuda\n", "repl", "--locale", "es", "hasya");

        assertTrue(session.output().startsWith("[1, 2]\nEscribe código"), session.toString());
        assertTrue(session.errors().startsWith("<repl>:1:2: no se puede dividir por cero"), session.errors());
    }

    @Test
    void casesThatWereRecordedInEnglishPassInSpanish() throws IOException {
        Files.writeString(folder.resolve("a.hsy"), "mostrar(1.5)\n1/0");
        Session.of("test", "--record", folder);
        assertEquals(
                Session.printing("ok    a.hsy\ncorrectas: 1, fallidas: 0\n"),
                Session.of("test", "--locale", "es", folder));

        Files.writeString(folder.resolve("a.err"), "COMPILE 1");
        String report = Session.of("test", "--locale", "es", folder).output();
        assertTrue(
                report.contains("se esperaba un error COMPILE en la línea 1, pero se produjo un error RUNTIME"),
                report);
        assertTrue(report.contains("no se puede dividir por cero"), report);
    }
}
