package dev.quinteto.hasya.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Nil;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A huge list, under a run that is stopped in the middle of one operation. */
class HasyaListTest {
    private static final int LONG = 6 * Bulk.PIECE;

    private final Meter free = new Meter();

    private static Meter stoppingAtCheck(long fatal) {
        return new Meter() {
            private long checks;

            @Override
            public void checkCancellation() {
                if (++checks == fatal) {
                    throw new ScriptError("stopped");
                }
            }
        };
    }

    private HasyaList repeated(Object item, int times) {
        return Lists.repeat(free, HasyaList.of(free, new Object[] {item}), times);
    }

    @Test
    void copyingOrGrowingStopsAndChangesNothing() {
        for (Object item : List.of(1L, 0.5, Nil.VALUE)) {
            HasyaList list = repeated(item, LONG);
            for (Consumer<Meter> work : List.<Consumer<Meter>>of(
                    meter -> list.add(meter, item),
                    meter -> list.insertAll(meter, 0, repeated(item, 2)),
                    meter -> Lists.copy(meter, list),
                    meter -> Lists.concat(meter, list, list),
                    meter -> Lists.repeat(meter, list, 1))) {
                assertThrows(ScriptError.class, () -> work.accept(stoppingAtCheck(5)));
                assertEquals(LONG, list.size());
                assertEquals(item, list.get(free, LONG - 1));
            }
        }
    }

    @Test
    void aMoveWithinAHugeListStopsAndChangesNothing() {
        HasyaList list = Lists.range(free, 0L, 2L * LONG, 1L);
        list.remove(free, 0, 2);
        assertThrows(ScriptError.class, () -> list.remove(stoppingAtCheck(5), 0, 1));
        assertThrows(ScriptError.class, () -> list.insert(stoppingAtCheck(5), 0, 7L));
        assertThrows(ScriptError.class, () -> list.insertAll(stoppingAtCheck(5), 1, repeated(7L, 2)));
        assertEquals(2 * LONG - 2, list.size());
        assertTrue(
                IntStream.range(0, list.size()).allMatch(i -> list.get(free, i).equals(i + 2L)));
    }

    @Test
    void clearingAHugeListCanBeStopped() {
        HasyaList list = repeated(Nil.VALUE, LONG);
        assertThrows(ScriptError.class, () -> list.remove(stoppingAtCheck(5), 0, list.size()));
        assertEquals(0, list.size());
    }

    @Test
    void aSortThatIsStoppedAtItsEndLosesNoItem() {
        HasyaList list = Lists.range(free, 0L, 200_000L, 1L);
        Object[] zeros = new Object[list.size()];
        Arrays.fill(zeros, 0L);
        assertThrows(ScriptError.class, () -> list.reorder(stoppingAtCheck(2), zeros));
        assertEquals(1L, list.get(free, 1));
    }
}
