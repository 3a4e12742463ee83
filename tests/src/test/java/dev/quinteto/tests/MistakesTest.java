package dev.quinteto.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.engine.Engine;
import dev.quinteto.core.engine.Script;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.syntax.Advice;
import dev.quinteto.core.syntax.Idiom;
import dev.quinteto.core.syntax.Phrasebook;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/**
 * The mistakes of beginners. Each language has a file in {@code mistakes/}, where a script is followed by its error in
 * English and in Spanish. After a change of wording, review the file that the failure names and copy it over.
 */
class MistakesTest {
    private static final String ANSWER = "==> ";

    @EachLanguage
    void eachMistakeGetsTheReviewedMessages(Dialect dialect) throws IOException {
        String name = "mistakes/" + dialect.language() + ".txt";
        String reviewed;
        try (InputStream file = MistakesTest.class.getResourceAsStream("/" + name)) {
            reviewed = Source.withPlainLineEnds(new String(file.readAllBytes(), UTF_8));
        }
        List<String> entries = new ArrayList<>();
        for (String entry : reviewed.split("\n\n", -1)) {
            String script =
                    entry.lines().filter(line -> !line.startsWith(ANSWER)).collect(Collectors.joining("\n"));
            entries.add(Dialect.lines(script, answer(dialect, script, "en"), answer(dialect, script, "es")) + "\n");
        }
        String actual = String.join("\n", entries);
        Path copy = Path.of("target", name);
        if (!actual.equals(reviewed)) {
            Files.createDirectories(copy.getParent());
            Files.writeString(copy, actual);
        }
        assertTrue(actual.equals(reviewed), "the messages are now those in " + copy.toAbsolutePath());
        assertTrue(entries.size() >= 40);
        assertFalse(actual.contains(ANSWER + "no error"));
    }

    private static String answer(Dialect dialect, String script, String language) {
        try {
            dialect.builder().locale(Locale.forLanguageTag(language)).build().eval(script);
            return ANSWER + "no error";
        } catch (QuintetoException failure) {
            Diagnostic error = failure.diagnostic();
            return ANSWER + failure.kind() + " " + error.line() + ":" + error.column() + " " + error.message();
        }
    }

    @EachLanguage
    void everyExampleInTheAdviceRuns(Dialect dialect) throws ScriptException {
        Phrasebook phrasebook = ((Engine) dialect.engine()).runner().language.phrasebook();
        List<String> examples = Stream.concat(
                        Stream.of(Idiom.values()).map(idiom -> phrasebook.advice(idiom, "+=")),
                        phrasebook.rules().stream().map(Phrasebook.Rule::advice))
                .filter(Objects::nonNull)
                .map(Advice::example)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        assertTrue(examples.size() >= 20);
        for (String example : examples) {
            QuintetoEngine engine =
                    dialect.builder().input(new StringReader("1\n")).build();
            engine.eval(variablesOfExamples(dialect));
            assertDoesNotThrow(() -> engine.eval(example), example);
        }
    }

    private static String variablesOfExamples(Dialect dialect) {
        String list = switch (dialect) {
            case HEZA -> "";
            case HASYA, WARDSCRIPT -> dialect.assign("l", "[1, 2, 3]");
            case ENDERLANG -> "bundle l = [1, 2, 3];";
            case DEVANIX -> "array l[3] of int";
        };
        return Dialect.lines(dialect.declare("x", "1"), dialect.declareText("s", "\"abc\""), list);
    }

    @EachLanguage
    void aNameThatIsDeclaredIsNotBlamed(Dialect dialect) throws ScriptException {
        String mistake = dialect.statement("elif 1");
        assertTrue(failure(dialect.engine(), mistake).contains("'elif' is written"));

        String declared = Dialect.lines(dialect.declare("elif", "1"), mistake);
        assertFalse(failure(dialect.engine(), declared).contains("is written"));

        QuintetoEngine later = dialect.engine();
        later.eval(dialect.function("elif", "a", "a"));
        assertFalse(failure(later, mistake).contains("is written"));

        QuintetoEngine hosted = dialect.engine();
        hosted.put("elif", 1);
        assertFalse(failure(hosted, mistake).contains("is written"));
    }

    @EachLanguage
    void aHostsContainerNamesItsOwnMethodForAnotherLanguagesWord(Dialect dialect) {
        QuintetoEngine engine = dialect.builder().library(true).build();
        assertTrue(failure(engine, dialect.statement("newList().append(1)")).contains("did you mean 'add'?"));
        assertTrue(failure(engine, dialect.statement("newSet().len()")).contains("did you mean 'size'?"));
    }

    @EachLanguage
    void theLibraryIsNamedForWhatOnlyItHas(Dialect dialect) {
        assertTrue(failure(dialect.engine(), dialect.declare("x", "dict()")).contains("the library has 'newMap'"));
        assertTrue(failure(dialect.engine(), dialect.declare("x", "pow(2, 3)")).contains("the library has 'pow'"));
    }

    @EachLanguage
    void wordsInStringsAreNotBlamed(Dialect dialect) {
        assertFalse(failure(dialect.engine(), "\"elif x++ // a b\" )").contains("is written"));
    }

    @EachLanguage
    void aTextThatStopsShortStillEndsEarly(Dialect dialect) {
        List<String> texts = switch (dialect) {
            case HASYA -> List.of("si True:", "print(1,", "si 1:\n\tsi 1:\n\t    si 1:");
            case HEZA -> List.of("?True? as a", "?true? as a end", "out->1,", "data x = 1 x++");
            case ENDERLANG -> List.of("target (True) {", "print(1,");
            case WARDSCRIPT -> List.of("if True then", "if 1 then else if 2 then end", "x := 1\n");
            case DEVANIX -> List.of("if True {", "print(1,");
        };
        for (String text : texts) {
            assertTrue(new Script(((Engine) dialect.engine()).runner(), new Source("t", text)).endsEarly(), text);
        }
    }

    @Test
    void hezaKeepsItsFinalExpression() throws ScriptException {
        assertEquals(8L, Dialect.HEZA.engine().eval("data a = 4 a * 2"));
        assertEquals(4L, Dialect.HEZA.engine().eval("data a = 4 out->\"a\"\na"));
        assertEquals(8L, Dialect.HEZA.engine().eval("data a = 4 out->a a * 2"));
        assertEquals(1L, Dialect.HEZA.engine().eval("data a = 4 out->\"a\" Size(a)"));
        assertEquals(2L, Dialect.HEZA.engine().eval("data a, b out->\"a\" a, b = 1, 2 b"));
    }

    private static String failure(QuintetoEngine engine, String script) {
        return assertThrows(QuintetoException.class, () -> engine.eval(script))
                .diagnostic()
                .message();
    }
}
