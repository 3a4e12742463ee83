package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.quinteto.HostAccess;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import dev.quinteto.testing.Way;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Look-ups and stores in the host's containers. */
class HostContainersTest {
    /** Runs some statements in every way, each time on a new value of {@code x}, and then checks that value. */
    static <T> void check(Dialect dialect, Supplier<T> maker, Consumer<T> check, String... statements) {
        for (Way way : Way.values()) {
            T value = maker.get();
            assertNull(
                    dialect.scripts()
                            .binding("x", value)
                            .run(lines(statements), way)
                            .failure(),
                    way::name);
            check.accept(value);
        }
    }

    private static <T> Consumer<T> becomes(Object expected) {
        return actual -> assertEquals(expected, actual);
    }

    @EachLanguage
    void methodsFindAnIntegerKey(Dialect dialect) {
        check(
                dialect,
                () -> new HashMap<>(Map.of(1, "one", 2, "two", 3, "three")),
                becomes(Map.of(1, "uno", 3, "two")),
                dialect.statement("x.put(1, \"uno\")"),
                dialect.statement("x.replace(3, \"three\", x.remove(2))"));
        check(
                dialect,
                () -> new HashSet<>(Set.of(1, 2)),
                becomes(Set.of(1)),
                dialect.statement("x.add(1)"),
                dialect.statement("x.remove(2)"));
    }

    @EachLanguage
    void aSortedContainerGetsKeysThatItCanCompare(Dialect dialect) {
        check(
                dialect,
                () -> Collections.synchronizedMap(new TreeMap<>(Map.of(1L, "a"))),
                becomes(Map.of(1L, "a", 2L, "b")),
                dialect.statement("x.put(2, \"b\")"));
        check(
                dialect,
                () -> new TreeMap<>(Map.of((short) 1, "a")),
                becomes(Map.of((short) 1, "a", (short) 5, "a")),
                dialect.statement("x.put(5, x.floorEntry(4).value)"));
        check(
                dialect,
                () -> new PriorityQueue<>(List.of(7)),
                queue -> assertEquals(2, queue.peek()),
                dialect.statement("x.offer(2)"));
    }

    @EachLanguage
    void aKeyOfAnotherKindIsJustAbsent(Dialect dialect) {
        Scripts scripts = dialect.scripts()
                .binding("sorted", new TreeMap<>(Map.of(1, 2)))
                .binding("fixed", Map.of(1, 2))
                .binding("nothing", null);
        assertNumber(9, scripts.result("sorted.getOrDefault(\"a\", 4) + fixed.getOrDefault(nothing, 5)"));
    }

    @EachLanguage
    void textFindsAndSetsAnEnumKey(Dialect dialect) {
        check(
                dialect,
                () -> new HashMap<>(Map.of(MONDAY, "a")),
                becomes(Map.of(MONDAY, "b", FRIDAY, "a")),
                dialect.statement("x.put(\"FRIDAY\", x.MONDAY)"),
                dialect.assign("x.MONDAY", "\"b\""));
    }

    @EachLanguage
    void storesConvertToTheDeclaredElementType(Dialect dialect) {
        check(
                dialect,
                Shop::new,
                shop -> {
                    assertEquals(Map.of("apples", 4, "pears", 2), shop.getStock());

                    assertEquals(Map.of(FRIDAY, true), shop.open);
                    assertEquals(6, shop.visitors.get());
                },
                dialect.assign("x.stock.apples", "x.stock.apples + 1"),
                dialect.statement("x.stock.put(\"pears\", 2)"),
                dialect.statement("x.open.put(\"FRIDAY\", 1 == 1)"),
                dialect.statement("x.visitors.set(6)"));
    }

    @ParameterizedTest
    @EnumSource(names = {"HASYA", "WARDSCRIPT"})
    void aCallbackThatGivesBackTheOldValueKeepsTheOldObject(Dialect dialect) {
        Map<String, Object> before = Map.of("ok", true, "n", (short) 2, "c", 'x');
        check(
                dialect,
                () -> new HashMap<>(before),
                becomes(before),
                dialect.function("first", "a, b", "a"),
                dialect.function("second", "a, b", "b"),
                dialect.statement("x.replaceAll(second)"),
                dialect.statement("x.compute(\"ok\", second)"),
                dialect.statement("x.computeIfPresent(\"c\", second)"),
                dialect.statement("x.merge(\"n\", 7, first)"));
    }

    @Test
    void replacingAllOfAListKeepsWhatDoesNotChange() {
        List<Object> before = List.of(new BigDecimal("2.50"), 0.1f, 3);
        check(
                Dialect.HASYA,
                () -> new ArrayList<>(before),
                becomes(before),
                "def same(a): retorno a",
                "x.replaceAll(same)");
    }

    @EachLanguage
    void theDeclaredTypeReachesAMapsEntries(Dialect dialect) {
        check(
                dialect,
                Shop::new,
                shop -> assertEquals(Map.of("apples", 9), shop.getStock()),
                dialect.statement("x.stock.entrySet().iterator().next().setValue(9)"));
    }

