package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertNumber;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.testing.Way;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.script.ScriptException;

/**
 * A seeded property test over Java's common types and containers: what a script only moves comes back as it went in, and a
 * look-up finds what is there.
 */
@SuppressWarnings("JdkObsolete") // Hosts still have such containers.
class MovedValuesTest {
    private static final int TRIALS = 40;

    /** Each makes values of one class, which differ for numbers from 0 to 39, and which every language can hold. */
    private static final List<IntFunction<Object>> TYPES = List.of(
            n -> (byte) n,
            n -> (short) n,
            n -> n,
            n -> (long) n,
            BigInteger::valueOf,
            n -> (float) n,
            n -> (double) n,
            n -> BigDecimal.valueOf(n).setScale(2),
            n -> n % 2 == 0,
            n -> (char) ('A' + n),
            n -> "ñ" + n,
            n -> DayOfWeek.of(n % 7 + 1),
            n -> LocalDate.EPOCH.plusDays(n),
            n -> new UUID(0, n));

    /** WardScript has only bytes. */
    private static final List<IntFunction<Object>> WIDE_TYPES = List.of(
            n -> Integer.MIN_VALUE + n,
            n -> Long.MAX_VALUE - n,
            n -> BigInteger.TEN.pow(30).add(BigInteger.valueOf(n)),
            n -> n + 0.1f,
            n -> n + 0.1,
            n -> BigDecimal.valueOf(n * 100L + 90, 2),
            n -> new BigDecimal("12345678901234567.89").add(BigDecimal.valueOf(n)));

    private static final List<UnaryOperator<Map<Object, Object>>> MAPS = List.of(
            HashMap::new,
            LinkedHashMap::new,
            TreeMap::new,
            ConcurrentHashMap::new,
            ConcurrentSkipListMap::new,
            Hashtable::new,
            map -> Collections.synchronizedMap(new TreeMap<>(map)));

    private static final List<Function<List<Object>, Collection<Object>>> COLLECTIONS = List.of(
            HashSet::new,
            TreeSet::new,
            Set::copyOf,
            ArrayDeque::new,
            items -> Collections.unmodifiableCollection(new LinkedList<>(items)));

    private static final List<UnaryOperator<List<Object>>> LISTS =
            List.of(ArrayList::new, LinkedList::new, CopyOnWriteArrayList::new);

    private final Random random = new Random(13);

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Distinct values of one class: few enough to be searched one by one, or too many for that. */
    private List<Object> values(Dialect dialect) {
        IntFunction<Object> type = any(dialect == Dialect.WARDSCRIPT || random.nextBoolean() ? TYPES : WIDE_TYPES);
        return IntStream.range(0, any(List.of(3, 40))).mapToObj(type).distinct().toList();
    }

    private Object run(Dialect dialect, Object container, Object value, String... statements) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        any(List.of(Way.values())).applyTo(engine);
        engine.put("x", container);
        engine.put("given", Map.of("value", value));
        return engine.eval(Dialect.lines(statements));
    }

    @EachLanguage
    void anEntryThatIsPutBackIsUnchanged(Dialect dialect) throws ScriptException {
        for (int trial = 0; trial < TRIALS; trial++) {
            List<Object> keys = values(dialect);
            List<Object> values = values(dialect);
            Map<Object, Object> original = new HashMap<>();
            keys.forEach(key -> original.put(key, any(values)));
            Map<Object, Object> map = any(MAPS).apply(original);
            Object key = any(keys);
            run(dialect, map, key, dialect.statement("x.put(given.value, x.get(given.value))"));
            assertEquals(original, new HashMap<>(map), () -> map.getClass() + " of " + key.getClass());
            run(dialect, map, key, dialect.statement("x.remove(given.value)"));
            original.remove(key);
            assertEquals(original, new HashMap<>(map), () -> map.getClass() + " of " + key.getClass());
        }
    }

    @EachLanguage
    void aMemberOrElementThatIsPutBackIsUnchanged(Dialect dialect) throws ScriptException {
        for (int trial = 0; trial < TRIALS; trial++) {
            List<Object> original = values(dialect);
            Object value = any(original);
            Map<Object, Object> map = any(MAPS).apply(Map.of("a", value));
            run(dialect, map, value, dialect.assign("x.a", "x.a"), dialect.assign("x.a", "given.value"));
            assertEquals(Map.of("a", value), map);
            // WardScript copies a list as it reads it.
            if (dialect != Dialect.WARDSCRIPT) {
                List<Object> list = any(LISTS).apply(original);
                run(
                        dialect,
                        list,
                        value,
                        dialect.statement("x.set(1, x.get(1))"),
                        dialect == Dialect.HEZA ? "" : dialect.assign("x[0]", "x[0]"));
                assertEquals(original, list);
                assertNumber(original.indexOf(value), run(dialect, list, value, "x.indexOf(given.value)"));
            }
        }
    }

    @EachLanguage
    void aCollectionHasJustTheElementsThatItWasGiven(Dialect dialect) throws ScriptException {
        for (int trial = 0; trial < TRIALS; trial++) {
            List<Object> values = values(dialect);
            Collection<Object> collection = any(COLLECTIONS).apply(values.subList(1, values.size()));
            Object sought = random.nextInt(3) == 0 ? values.get(0) : any(values);
            Object found = run(dialect, collection, sought, "x.contains(given.value)");
            assertEquals(
                    collection.contains(sought),
                    found instanceof Number number ? number.intValue() == 1 : (Boolean) found,
                    () -> sought.getClass() + " in " + collection.getClass());
        }
    }
}
