package dev.quinteto.tests;

import static dev.quinteto.tests.Dialect.DEVANIX;
import static dev.quinteto.tests.Dialect.ENDERLANG;
import static dev.quinteto.tests.Dialect.HASYA;
import static dev.quinteto.tests.Dialect.HEZA;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.script.CompiledScript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A host's {@code BigDecimal}s, with and without {@code quinteto.decimals=exact}. */
public class DecimalsTest {
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest(name = "{0}")
    @EnumSource(value = Dialect.class, mode = EnumSource.Mode.EXCLUDE, names = "WARDSCRIPT")
    @interface EachLanguageWithFloats {}

    private static final BigDecimal PRICE = new BigDecimal("19.90");
    private static final BigDecimal BALANCE = new BigDecimal("12345678901234567.89");

    public static final class Account {
        private BigDecimal balance = BALANCE;

        public BigDecimal getBalance() {
            return balance;
        }

        public void setBalance(BigDecimal newBalance) {
            balance = newBalance;
        }

        public double asDouble(double value) {
            return value;
        }

        public int asInt(int value) {
            return value;
        }

        public String pick(double value) {
            return "double";
        }

        public String pick(BigDecimal value) {
            return "decimal";
        }
    }

    private static Scripts usual(Dialect dialect) {
        return dialect.scripts()
                .binding("price", PRICE)
                .binding("balance", BALANCE)
                .binding("count", 3)
                .binding("huge", new BigDecimal("1E+999999999"))
                .binding("tiny", new BigDecimal("1E-999999999"))
                .prepared(engine -> engine.put("a", new Account()));
    }

    private static Scripts exact(Dialect dialect) {
        return usual(dialect).with(builder -> builder.exactDecimals(true));
    }

    private static void assertDecimal(String expected, Dialect dialect, String expression) {
        assertEquals(new BigDecimal(expected), exact(dialect).result(dialect.statement(expression)), expression);
    }

    private static void assertHolds(Scripts scripts, Dialect dialect, String... conditions) {
        for (String condition : conditions) {
            assertEquals(
                    dialect == HASYA ? (Object) 1L : true, scripts.result(dialect.statement(condition)), condition);
        }
    }

    @EachLanguageWithFloats
    void whatAFloatCannotHoldIsMovedUnchanged(Dialect dialect) throws Exception {
        String same = switch (dialect) {
            case ENDERLANG -> "enchantment_table item_frame same(item_frame x) { item_frame y = x; totem_undying(y); }";
            case DEVANIX -> "host same(host x) { host y = x; return y }";
            default -> dialect.function("same", "x", "y", dialect.declare("y", "x"));
        };
        String source = lines(
                same,
                dialect.statement("a.setBalance(a.getBalance())"),
                dialect.assign("a.balance", "same(a.balance)"),
                dialect.assign("m.total", "a.balance"),
                dialect.statement("m.total"));
        Scripts scripts = usual(dialect).prepared(engine -> engine.put("m", new HashMap<>()));
        assertSame(BALANCE, scripts.result(source));
        assertEquals(BALANCE + "\n", scripts.output(dialect.print("balance")));
        QuintetoEngine engine = scripts.engine();
        engine.eval(same);
        assertSame(BALANCE, engine.invokeFunction("same", BALANCE));
    }

    @EachLanguageWithFloats
    void withoutTheSettingArithmeticIsThatOfFloats(Dialect dialect) {
        Scripts scripts = usual(dialect);
        assertEquals(59.699999999999996, scripts.result(dialect.statement("price * 3.0")));
        assertEquals(BALANCE.doubleValue() + 19.9, scripts.result(dialect.statement("balance + price")));
        assertEquals(-BALANCE.doubleValue(), scripts.result(dialect.statement("-balance")));
        assertEquals(Double.POSITIVE_INFINITY, scripts.result(dialect.statement("huge + 1.0")));
        assertEquals("19.9\n", scripts.output(dialect.print("price")));
        assertHolds(scripts, dialect, "balance > 1.5", "balance == a.balance", "price == 19.9");
    }

    @EachLanguageWithFloats
    void exactArithmeticKeepsItsScale(Dialect dialect) {
        assertDecimal("59.70", dialect, "price * 3");
        assertDecimal("59.70", dialect, "count * price");
        assertDecimal("24.0790", dialect, "price * 1.21");
        assertDecimal("58.730", dialect, "price * 3 * 0.9 + 5");
        assertDecimal("-19.80", dialect, "0.1 - price");
        assertDecimal("-19.90", dialect, "-price");
        assertDecimal("12345678901234587.79", dialect, "balance + price");
        assertDecimal("9.95", dialect, "price / 2");
        assertDecimal("6.633333333333333333333333333333333", dialect, "price / 3");
        assertDecimal("4.90", dialect, "price % 5");
        assertDecimal(dialect.isTyped() ? "-4.90" : "0.10", dialect, "(-price) % 5");
        exact(dialect).assertFails(dialect.statement("price / 0"), Kind.RUNTIME, 1, "zero");
    }