    /** WardScript copies a list as it reads it. */
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WARDSCRIPT")
    void theDeclaredTypeReachesViewsAndNestedLists(Dialect dialect) {
        check(
                dialect,
                Shop::new,
                shop -> {
                    assertEquals(List.of((short) 7), shop.sizes);
                    assertEquals(List.of(new BigDecimal(3)), shop.prices);
                    assertEquals(List.of(1, 2), shop.orders.get("ana"));
                },
                dialect.statement("x.sizes.subList(0, 0).add(7)"),
                dialect.statement("x.prices.add(3)"),
                dialect.statement("x.orders.ana.add(1)"),
                dialect.statement("x.orders.values().iterator().next().add(2)"));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WARDSCRIPT")
    void hotCodeKeepsTheDeclaredTypes(Dialect dialect) {
        check(
                dialect,
                () -> Stream.generate(Shop::new).limit(9).toList(),
                shops -> shops.forEach(shop -> assertEquals(List.of(1), shop.orders.get("ana"))),
                dialect.declare("i", "0"),
                dialect.loop(
                        "i < 9",
                        dialect.statement("x.get(i).orders.values().iterator().next().add(1)"),
                        dialect.assign("i", "i + 1")));
    }

    @EachLanguage
    void whatTheDeclaredTypeDoesNotHoldIsAnError(Dialect dialect) {
        Scripts scripts = dialect.scripts().prepared(engine -> engine.put("x", new Shop()));
        scripts.assertFails(dialect.assign("x.stock.apples", "\"many\""), Kind.RUNTIME, 1, "must be a whole number");
        scripts.assertFails("x.stock.put(1, 1)", Kind.RUNTIME, 1, "key must be text");
        scripts.assertFails("x.visitors.set(\"a\")", Kind.RUNTIME, 1, "'set' takes a whole number");
        assertEquals("none", scripts.result("x.stock.getOrDefault(\"figs\", \"none\")"));
    }

    @EachLanguage
    void withNoDeclaredTypeANewIntegerKeepsItsOwn(Dialect dialect) {
        check(
                dialect,
                () -> new HashMap<>(Map.of("n", (short) 1)),
                becomes(Map.of("n", dialect.integer(2))),
                dialect.assign("x.n", "x.n + 1"));
    }

    @EachLanguage
    void aTruthValueStoredOverABooleanStaysOne(Dialect dialect) {
        check(
                dialect,
                () -> new HashMap<>(Map.of("a", true, "b", true, "c", true)),
                becomes(Map.of("a", true, "b", false, "c", dialect.integer(5))),
                dialect.assign("x.a", "x.a"),
                dialect.statement("x.put(\"b\", 1 == 2)"),
                dialect.assign("x.c", "5"));
        check(dialect, Shop::new, shop -> assertEquals(false, shop.anything), dialect.assign("x.anything", "1 == 2"));
    }

    @Test
    void declaredTypesFollowTheObjectAndReachCallbacks() {
        check(
                Dialect.HASYA,
                Shop::new,
                shop -> {
                    assertEquals(Map.of("apples", 8), shop.getStock());
                    assertEquals(List.of(List.of(1, 2, 3)), shop.received);
                    assertEquals(List.of(5), shop.orders.get("ana"));
                },
                """
                def fill(counts):
                    counts.agregar(1)
                    counts.extender([2])
                    counts.addAll([3])
                def sum(a, b): retorno a + b
                x.withCounts(fill)
                held = [x.stock]
                held[0]['apples'] += 1
                held[0].merge('apples', 4, sum)
                para order en x.orders.values(): order.insertar(0, 5)
                """);
    }

    @EachLanguage
    void anEmptyEnumMapKnowsItsKeys(Dialect dialect) {
        check(
                dialect,
                () -> new EnumMap<DayOfWeek, String>(DayOfWeek.class),
                becomes(Map.of(MONDAY, "a")),
                dialect.statement("x.put(\"MONDAY\", \"a\")"));
        dialect.scripts()
                .binding("x", EnumSet.noneOf(DayOfWeek.class))
                .assertFails("x.add(\"LUNES\")", Kind.RUNTIME, 1, "one of 'MONDAY'");
    }

    @Test
    void aScriptsListThatTheHostKeepsHasItsDeclaredType() {
        check(
                Dialect.HASYA,
                Shop::new,
                shop -> assertEquals(List.of(4), shop.ratings),
                "x.ratings = []",
                "x.ratings.agregar(4)");
    }

    @Test
    void aCopiedListThatIsPutBackIsUnchanged() {
        Map<String, Object> original = Map.of("a", new byte[] {-1}, "b", List.of(1L, true));
        check(Dialect.WARDSCRIPT, () -> new HashMap<>(original), becomes(original), "x.a := x.a; x.b := x.b;");
    }

    @Test
    void sortingAndReversingMoveTheSameObjects() {
        List<Object> sorted = List.of(-1, new BigDecimal("1.50"), 2.5f, new BigDecimal("12345678901234567.89"));
        check(
                Dialect.HASYA,
                () -> new ArrayList<>(List.of(sorted.get(1), sorted.get(3), sorted.get(0), sorted.get(2))),
                list -> IntStream.range(0, 4).forEach(i -> assertSame(sorted.get(3 - i), list.get(i))),
                "x.ordenar()",
                "x.revertir()",
                "cada n en x: pasar");
        check(
                Dialect.HASYA,
                () -> new Object[] {LocalDate.MAX, LocalDate.MIN},
                days -> assertEquals(LocalDate.MIN, days[0]),
                "x.ordenar()");
        check(
                Dialect.HASYA,
                () -> new ArrayList<>(List.of(1, true)),
                becomes(List.of(1, true, 1, true)),
                "x.extender(x)");
    }

    @Test
    void bulkMethodsAndListsAsKeysFindTheirEquals() {
        check(
                Dialect.HASYA,
                () -> new ArrayList<>(List.of(1, 2, 2L, 3)),
                becomes(List.of(3)),
                "si x.containsAll([1, 3]): x.removeAll([1, 2])");
        assertEquals(
                "a",
                Dialect.HASYA.scripts().binding("m", Map.of(List.of(1, 2), "a")).result("m[[1, 2]]"));
    }

    @Test
    void builtInsTakeWhateverALoopTakes() {
        Map<String, Integer> map = new LinkedHashMap<>(Map.of("a", 1));
        map.put("b", 2);
        Scripts scripts = Dialect.HASYA
                .scripts()
                .binding("m", map)
                .prepared(engine -> engine.put("endless", IntStream.iterate(0, n -> n + 1)));
        assertEquals("[2] [2, 1] [[0, a], [1, b]] [1, 2] a-b 1 1 2 [0, 1, 2]\n", scripts.output("""
                def even(n): retorno n % 2 == 0
                l = [0]
                l.extender(m.values().iterator())
                v = m.values()
                mostrar(filtrar(even, v), invertir(v), enumerar(m), aplanar(v), '-'.juntar(m.keySet()), todos(v), alguno(endless), largo(v.stream()), l)
                """));
        scripts.assertFails("m.values()[0]", Kind.RUNTIME, 1, "found a collection");
    }

    @Test
    void loopsTakeIteratorsAndStreams() {
        for (String source : List.of("x.iterator()", "x.stream()")) {
            assertEquals(
                    "1\n2\n",
                    Dialect.HASYA.scripts().binding("x", List.of(1, 2)).output("para n en " + source + ": mostrar(n)"));
            assertEquals(
                    "1\n2\n",
                    Dialect.DEVANIX
                            .scripts()
                            .binding("x", List.of(1, 2))
                            .output("for n in " + source + " { writeln n }"));
        }
    }

    @EachLanguage
    void elementsAreOpenUnderExportedAccess(Dialect dialect) {
        Scripts scripts = dialect.scripts()
                .with(builder -> builder.hostAccess(HostAccess.EXPORTED))
                .binding("items", List.of(4))
                .binding("map", Map.of(1, 2))
                .binding("set", Set.of(3));
        assertNumber(5, scripts.result("map.get(1) + set.iterator().next()"));
        scripts.assertFails("set.stream()", Kind.RUNTIME, 1, "@Export");
        if (dialect != Dialect.WARDSCRIPT) {
            assertNumber(5, scripts.result("items.get(0) + items.size()"));
        }
    }

    @Test
    void aReadOnlyListIsNotSorted() {
        QuintetoEngine engine = Dialect.HASYA.engine();
        engine.put("x", List.of(2, 1));
        assertFails(Kind.RUNTIME, "read-only", () -> engine.eval("x.ordenar()"));
    }

    @Test
    void liveViewsAreSerializedAsPlainContainers() throws Exception {
        List<?> list = (List<?>) serialized(Dialect.HASYA, "l = [1, 'a', [2.5]]\nl.agregar(l)\nl");
        assertEquals(ArrayList.class, list.getClass());
        assertEquals(List.of(1L, "a", List.of(2.5)), list.subList(0, 3));
        assertSame(list, list.get(3));
        Map<?, ?> map = (Map<?, ?>) serialized(Dialect.WARDSCRIPT, "n := {a := 1, all := nil}; n.all := [n, \"x\"]; n");
        assertEquals(LinkedHashMap.class, map.getClass());
        assertEquals(1, map.get("a"));
        assertSame(map, ((List<?>) map.get("all")).get(0));
        assertEquals(List.of(Set.of(1L)), serialized(Dialect.ENDERLANG, "[{1}]"));
    }

    private static Object serialized(Dialect dialect, String source) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(dialect.engine().eval(source));
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
