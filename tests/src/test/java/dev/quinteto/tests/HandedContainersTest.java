package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostAccess;
import dev.quinteto.HostFunction;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.host.container.ContainerEquality;
import dev.quinteto.core.limits.Meter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Printing, hashing and comparing what a host's container holds is the script's work. Without a guard, these never end. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HandedContainersTest {
    private static final String STEPS = "quinteto.maxSteps";
    private static final Limits FEW_STEPS = Limits.defaults().withMaxSteps(5_000);

    /** A map of 2^60 paths, as a script can make one out of 60 of the host's maps. */
    private static Map<Object, Object> shared() {
        Map<Object, Object> map = new HashMap<>();
        for (int i = 0; i < 60; i++) {
            map = new HashMap<>(Map.of("a", map, "b", map));
        }
        return map;
    }

    @SuppressWarnings("UnnecessaryStringBuilder") // The script appends to it.
    private static QuintetoEngine withContainers(QuintetoEngine engine) {
        engine.put("one", shared());
        engine.put("other", shared());
        engine.put("table", new HashMap<>(Map.of("a", 1)));
        engine.put("sorted", new TreeMap<>(Map.of("a", shared())));
        engine.put("bag", new HashSet<>(Set.of(1)));
        engine.put("queue", new ArrayDeque<>(List.of(shared())));
        engine.put("maybe", Optional.of(shared()));
        engine.put("holder", new AtomicReference<>(shared()));
        engine.put("builder", (HostFunction) arguments -> new StringBuilder("a"));
        return engine;
    }

    /** An expression that prints a value, or gives its text. */
    private static String printing(Dialect dialect, String value) {
        return dialect == Dialect.WARDSCRIPT ? value + ".toString()" : dialect.print(value);
    }

    @EachLanguage
    void theLanguagesOwnOperationsAreCharged(Dialect dialect) {
        for (HostAccess access :
                dialect == Dialect.WARDSCRIPT ? List.of(HostAccess.PUBLIC) : List.of(HostAccess.values())) {
            QuintetoEngine engine = withContainers(
                    dialect.builder().limits(FEW_STEPS).hostAccess(access).build());
            List<String> sources = new ArrayList<>(List.of("table.get(one)", "table.put(one, 1)", "bag.contains(one)"));
            for (String name : List.of("one", "sorted", "queue", "maybe", "holder")) {
                sources.add(printing(dialect, name));
            }
            if (dialect != Dialect.WARDSCRIPT) {
                sources.add("one == other");
            }
            if (dialect == Dialect.HASYA || dialect.isTyped()) {
                sources.addAll(List.of("table[one]", dialect.assign("table[one]", "1")));
            }
            for (String source : sources) {
                assertFails(Kind.LIMIT, STEPS, () -> engine.eval(source));
            }
        }
    }

    @EachLanguage
    void theContainersOwnMethodsAreChargedInEveryMode(Dialect dialect) {
        List<String> sources = List.of(
                "one.toString()",
                "one.toString",
                "one.hashCode()",
                "one.equals(other)",
                "one.values().toString()",
                "one.entrySet().hashCode()",
                "one.entrySet().equals(other.entrySet())",
                "one.entrySet().iterator().next().hashCode()",
                "one.containsValue(other.a)",
                "one.remove(\"a\", other.a)",
                "one.values().stream().distinct().count()",
                "one.values().removeAll(bag)",
                "bag.add(one)",
                "bag.addAll(queue)",
                "bag.remove(maybe)",
                "queue.contains(one)",
                "queue.removeLastOccurrence(one)",
                "queue.retainAll(bag)",
                "maybe.hashCode()",
                "builder().append(one)");
        for (String mode : List.of("interpret", "compile")) {
            QuintetoEngine engine =
                    withContainers(dialect.builder().limits(FEW_STEPS).build());
            engine.put("quinteto.mode", mode);
            for (String source : sources) {
                assertFails(Kind.LIMIT, STEPS, () -> engine.eval(source));
            }
        }
    }

    @EachLanguage
    void aCallThatHasBecomeHotIsStillCharged(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.builder().limits(FEW_STEPS).build();
        Map<Object, Object> map = new HashMap<>();
        engine.put("table", map);
        engine.eval(dialect.function("digest", "", "table.hashCode()"));
        for (int i = 0; i < 3_000; i++) {
            assertNumber(0, engine.invokeFunction("digest"));
        }
        map.put("a", shared());
        assertFails(Kind.LIMIT, STEPS, () -> engine.invokeFunction("digest"));
    }

    @Test
    void aHugeNumberIsPrintedUnderTheTimeoutAndCanBeCancelled() throws ScriptException {
        QuintetoEngine engine = Dialect.HASYA.engine();
        engine.put("m", new HashMap<>());
        engine.put("trigger", new Object() {
            @Override
            public String toString() {
                engine.cancel();
                return "";
            }
        });
        engine.eval("m['b'] = 1 << 200000000");
        assertFails(Kind.CANCELLED, "", () -> engine.eval("cadena([trigger, m])"));
        engine.put("quinteto.timeoutMillis", 50);
        for (String source : List.of("cadena(m)", "m.toString()", "m['c'] = [m.remove('b')]\ncadena(m)")) {
            assertFails(Kind.LIMIT, "quinteto.timeoutMillis", () -> engine.eval(source));
        }
    }

    @Test
    void longTextsAndNumbersAreChargedAsTheyAreCompared() throws ScriptException {
        QuintetoEngine engine = Dialect.HASYA.engine();
        for (String value : List.of("1 << 800000", "'a' * 100000")) {
            engine.put("queue", new ArrayDeque<>());
            engine.put("items", new ArrayList<>());
            engine.put(STEPS, null);
            engine.eval("para i en rango(50):\n    queue.add(%s)\n    items.add(%1$s)\nlast = %1$s".formatted(value));
            engine.put(STEPS, 20_000);
            for (String source : List.of(
                    "queue.removeLastOccurrence(last)",
                    "items.sort(Nada)",
                    "queue.stream().sorted().toList()",
                    "items.hashCode()")) {
                assertFails(Kind.LIMIT, STEPS, () -> engine.eval(source));
            }
        }
    }

    @Test
    void aKeyThatHasGrownSinceItWasStoredIsCharged() {
        QuintetoEngine engine = Dialect.HASYA.builder().limits(FEW_STEPS).build();
        Map<Object, Object> key = new HashMap<>();
        engine.put("table", new HashMap<>(Map.of(key, 1)));
        engine.put("copy", new HashMap<>());
        key.put("a", shared());
        for (String source : List.of("table.clone()", "copy.putAll(table)", "table.keySet().retainAll([1, 2])")) {
            assertFails(Kind.LIMIT, STEPS, () -> engine.eval(source));
        }
    }

    @Test
    void removingManyEqualElementsIsNotQuadratic() throws ScriptException {
        List<Integer> items = new ArrayList<>(Collections.nCopies(500_000, 1));
        items.addAll(Collections.nCopies(500_000, 2));
        QuintetoEngine engine = Dialect.HASYA.engine();
        engine.put("items", items);
        engine.eval("items.removeAll([1, 2])");
        assertEquals(0, items.size());
    }

    @EachLanguage
    void aCycleIsPrintedOrEndsInALimit(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.builder()
                .limits(Limits.untrusted().withTimeout(Duration.ofMinutes(1)))
                .build();
        engine.put("a", new HashMap<>());
        engine.put("b", new HashMap<>());
        engine.eval(lines(dialect.statement("a.put(\"b\", b)"), dialect.statement("b.put(\"a\", a)")));
        assertEquals("{b={a={...}}}", engine.eval("a.toString()"));
        assertFails(Kind.LIMIT, "", () -> engine.eval("a.hashCode()"));
        assertEquals(engine.eval("1 == 1"), engine.eval("a.equals(a)"));
    }

    @EachLanguage
    void whatAScriptAddsByAMethodIsChargedAsAllocation(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.builder()
                .limits(Limits.defaults().withMaxAllocatedBytes(10_000))
                .build();
        engine.put("queue", new ArrayDeque<>());
        engine.put("bag", new HashSet<>());
        engine.put("table", new HashMap<>());
        engine.put("fresh", (HostFunction) arguments -> new Object());
        for (String call : List.of("queue.add(1)", "bag.add(fresh())", "table.put(fresh(), 1)")) {
            String source = dialect.loop("1 == 1", dialect.statement(call));
            assertFails(Kind.LIMIT, "quinteto.maxAllocatedBytes", () -> engine.eval(source));
        }
        engine.put("key", new Object());
        engine.eval(lines(
                dialect.declare("i", "0"),
                dialect.loop("i < 250", dialect.statement("table.put(key, i)"), dialect.assign("i", "i + 1"))));
    }

    @Test
    @SuppressWarnings("JdkObsolete") // Hosts hand over the old containers too.
    void textsHashesAndEqualityAreJavas() {
        BigInteger large = BigInteger.valueOf(7).pow(1_000);
        List<Object> values = new ArrayList<>(Arrays.asList(
                null,
                large.negate(),
                List.of(),
                Arrays.asList(1, null, "a", 2.5),
                new LinkedList<>(Arrays.asList(1, null, "a", 2.5)),
                new Vector<>(List.of(1, Set.of(2))),
                Set.of(1),
                Set.of("1"),
                new ArrayDeque<>(List.of(1)),
                Map.of("a", List.of(large)),
                new TreeMap<>(Map.of("a", List.of(large))),
                Collections.singletonMap(null, null),
                Collections.singletonMap("a", null),
                new Hashtable<>(Map.of("a", 1)),
                new ConcurrentHashMap<>(Map.of("a", 1)),
                Collections.synchronizedMap(new HashMap<>(Map.of("a", 1))),
                Map.of("a", 1).entrySet(),
                Map.entry("a", 1),
                Optional.empty(),
                Optional.of(List.of(1)),
                new AtomicReference<>(List.of(1)),
                new ArrayList<>(List.of(1)) {
                    @Override
                    public String toString() {
                        return "the host's own";
                    }
                }));
        for (int scale : new int[] {-3, 0, 3, 845, 846, 851, 852, 2_000}) {
            values.add(new BigDecimal(scale % 2 == 0 ? large : large.negate(), scale));
        }
        Meter meter = new Meter();
        for (Object value : values) {
            assertEquals(String.valueOf(value), HostObjects.text(meter, value));
            assertEquals(Objects.hashCode(value), ContainerEquality.hash(meter, value));
            for (Object other : values) {
                assertEquals(Objects.equals(value, other), ContainerEquality.equal(meter, value, other));
            }
        }
        List<Object> itself = new ArrayList<>();
        itself.add(itself);
        assertEquals(itself.toString(), HostObjects.text(meter, itself));
        assertTrue(ContainerEquality.equal(meter, itself, itself));
        assertFalse(ContainerEquality.equal(meter, itself, List.of()));
    }
}