    @EachLanguageWithFloats
    void otherNumbersAreAsWithoutTheSetting(Dialect dialect) {
        for (String expression :
                List.of("0.1 + 0.2", "count / 2", "count * 0.1", "count * 2.0 + count", "count > 2.5")) {
            String source = dialect.statement(expression);
            assertEquals(usual(dialect).result(source), exact(dialect).result(source), source);
        }
    }

    @EachLanguageWithFloats
    void exactComparisonsGoByTheDigitsWritten(Dialect dialect) {
        assertHolds(
                exact(dialect),
                dialect,
                "price == 19.9",
                "price >= 19.9",
                "19.9 >= price",
                "price * 3 == 59.7",
                "price * 10 == 199",
                "price < 20",
                "balance + 0.01 > balance",
                "balance + 0.01 != balance",
                "huge > balance",
                "tiny > 0");
    }

    @EachLanguageWithFloats
    void aHotLoopStaysExact(Dialect dialect) {
        String source = lines(
                dialect.declare("i", "0"),
                dialect.loop("i < 2500", dialect.assign("price", "price + 0.01"), dialect.assign("i", "i + 1")),
                dialect.print("price"));
        assertEquals("44.90\n", exact(dialect).output(source));
    }

    @EachLanguageWithFloats
    void aDecimalFitsTheParametersThatHoldIt(Dialect dialect) {
        Scripts scripts = exact(dialect)
                .binding("cents", (UnaryOperator<BigDecimal>) amount -> amount.setScale(2, RoundingMode.HALF_UP));
        assertDecimal("12345678901234567.89", dialect, "a.balance");
        assertEquals(new BigDecimal("24.08"), scripts.result(dialect.statement("cents(price * 1.21)")));
        assertEquals(59.7, scripts.result(dialect.statement("a.asDouble(price * 3)")));
        assertEquals(6.633333333333334, scripts.result(dialect.statement("a.asDouble(price / 3)")));
        assertEquals("1990\n", scripts.output(dialect.print("a.asInt(price * 100)")));
        assertEquals("decimal", scripts.result(dialect.statement("a.pick(price)")));
        assertEquals("decimal", usual(dialect).result(dialect.statement("a.pick(balance)")));
        scripts.assertFails(dialect.statement("a.asInt(price)"), Kind.RUNTIME, 1, "19.90");
        scripts.assertFails(dialect.statement("a.asInt(huge)"), Kind.RUNTIME, 1, "whole number");
        usual(dialect).assertFails(dialect.statement("a.asDouble(balance)"), Kind.RUNTIME, 1, BALANCE.toString());
    }

    @EachLanguageWithFloats
    void hugeScalesAreChargedBeforeTheWork(Dialect dialect) {
        for (String expression : List.of("huge + 1", "1 - tiny", "huge % 7")) {
            assertEquals(
                    Kind.LIMIT,
                    exact(dialect).failure(dialect.statement(expression)).kind(),
                    expression);
        }
        assertDecimal("5E+999999998", dialect, "huge / 2");
        assertEquals("1E+999999999\n", exact(dialect).output(dialect.print("huge")));
        exact(dialect).assertFails(dialect.statement("huge * huge * huge"), Kind.RUNTIME, 1, "exponent");
        String squaring = dialect.loop("1 < 2", dialect.assign("price", "price * price"));
        Scripts limited =
                exact(dialect).with(builder -> builder.limits(Limits.defaults().withMaxSteps(50_000)));
        assertEquals(Kind.LIMIT, limited.failure(squaring).kind());
    }

    @Test
    void longWorkOnDecimalsObeysTheTimeout() {
        Scripts timed = exact(HASYA)
                .binding("wide", new BigDecimal("1E+40000000"))
                .with(builder -> builder.limits(Limits.defaults().withTimeout(Duration.ofMillis(20))));
        assertEquals(Kind.LIMIT, timed.run("wide + 1", Way.AUTO).failure().kind());
    }

    @EachLanguageWithFloats
    void theSettingCanBeAnAttributeAndChangeBetweenRuns(Dialect dialect) throws Exception {
        QuintetoEngine engine = usual(dialect).engine();
        CompiledScript rule = engine.compile(dialect.statement("price * 0.5"));
        assertEquals(9.95, rule.eval());
        engine.put("quinteto.decimals", "exact");
        assertEquals(new BigDecimal("9.950"), rule.eval());
        engine.put("quinteto.decimals", "float");
        assertEquals(9.95, rule.eval());
        engine.put("quinteto.decimals", "precise");
        assertTrue(
                assertThrows(QuintetoException.class, rule::eval).getMessage().contains("quinteto.decimals"));

        QuintetoEngine built = dialect.builder().exactDecimals(false).build();
        built.put("quinteto.decimals", "exact");
        built.put("price", PRICE);
        assertEquals(9.95, built.eval(dialect.statement("price * 0.5")));
    }

