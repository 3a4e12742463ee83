package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.HostContainersTest.check;
import static java.time.DayOfWeek.MONDAY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import javax.script.Bindings;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

/** Single values of the host's that a script's own values stand for, or that have an order or a spelling of their own. */
class HostValuesTest {
    public static final class Spellings {
        private int x = 1;
        private boolean active;

        public int getxOffset() {
            return x;
        }

        public void setxOffset(int offset) {
            x = offset;
        }

        public int getYOffset() {
            return 2;
        }

        public int getURLLength() {
            return 4;
        }

        public boolean isActive() {
            return active;
        }

        public void setActive(boolean isActive) {
            active = isActive;
        }

        public void settle(int amount) {
            x = amount;
        }
    }

    public static final class Pool {
        public Object submit(Runnable job) {
            job.run();
            return "dropped";
        }

        public <T> T submit(Callable<T> job) throws Exception {
            return job.call();
        }
    }

    private static void assertTruth(boolean expected, Scripts scripts, String source) {
        Object result = scripts.result(source);
        assertEquals(expected, result instanceof Number number ? number.intValue() == 1 : (Boolean) result, source);
    }

    @EachLanguage
    void aConstantOfAnEnumEqualsItsName(Dialect dialect) {
        Scripts scripts = dialect.scripts().binding("day", MONDAY);
        assertTruth(true, scripts, "day == \"MONDAY\"");
        assertTruth(true, scripts, "\"MONDAY\" == day");
        assertTruth(false, scripts, "day == \"MONDAYS\"");
        assertTruth(false, scripts, "day " + (dialect == Dialect.WARDSCRIPT ? "/=" : "!=") + " \"MONDAY\"");
        if (dialect != Dialect.DEVANIX) {
            // The engine's own "no value" is a constant of this name.
            assertTruth(false, scripts.binding("nothing", null), "nothing == \"VALUE\"");
        }
    }

    @EachLanguage
    void aTruthValueStoredOverABooleanVariableStaysOne(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        for (Bindings bindings : List.of(engine.createBindings(), new SimpleBindings())) {
            bindings.put("ok", true);
            engine.eval(dialect.assign("ok", "ok"), bindings);
            assertEquals(true, bindings.get("ok"));
            engine.eval(dialect.assign("ok", "1 == 2"), bindings);
            assertEquals(false, bindings.get("ok"));
            engine.eval(dialect.assign("ok", "2"), bindings);
            assertNumber(2, bindings.get("ok"));
        }
    }

    @EachLanguage
    void comparablesOfOneKindHaveAnOrder(Dialect dialect) {
        Scripts scripts = dialect.scripts()
                .binding("a", LocalDate.of(2025, 1, 1))
                .binding("b", LocalDate.of(2025, 2, 1))
                .binding("span", Duration.ZERO)
                .binding("day", MONDAY)
                .binding("nothing", null);
        assertTruth(true, scripts, "a < b");
        assertTruth(true, scripts, "a <= a");
        assertTruth(false, scripts, "a >= b");
        assertTruth(true, scripts, "a.dayOfWeek > day");
        for (String unordered : List.of("a < span", "a.month < day", "nothing < nothing")) {
            assertEquals(Kind.RUNTIME, scripts.failure(unordered).kind());
        }
    }

    @EachLanguage
    void aCharSequenceOfTheHostsIsTextAndItself(Dialect dialect) {
        check(
                dialect,
                Shop::new,
                shop -> {
                    assertSame(shop.receipt, shop.received.get(0));
                    assertEquals(List.of("total 5", dialect.integer(1)), List.of(shop.received.get(1), shop.anything));
                },
                dialect.statement("x.post(x.receipt)"),
                dialect.statement("x.show(x.receipt.text)"),
                dialect.assign("x.anything", "x.receipt.lines() + 1"),
                dialect.assign("x.anything", "x.receipt.lines()"));
        Shop shop = new Shop();
        Scripts scripts = dialect.scripts().binding("x", shop);
        assertEquals("total 5\n", scripts.output(dialect.print("x.receipt")));
        assertSame(shop.receipt, scripts.result("x.receipt"));
    }

    @Test
    void textThatIsMadeFromTheHostsIsPlain() {
        Scripts scripts = Dialect.HASYA.scripts().binding("r", new Shop.Receipt("ab"));
        assertEquals(List.of("ab", "ab", "AB", 1L), scripts.result("[cadena(r), r + '', r.mayuscula(), r == 'ab']"));
        check(
                Dialect.HASYA,
                () -> new StringBuilder("a"),
                text -> assertEquals("aba", text.toString()),
                "x.append('b')",
                "x.append(x[0])",
                "si x != 'aba': 1 % 0");
    }

    @Test
    void theElementsOfAByteArrayGoUpTo255() {
        for (Dialect dialect : List.of(Dialect.HASYA, Dialect.ENDERLANG, Dialect.WARDSCRIPT)) {
            check(
                    dialect,
                    Shop::new,
                    shop -> assertArrayEquals(new byte[] {1, -56}, (byte[]) shop.received.get(0)),
                    dialect.statement("x.send([1, 200])"));
        }
        check(Dialect.DEVANIX, () -> new byte[1], bytes -> assertEquals(-1, bytes[0]), "x[0] = 255");
        assertEquals(
                List.of(200),
                Dialect.WARDSCRIPT.scripts().binding("b", new byte[] {-56}).result("b"));
        Dialect.HASYA.scripts().binding("x", new Shop()).assertFails("x.send([256])", Kind.RUNTIME, 1, "-128 to 255");
    }

    @Test
    void ofTwoFunctionalInterfacesTheOneWithAResultWins() {
        for (Dialect dialect : List.of(Dialect.HASYA, Dialect.WARDSCRIPT)) {
            assertNumber(
                    7,
                    dialect.scripts()
                            .binding("pool", new Pool())
                            .result(Dialect.lines(dialect.function("job", "", "7"), "pool.submit(job)")));
        }
    }

    @EachLanguage
    void propertiesHaveTheSpellingsOfJavaBeansAndOfKotlin(Dialect dialect) {
        check(
                dialect,
                Spellings::new,
                bean -> assertEquals(List.of(7, true), List.of(bean.x, bean.active)),
                dialect.assign("x.xOffset", "x.xOffset + x.yOffset + x.urlLength"),
                dialect.assign("x.isActive", "1 == 1"));
        dialect.scripts()
                .binding("x", new Spellings())
                .assertFails(dialect.assign("x.tle", "1"), Kind.RUNTIME, 1, "no property");
    }

    @Test
    void anErrorOfIndentationNamesATrimmedFirstLine() {
        for (String indented : List.of("    a = 1\n    b = 2\n", "    si 1:\n        a = 1\n    b = 2\n")) {
            Dialect.HASYA.scripts().output(indented);
            assertTrue(Dialect.HASYA
                    .scripts()
                    .failure(indented.trim())
                    .getMessage()
                    .contains("trimmed"));
        }
        assertFalse(Dialect.HASYA
                .scripts()
                .failure("a = 1\n  b = 2\nc = 3")
                .getMessage()
                .contains("trimmed"));
    }
}
