package dev.quinteto.tests;

import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptFunction;
import dev.quinteto.testing.Scripts;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library's setting, its functions of numbers, and the names that win over it. */
class LibraryTest {
    private static final HostFunction NINETY_NINE = arguments -> 99;

    static Scripts scripts(Dialect dialect) {
        return dialect.scripts().with(builder -> builder.library(true));
    }

    private static QuintetoEngine engine(Dialect dialect) {
        return dialect.builder().library(true).build();
    }

    @EachLanguage
    void theExamplesPrintWhatThePageSays(Dialect dialect) throws IOException {
        String page = Files.readString(Path.of("../docs/library.md"));
        List<String> outputs = blocks(page, "text");
        assertEquals(2, outputs.size());
        assertEquals(
                outputs,
                blocks(page, dialect.language()).stream()
                        .map(scripts(dialect)::output)
                        .toList());
    }

    private static List<String> blocks(String page, String kind) {
        return Pattern.compile("```" + kind + "\n(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @EachLanguage
    void aCompiledScriptFollowsTheSetting(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        CompiledScript script = engine.compile(dialect.statement("max(1, 2)"));
        assertThrows(QuintetoException.class, script::eval);
        engine.put("quinteto.library", true);
        assertEquals(dialect.integer(2), script.eval());
        engine.put("quinteto.library", "false");
        assertThrows(QuintetoException.class, script::eval);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abs(-3)             | 3
            abs(-2.5)           | 2.5
            min(4, 2, 9)        | 2
            max(1, 2.5)         | 2.5
            max(newList(1, 8))  | 8
            floor(-2.5)         | -3
            ceil(2.1)           | 3
            round(-2.5)         | -3
            round(0.49999999999999994) | 0
            round(2.675, 2)     | 2.68
            round(1250, -2)     | 1300
            round(1.5, 400)     | 1.5
            sqrt(16)            | 4.0
            pow(3, 4)           | 81
            pow(2.0, -1)        | 0.5
            sin(0) + cos(0) + tan(0) + exp(0) + log(1) | 2.0
            atan2(1, 0)         | 1.5707963267948966
            random(5, 5)        | 5
            """)
    void numbersAreTheSameInEachLanguageThatHasThem(String call, String result) {
        for (Dialect dialect : List.of(Dialect.HEZA, Dialect.HASYA, Dialect.ENDERLANG, Dialect.DEVANIX)) {
            assertEquals(result, String.valueOf(scripts(dialect).result(dialect.statement(call))), dialect.name());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HASYA      | abs(-2 ** 63)                    | 9223372036854775808
            HASYA      | floor(2.0 ** 70)                 | 1180591620717411303424
            HASYA      | max(2 ** 70, 1.5)                | 1180591620717411303424
            HASYA      | pow(2, 70)                       | 1180591620717411303424
            HASYA      | pow(2, -1)                       | 0.5
            HASYA      | mapear(abs, [-1, 2.5])           | [1, 2.5]
            HASYA      | min([4, 3, 5])                   | 3
            WARDSCRIPT | f := max; f(1, sqrt(16));        | 4
            WARDSCRIPT | random() <= 255;                 | 1
            DEVANIX    | float f = max(1, 0.5); f         | 1.0
            """)
    void eachLanguageGetsItsOwnKindsOfValue(Dialect dialect, String source, String result) {
        assertEquals(result, String.valueOf(scripts(dialect).result(source)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HEZA       | sqrt(-1)          | RUNTIME | 0 or more for 'sqrt'
            HEZA       | abs("a")          | RUNTIME | expected a number for 'abs'
            HASYA      | log(0)            | RUNTIME | above 0 for 'log'
            HASYA      | max([])           | RUNTIME | empty container
            HASYA      | max(1)            | RUNTIME | several numbers or one container
            HASYA      | random(1)         | RUNTIME | 0 or 2 arguments
            HASYA      | random(2, 1)      | RUNTIME | lower bound first
            HASYA      | pow(-8, 0.5)      | RUNTIME | whole exponent
            HASYA      | sqrt(10 ** 400)   | RUNTIME | too large
            HASYA      | floor(exp(1000))  | RUNTIME | finite number for 'floor'
            WARDSCRIPT | sqrt(2);          | RUNTIME | from 0 to 255
            WARDSCRIPT | pow(2, 8);        | RUNTIME | from 0 to 255
            ENDERLANG  | abs("a");         | COMPILE | expected a number for 'abs'
            ENDERLANG  | pow(2, 64);       | RUNTIME | 64 bits
            DEVANIX    | pow(2, -1)        | RUNTIME | make the base a float
            DEVANIX    | sqrt(1, 2)        | COMPILE | 'sqrt'
            DEVANIX    | int n = sqrt(4)   | COMPILE | float
            """)
    void badArgumentsAreExplained(Dialect dialect, String source, Kind kind, String words) {
        scripts(dialect).assertFails(source, kind, 1, words);
    }

    @Test
    void errorsAreTranslated() {
        scripts(Dialect.HASYA)
                .with(builder -> builder.locale(Locale.forLanguageTag("es")))
                .assertFails("abs('a')", Kind.RUNTIME, 1, "se esperaba un número para 'abs'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            round(price, 2) | -19.91
            round(price, 4) | -19.9050
            round(price, -1) | -20
            abs(price)      | 19.905
            min(price, 0)   | -19.905
            floor(price)    | -20
            ceil(price)     | -19
            pow(price, 2)   | 396.209025
            """)
    void exactDecimalsStayExact(String call, String result) {
        for (Dialect dialect : List.of(Dialect.HEZA, Dialect.HASYA, Dialect.ENDERLANG, Dialect.DEVANIX)) {
            Scripts exact = scripts(dialect)
                    .with(builder -> builder.exactDecimals(true))
                    .binding("price", new BigDecimal("-19.905"));
            assertEquals(result, String.valueOf(exact.result(dialect.statement(call))), dialect.name());
        }
    }

    @EachLanguage
    void aNewSetTakesAConstantAndItsNameForOneElement(Dialect dialect) {
        Scripts scripts = scripts(dialect).binding("day", DayOfWeek.MONDAY);
        assertEquals(Set.of(DayOfWeek.MONDAY), Set.copyOf((Set<?>)
                scripts.result(dialect.statement("newSet(day, \"MONDAY\")"))));
    }

    @Test
    void equalityWithAHostsContainerIsSymmetric() {
        Scripts scripts = scripts(Dialect.HASYA).binding("ids", Set.of(1)).binding("names", Map.of(1, 2));
        assertEquals(List.of(1L, 1L, 1L, 1L), scripts.result("""
                m = newMap()
                m[1] = 2
                [m == names, names == m, newSet(1) == ids, ids == newSet(1)]
                """));
    }

    @EachLanguage
    void randomFollowsTheSeedFromRunToRun(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.builder().library(true).seed(7).build();
        Random expected = new Random(7);
        for (int i = 0; i < 5; i++) {
            assertEquals(dialect.integer(1 + expected.nextInt(200)), engine.eval(dialect.statement("random(1, 200)")));
        }
    }

    @EachLanguage
    void aFunctionOfTheScriptWinsWheneverItIsDefined(Dialect dialect) throws ScriptException {
        String caller = dialect.function("f", "n", "max(n, 2)");
        String own = dialect.function("max", "a, b", "a + b");
        assertEquals(dialect.integer(7), scripts(dialect).result(lines(caller, own, dialect.statement("f(5)"))));
        QuintetoEngine engine = engine(dialect);
        engine.eval(caller);
        heat(dialect, engine);
        engine.eval(own);
        assertEquals(dialect.integer(7), engine.eval(dialect.statement("f(5)")));
    }

    @EachLanguage
    void aFunctionOfTheHostWinsOverHotCodeInEitherScope(Dialect dialect) throws ScriptException {
        for (int scope : List.of(ScriptContext.ENGINE_SCOPE, ScriptContext.GLOBAL_SCOPE)) {
            QuintetoEngine engine = engine(dialect);
            engine.setBindings(new SimpleBindings(), ScriptContext.GLOBAL_SCOPE);
            engine.eval(dialect.function("f", "n", "max(n, 2)"));
            heat(dialect, engine);
            engine.getBindings(scope).put("max", NINETY_NINE);
            assertEquals(dialect.integer(99), engine.eval(dialect.statement("f(5)")));
            engine.getBindings(scope).remove("max");
            assertEquals(dialect.integer(5), engine.eval(dialect.statement("f(5)")));
        }
    }

    private static void heat(Dialect dialect, QuintetoEngine engine) throws ScriptException {
        CompiledScript call = engine.compile(dialect.statement("f(5)"));
        for (int i = 0; i < 1_100; i++) {
            assertEquals(dialect.integer(5), call.eval());
        }
    }

    @EachLanguage
    void aScriptCompilesForAHostsFunctionThatTakesOtherArguments(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = engine(dialect);
        CompiledScript script = engine.compile(dialect.statement("log(\"started\", abs(1))"));
        Bindings bindings = engine.createBindings();
        bindings.put("log", NINETY_NINE);
        assertEquals(99, ((Number) script.eval(bindings)).intValue());
        assertThrows(QuintetoException.class, () -> script.eval(engine.createBindings()));
    }

    @EachLanguage
    void aVariableReadsAsItselfAndDoesNotStopACall(Dialect dialect) {
        assertEquals(dialect.integer(8), scripts(dialect).binding("max", 8L).result(dialect.statement("max(max, 3)")));
    }

    @Test
    void inWardScriptACallersVariableWins() {
        String source =
                "f := func: r: r := abs(1); end; g := func: r: abs := func x: y: y := 9; end; r := f(); end; g() + f();";
        assertEquals(10, scripts(Dialect.WARDSCRIPT).result(source));
    }

    @Test
    void javaCanCallAFunctionThatAScriptHandsOver() throws ScriptException {
        ScriptFunction random = (ScriptFunction) engine(Dialect.HASYA).eval("random");
        assertNotEquals(random.call(), random.call());
        assertTrue(assertThrows(QuintetoException.class, () -> random.call(1))
                .getMessage()
                .contains("0 or 2"));
    }
}
