package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.quinteto.Export;
import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import dev.quinteto.testing.Scripts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Java's values, objects and functions in scripts. {@link Scripts} runs each source in every mode. */
class HostObjectsTest {
    private static Scripts withPlayer(Dialect dialect) {
        return dialect.scripts().prepared(engine -> engine.put("player", new Player()));
    }

    public static final class Api {
        @Export
        public int roll(int sides) {
            return sides - 1;
        }

        @Export
        public int roll(int dice, int sides) {
            return dice * sides;
        }

        @Export("hello")
        public String greet(String name) {
            return "hello " + name;
        }
    }

    public static final class Events {
        private final List<Runnable> listeners = new ArrayList<>();

        @Export
        public boolean toggle(Runnable listener) {
            return listeners.remove(listener) || listeners.add(listener);
        }
    }

    public interface Greeter {
        String greet(String name);
    }

    private static final class Polite implements Greeter {
        @Override
        public String greet(String name) {
            return "good day, " + name;
        }
    }

    @EachLanguage
    void everyIntegralTypeComesInAsAnInteger(Dialect dialect) {
        for (Object two : List.of((byte) 2, (short) 2, 2, 2L, BigInteger.TWO)) {
            assertEquals(
                    dialect.integer(3),
                    dialect.scripts().binding("n", two).result(lines(dialect.declare("x", "n + 1"), "x")));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WARDSCRIPT")
    void everyFractionComesInAsAFloat(Dialect dialect) {
        for (Object half : List.of(0.5f, 0.5, new BigDecimal("0.5"))) {
            assertEquals(0.75, dialect.scripts().binding("n", half).result("n + 0.25"));
        }
        assertEquals(
                3.0,
                withPlayer(dialect)
                        .result(lines(dialect.assign("player.speed", "player.speed * 2.0"), "player.speed")));
    }

    @EachLanguage
    void anyCharSequenceOrCharacterIsText(Dialect dialect) {
        for (Object text : List.of("ñ", CharBuffer.wrap("ñ"), 'ñ')) {
            assertEquals("ñ", dialect.scripts().binding("t", text).result(lines(dialect.declareText("s", "t"), "s")));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HEZA")
    void listsReachJavaWithStringsInsideAndFitArrays(Dialect dialect) {
        boolean declares = dialect == Dialect.DEVANIX;
        assertEquals(
                List.of(List.of("a", "bc")),
                dialect.scripts().result(declares ? "string array[][] t = {{\"a\", \"bc\"}}\nt" : "[[\"a\", \"bc\"]]"));
        assertNumber(
                6,
                withPlayer(dialect)
                        .result(declares ? "int array[] t = {1, 2, 3}\nplayer.total(t)" : "player.total([1, 2, 3])"));
    }

    @EachLanguage
    void propertiesFieldsAndComponentsAreReadAndWritten(Dialect dialect) {
        String source = lines(
                dialect.assign("player.health", "player.health + player.position.x"),
                dialect.assign("player.gold", "player.gold + player.health"),
                "player.gold");
        assertNumber(18, withPlayer(dialect).result(source));
        assertEquals("Ana", withPlayer(dialect).result("player.name"));
    }

    @EachLanguage
    void aMapsEntriesAndMethodsAreBothThere(Dialect dialect) {
        Scripts scripts =
                dialect.scripts().prepared(engine -> engine.put("map", new HashMap<>(Map.of("a", 5, "b", 0))));
        assertNumber(8, scripts.result(lines(dialect.assign("map.b", "map.a + 1"), "map.b + map.size()")));
    }

    @EachLanguage
    void enumConstantsGoByName(Dialect dialect) {
        assertEquals(
                DayOfWeek.MONDAY,
                withPlayer(dialect).result(lines(dialect.assign("player.restDay", "\"MONDAY\""), "player.restDay")));
        withPlayer(dialect).assertFails("player.setRestDay(\"LUNES\")", Kind.RUNTIME, 1, "one of 'MONDAY', 'TUESDAY'");
    }

    @EachLanguage
    void overloadsAndVarargsAreChosenAlike(Dialect dialect) {
        Scripts scripts = withPlayer(dialect);
        assertEquals("number 1", scripts.result("player.say(1)"));
        assertEquals("text a", scripts.result("player.say(\"a\")"));
        assertEquals("a and 2 more", scripts.result("player.say(\"a\", 1, player)"));
        assertNumber(10, scripts.result("player.sum(1, 2, 3, 4)"));
        assertNumber('A', scripts.result("player.code(\"A\")"));
        scripts.assertFails("player.mix(1, 2)", Kind.RUNTIME, 1, "(Object, long) and (long, Object)");
    }

    @EachLanguage
    void aNumberIsNeverCut(Dialect dialect) {
        withPlayer(dialect).assertFails("player.heal(200)", Kind.RUNTIME, 1, "from -128 to 127, but got 200");
    }

    @EachLanguage
    void aPrivateClassIsCalledThroughItsPublicInterface(Dialect dialect) {
        Scripts scripts = dialect.scripts().binding("host", new Polite()).binding("map", Map.of("a", 1));
        assertEquals("good day, Ana", scripts.result("host.greet(\"Ana\")"));
        assertNumber(1, scripts.result("map.size()"));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WARDSCRIPT")
    void aHostsListKeepsItsMethodsAndAnObjectItsText(Dialect dialect) {
        assertNumber(9, dialect.scripts().binding("list", List.of(7, 8)).result("list.get(0) + list.size()"));
        assertEquals("Ana the player\n", withPlayer(dialect).output(dialect.print("player")));
    }

    @ParameterizedTest
    @EnumSource(names = {"HASYA", "ENDERLANG", "DEVANIX"})
    void elementsAreReadAndWrittenInPlace(Dialect dialect) throws ScriptException {
        int[] array = {1, 2};
        List<Object> list = new ArrayList<>(List.of(3));
        Map<String, Object> map = new HashMap<>(Map.of("k", 4));
        dialect.engine()
                .eval(
                        lines(
                                dialect.assign("a[0]", "a[1] + l[0]"),
                                dialect.assign("l[0]", "m[\"k\"] + 1"),
                                dialect.assign("m[\"n\"]", "\"text\"")),
                        new SimpleBindings(Map.of("a", array, "l", list, "m", map)));
        assertArrayEquals(new int[] {5, 2}, array);
        assertEquals(List.of(5L), list);
        assertEquals(Map.of("k", 4, "n", "text"), map);
    }

    @Test
    void anyIterableIsWalked() {
        for (Object items : List.of(new int[] {1, 2}, List.of(1, 2), Set.of(1, 2))) {
            assertNumber(
                    3, Dialect.HASYA.scripts().binding("items", items).result("t = 0\npara v en items: t += v\nt"));
            assertNumber(
                    3,
                    Dialect.DEVANIX.scripts().binding("items", items).result("int t\nfor v in items { t = t + v }\nt"));
        }
    }

    @EachLanguage
    void lambdasOfAnyInterfaceAreFunctions(Dialect dialect) {
        Scripts scripts = dialect.scripts()
                .binding("add", (IntBinaryOperator) Integer::sum)
                .binding("small", (Function<Integer, Integer>) x -> x + 1)
                .binding("large", (Function<Long, Long>) x -> x + 1)
                .binding("show", (HostFunction) Arrays::toString);
        assertNumber(7, scripts.result("add(small(2), large(3))"));
        assertEquals("[1, a]", scripts.result("show(1, \"a\")"));
        scripts.assertFails("add(1)", Kind.RUNTIME, 1, "takes 2 arguments, but got 1");
    }

    @EachLanguage
    void exportedMethodsAreFunctions(Dialect dialect) {
        Scripts scripts = dialect.scripts().prepared(engine -> engine.export(new Api()));
        assertNumber(17, scripts.result("roll(6) + roll(2, 6)"));
        assertEquals("hello Ana", scripts.result("hello(\"Ana\")"));
    }

    @EachLanguage
    void aMockStandsInForAHostsCallback(Dialect dialect) throws ScriptException {
        Greeter greeter = mock(Greeter.class);
        when(greeter.greet("Ana")).thenReturn("hi");
        LongConsumer listener = mock(LongConsumer.class);
        Object result = dialect.engine()
                .eval(
                        lines(dialect.statement("listener(3)"), "greeter.greet(\"Ana\")"),
                        new SimpleBindings(Map.of("greeter", greeter, "listener", listener)));
        assertEquals("hi", result);
        verify(listener).accept(3);
    }

    @EachLanguage
    void aScriptsFunctionFitsAnyFunctionalInterface(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        engine.put("player", new Player());
        engine.eval(lines(
                dialect.function("grow", "n", "n + 3"),
                dialect.function("bad", "n", dialect.failing()),
                dialect.function("none", "", "1")));
        // Only two of the languages have functions as values.
        engine.put("callback", engine.get("grow"));
        assertNumber(7, engine.eval("player.twice(callback, 1)"));
        engine.put("callback", engine.get("none"));
        assertFails(Kind.RUNTIME, "a function of 1 argument", () -> engine.eval("player.twice(callback, 1)"));
        engine.put("callback", engine.get("bad"));
        QuintetoException failure = assertFails(Kind.RUNTIME, "", () -> engine.eval("player.twice(callback, 1)"));
        assertNull(failure.getCause());
        assertEquals(2, failure.scriptStack().size());
    }

    @Test
    void aListenerCanBeRemovedAgain() throws ScriptException {
        Events events = new Events();
        QuintetoEngine engine = Dialect.HASYA.engine();
        engine.export(events);
        engine.eval("def f(): pasar\ndef g(): pasar\ntoggle(f)\ntoggle(g)\ntoggle(f)");
        assertEquals("[<function g>]", events.listeners.toString());
    }

    @EachLanguage
    void hotCodeFollowsAChangeOfClassOrFunction(Dialect dialect) {
        List<Object> functions = List.of(
                (IntUnaryOperator) x -> x + 1, (HostFunction) arguments -> 9, (Function<Integer, Long>) x -> x + 2L);
        Scripts scripts = withPlayer(dialect).prepared(engine -> {
            AtomicInteger passes = new AtomicInteger();
            engine.export(new Api());
            engine.put("f", functions.get(0));
            engine.put("g", functions.get(1));
            engine.put("more", (BooleanSupplier) () -> {
                int pass = passes.incrementAndGet();
                if (pass == 2_500) {
                    engine.put("f", functions.get(2));
                    engine.put("g", functions.get(0));
                    engine.put("player", new HashMap<>(Map.of("health", 0, "gold", 7)));
                }
                return pass < 2_600;
            });
        });
        String source = lines(
                dialect.loop("more()", dialect.assign("player.health", "f(player.gold) + g(1) + roll(2)")),
                "player.health");
        assertNumber(12, scripts.result(source));
    }

    @EachLanguage
    void aMethodCanPauseATask(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.put("ask", (Supplier<Object>) () -> ScriptTask.PAUSE);
        engine.eval(dialect.function("f", "", "ask() + ask.get()"));
        ScriptTask task = engine.start("f");
        assertFalse(task.resume(100));
        assertFalse(task.resume(100, 1));
        assertTrue(task.resume(100, 2));
        assertNumber(3, task.result());
    }
}
