package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import java.util.HashMap;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hot code calls Java directly. {@link Scripts} checks that it does so with the interpreter's results and steps. */
class HotHostCallsTest {
    public static class Gauge {
        public int level;
        public float scale = 0.5f;

        public int count(int value) {
            return value;
        }

        public double real(double value) {
            return value;
        }

        public float rough(float value) {
            return value;
        }

        public long measure(String text, int extra) {
            return text.length() + (long) extra;
        }

        public int levelOf(Gauge other) {
            return other == null ? -1 : other.level;
        }

        public int twice() {
            return 2 * level;
        }
    }

    public static final class StuckGauge extends Gauge {
        @Override
        public int twice() {
            return 7;
        }
    }

    private static Scripts hasya() {
        return Dialect.HASYA.scripts().prepared(engine -> {
            engine.put("gauge", new Gauge());
            engine.put("stuck", new StuckGauge());
        });
    }

    /** Makes an expression of {@code x} hot with one value, and then tries another. */
    private static String afterWarmingUp(String expression, String usual, String last) {
        return "def f(x): retorno %s\npara i en rango(20): f(%s)\ncadena(f(%s))".formatted(expression, usual, last);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gauge.count(x)             | 1     | -2147483648 | -2147483648
            gauge.real(x)              | 1     | 2 ** 53     | 9007199254740992.0
            gauge.real(x)              | 0.5   | 3           | 3.0
            gauge.rough(x)             | 0.5   | 0.1         | 0.10000000149011612
            gauge.rough(x)             | 1     | 2 ** 30     | 1073741824.0
            gauge.measure(x, 1)        | 'a'   | 'ab' * 100  | 201
            gauge.levelOf(x)           | gauge | Nada        | -1
            gauge.levelOf(x)           | gauge | stuck       | 0
            x.twice()                  | gauge | stuck       | 7
            x.scale                    | gauge | stuck       | 0.5
            """)
    void aValueOfAnotherSizeOrKindStillFits(String expression, String usual, String last, String result) {
        assertEquals(result, hasya().result(afterWarmingUp(expression, usual, last)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gauge.count(x)               | 1     | 2 ** 31
            gauge.real(x)                | 1     | 2 ** 53 + 1
            gauge.rough(x)               | 1     | 2 ** 24 + 1
            gauge.rough(x)               | 0.5   | 10.0 ** 300
            gauge.measure('ab' * 100, x) | 1     | 2 ** 31
            gauge.measure(x, 1)          | 'a'   | gauge
            gauge.levelOf(x)             | gauge | 'a'
            """)
    void aValueThatDoesNotFitIsRefused(String expression, String usual, String last) {
        hasya().assertFails(afterWarmingUp(expression, usual, last), Kind.RUNTIME, 1, "takes");
    }

    @Test
    void aMixOfIntegersAndFloatsFitsAFloatingPointParameter() {
        String loop = "n = 0\npara x en [1, 0.5] * 20 + [%s]: n = gauge.real(x) + gauge.rough(x)\nn";

        assertEquals(6.0, hasya().result(loop.formatted("3")));
        assertEquals(0x1p31, hasya().result(loop.formatted("2 ** 30")));
        hasya().assertFails(loop.formatted("2 ** 24 + 1"), Kind.RUNTIME, 2, "takes");
        hasya().assertFails(loop.formatted("'a'"), Kind.RUNTIME, 2, "takes");
    }

    @Test
    void oneCallServesClassesThatOverrideItsMethod() {
        assertEquals(140L, hasya().result("n = 0\npara x en [gauge, stuck] * 20: n += x.twice()\nn"));
    }

    /** Unrelated to {@link Gauge}, and not public, so that bytecode cannot name it. */
    record Dial(int level) {
        public int twice() {
            return 2 * level;
        }
    }

    public record Needle(double twice) {}

    @Test
    void oneCallServesUnrelatedClasses() {
        Scripts scripts = hasya().binding("dial", new Dial(5)).binding("needle", new Needle(0.25));

        assertEquals(340L, scripts.result("n = 0\npara x en [gauge, dial, stuck] * 20: n += x.twice()\nn"));
        assertEquals(100L, scripts.result("n = 0\npara x en [gauge, dial] * 20: n += x.level\nn"));
        assertEquals(205.0, scripts.result("n = 0\npara x en [dial, needle] * 20: n += x.twice()\nn"));
        assertEquals(207L, scripts.result("n = 0\npara x en [gauge, dial] * 20 + [stuck]: n += x.twice()\nn"));
    }

    @Test
    void aGuardedMethodIsNotMistakenForItsUnguardedTwin() {
        hasya().binding("map", new HashMap<String, Object>())
                .binding("bindings", new SimpleBindings())
                .assertFails(
                        "def f(x, key): retorno x.put(key, 1)\npara x en [map, bindings] * 20: f(x, 'a')\n"
                                + "f(bindings, 'quinteto.maxSteps')",
                        Kind.RUNTIME,
                        1,
                        "is a setting");
    }

    @EachLanguage
    void aFieldIsReadAndWritten(Dialect dialect) {
        String script = lines(
                dialect.loop("gauge.level < 200", dialect.assign("gauge.level", "gauge.level + 1")),
                dialect.statement("gauge.level"));
        assertNumber(
                200,
                dialect.scripts()
                        .prepared(engine -> engine.put("gauge", new Gauge()))
                        .result(script));
    }

    @Test
    void anIntegerThatOutgrowsWardScriptsByteIsRefused() {
        Dialect.WARDSCRIPT
                .scripts()
                .prepared(engine -> engine.put("gauge", new Gauge()))
                .assertFails("loop gauge.level := gauge.level + 1; n := gauge:twice(); end", Kind.RUNTIME, 1, "256");
    }

    @EachLanguage
    void hotCodeLosesAccessWhenTheSettingChanges(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.put("gauge", new Gauge());
        engine.eval(dialect.function("level", "", "gauge.level"));
        for (int i = 0; i < 3_000; i++) {
            assertNumber(0, engine.invokeFunction("level"));
        }
        engine.put("quinteto.hostAccess", "exported");
        assertFails(Kind.RUNTIME, "@Export", () -> engine.invokeFunction("level"));
    }
}
