package dev.quinteto.core.host;

import static dev.quinteto.core.host.Plain.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.HostAccess;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.value.Nil;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HostElementsTest {
    private final Plain plain = new Plain(HostAccess.EXPORTED, Limits.defaults().withMaxSteps(1_000));

    private Object read(Object container, Object key) throws QuintetoException {
        return plain.run(run -> HostElements.read(run, plain, container, key));
    }

    private void write(Object container, Object key, Object value) throws QuintetoException {
        plain.run(run -> {
            HostElements.write(run, plain, container, key, value);
            return Nil.VALUE;
        });
    }

    private Object all(Object container) throws QuintetoException {
        return plain.run(run -> {
            List<Object> items = new ArrayList<>();
            HostIterator iterator = HostElements.iterate(run, plain, container);
            for (Object item = HostElements.next(run, iterator);
                    item != null;
                    item = HostElements.next(run, iterator)) {
                items.add(item);
            }
            return items;
        });
    }

    @Test
    void listsArraysAndMapsAreIndexed() throws QuintetoException {
        assertEquals("b", read(List.of("a", "b"), 1L));
        assertEquals(7L, read(new int[] {7}, 0L));
        assertEquals("one", read(new TreeMap<>(Map.of(1, "one")), 1L));
        assertNull(read(Map.of(), Nil.VALUE));
        assertFails("the index 2 is outside a list of 1 element", () -> read(List.of("a"), 2L));
        assertFails("an index must be a whole number, but got 0.0", () -> read(List.of("a"), 0.0));
        assertFails("expected a list or a map, but got a set", () -> read(Set.of(), 0L));
    }

    @Test
    void anElementIsConvertedToItsArraysType() throws QuintetoException {
        byte[] bytes = new byte[1];
        write(bytes, 0L, 5L);
        assertArrayEquals(new byte[] {5}, bytes);
        assertFails("the element must be a whole number from -128 to 255, but got 256", () -> write(bytes, 0L, 256L));
        assertFails("the host's list is read-only", () -> write(List.of(1), 0L, 2L));
    }

    @Test
    void anIntegerKeyFindsItsEntryWhateverItsWidth() throws QuintetoException {
        Map<Integer, String> map = new TreeMap<>(Map.of(1, "one"));
        write(map, 1L, "uno");
        assertEquals(Map.of(1, "uno"), map);
        assertEquals(
                List.of(true, true, false),
                plain.run(run -> List.of(
                        HostElements.contains(run, plain, Set.of(1), 1L),
                        HostElements.contains(run, plain, new int[] {1}, 1L),
                        HostElements.contains(run, plain, map, 2L))));
    }

    @Test
    void lengthCountsElementsAndCodePoints() throws QuintetoException {
        for (Object container : List.of(new int[2], Set.of(1, 2), Map.of(1, 1, 2, 2), "a\uD83D\uDE00")) {
            assertEquals(2L, plain.run(run -> HostElements.length(run, plain, container)));
        }
    }

    @Test
    void iterationGivesElementsOrKeys() throws QuintetoException {
        assertEquals(List.of(1L, 2L), all(new int[] {1, 2}));
        assertEquals(List.of("a"), all(Map.of("a", 1)));
    }

    @Test
    void anEndlessIterableRunsIntoTheStepLimit() {
        Iterable<String> endless = () -> Stream.generate(() -> "x").iterator();
        assertEquals(
                QuintetoException.Kind.LIMIT,
                assertThrows(QuintetoException.class, () -> all(endless)).kind());
    }
}