    @Test
    void hasyasOtherOperatorsAndBuiltInsTakeDecimals() {
        assertDecimal("396.0100", HASYA, "price ** 2");
        assertDecimal("0.25", HASYA, "(price - 17.9) ** -2");
        assertDecimal("3", HASYA, "price // 5");
        assertDecimal("1E-999999999", HASYA, "relu(tiny)");
        assertDecimal("19.90", HASYA, "+price");
        Scripts scripts = exact(HASYA);
        assertEquals(Math.pow(19.9, 0.5), scripts.result("price ** 0.5"));
        assertEquals(Double.POSITIVE_INFINITY, scripts.result("price * 1e999"));
        assertEquals(
                "1990 12345678901234567 19.9 19.90 EUR [59.70] 19 0 1\n",
                scripts.output("mostrar(entero(price * 100), entero(balance), decimal(price), cadena(price) + ' EUR',"
                        + " [price * 3], largo(rango(price)), alguno([price - price]), todos([tiny]))"));
        assertHolds(scripts, HASYA, "19.9 en [price]", "price * 10 en [1, 199]", "[price] == [19.9]");
        assertEquals(Kind.LIMIT, scripts.failure("entero(huge)").kind());
        assertEquals(Kind.LIMIT, scripts.failure("price ** 999999999").kind());
    }

    @Test
    void hasyaSortsDecimalsByAllTheirDigits() throws Exception {
        BigDecimal more = BALANCE.add(new BigDecimal("0.01"));
        for (Scripts scripts : List.of(usual(HASYA), exact(HASYA))) {
            assertEquals(
                    List.of(1L, 2.5, BALANCE, more),
                    scripts.binding("more", more).result("l = [more, 2.5, balance, 1]\nl.ordenar()\nl"));
            List<BigDecimal> shared = new ArrayList<>(List.of(more, BALANCE));
            scripts.binding("l", shared).engine().eval("l.ordenar()");
            assertEquals(List.of(BALANCE, more), shared);
        }
    }

    @Test
    void aLiveListTakesDecimalsAsItsEngineDoes() throws Exception {
        for (var mode : Map.of(usual(HASYA), (Object) 19.9, exact(HASYA), PRICE).entrySet()) {
            QuintetoEngine engine = mode.getKey().engine();
            @SuppressWarnings("unchecked")
            List<Object> list = (List<Object>) engine.eval("l = []\nl");
            list.add(PRICE);
            assertEquals(mode.getValue(), engine.eval("l[0]"));
        }
    }

    @Test
    void hezasOtherOperatorsAndBuiltInsTakeDecimals() {
        assertDecimal("396.0100", HEZA, "price ^ 2");
        assertDecimal("19.90", HEZA, "Abs(-price)");
        assertDecimal("20.90", HEZA, "price + true");
        assertEquals(
                "1990 4 19.90 EUR 2.0",
                exact(HEZA)
                        .output("out->Integer(price * 100), ESP, Size(price), ESP, String(price) + \" EUR\", ESP,"
                                + " Sqrt(price - 15.9)"));
        assertEquals("19.90;20.00;20.10;", exact(HEZA).output("loop(price:20.1:0.1) as p out->p, \";\" end:p"));
        assertEquals("", exact(HEZA).output("?price - price? as zero out->1 end:zero"));
    }

    @Test
    void enderLangJoinsAndRoundsDecimals() {
        Scripts scripts = exact(ENDERLANG);
        assertEquals("total: 59.70", scripts.result("\"total: \" + price * 3;"));
        assertEquals(0L, usual(ENDERLANG).result("emerald n = smithing_table(tiny); n;"));
        assertEquals(-100L, scripts.result("emerald n = smithing_table(-price * 5); n;"));
        assertEquals(12345678901234567L, scripts.result("emerald n = dispenser(balance); n;"));
        assertEquals(BALANCE.doubleValue(), scripts.result("gold_nugget g = dispenser(balance); g;"));
        scripts.assertFails("emerald n = dispenser(huge);", Kind.RUNTIME, 1, "");
    }

    @Test
    void aTypedFloatRefusesToLoseExactDigits() {
        assertEquals(59.7, exact(DEVANIX).result("float f = price * 3\nf"));
        assertEquals(1990L, exact(DEVANIX).result("floattoint(price * 100)"));
        exact(DEVANIX).assertFails("float f = balance", Kind.RUNTIME, 1, BALANCE.toString());
        exact(ENDERLANG).assertFails("gold_nugget g = balance;", Kind.RUNTIME, 1, BALANCE.toString());
        assertEquals(BALANCE.doubleValue(), usual(DEVANIX).result("float f = balance\nf"));
    }

    @ParameterizedTest
    @EnumSource(names = {"ENDERLANG", "DEVANIX"})
    void aTypedIntegerTakesAnExactDecimalThatIsWhole(Dialect dialect) {
        assertEquals(
                1990L,
                exact(dialect).result(lines(dialect.declare("cents", "price * 100"), dialect.statement("cents"))));
        exact(dialect).assertFails(dialect.declare("n", "price"), Kind.RUNTIME, 1, "19.90");
        exact(dialect).assertFails(dialect.declare("n", "huge"), Kind.RUNTIME, 1, "1E+999999999");
    }

    @Test
    void anIntegerOfAnySizeMeetsADecimal() {
        assertEquals(
                new BigDecimal(BigInteger.TWO.pow(70)).add(PRICE), exact(HASYA).result("2 ** 70 + price"));
    }
}
