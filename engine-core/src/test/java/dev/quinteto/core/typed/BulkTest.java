package dev.quinteto.core.typed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BulkTest {
    private static final int LENGTH = 2 * Bulk.PIECE + 3;

    private final long[] numbers = LongStream.rangeClosed(1, LENGTH).toArray();

    private static Meter stoppingAtCheck(int fatal) {
        return new Meter() {
            private int checks;

            @Override
            public void checkCancellation() {
                if (++checks == fatal) {
                    throw new ScriptError("stopped");
                }
            }
        };
    }

    @Test
    void thePiecesCoverTheArray() {
        assertArrayEquals(numbers, (long[]) Allocator.duplicate(new Meter(), numbers));
        Bulk.clear(new Meter(), numbers);
        assertArrayEquals(new long[LENGTH], numbers);
    }

    @Test
    void aCopyStopsBetweenPieces() {
        long[] copy = new long[LENGTH];
        assertThrows(ScriptError.class, () -> Bulk.copy(stoppingAtCheck(2), numbers, copy, LENGTH));
        assertEquals(Bulk.PIECE, copy[Bulk.PIECE - 1]);
        assertEquals(0, copy[Bulk.PIECE]);
    }

    @Test
    void clearingStopsBetweenPieces() {
        assertThrows(ScriptError.class, () -> Bulk.clear(stoppingAtCheck(2), numbers));
        assertEquals(0, numbers[Bulk.PIECE - 1]);
        assertEquals(LENGTH, numbers[LENGTH - 1]);
    }

    @Test
    void aStopThatComesWhileAnArrayIsMadeIsNoticed() {
        assertThrows(ScriptError.class, () -> Allocator.longs(stoppingAtCheck(2), LENGTH));
    }

    @Test
    void aCopyWithinOneArrayCanGoEitherWay() {
        long[] expected = numbers.clone();
        System.arraycopy(expected, 0, expected, 2, LENGTH - 2);
        Bulk.copy(new Meter(), numbers, 0, numbers, 2, LENGTH - 2);
        assertArrayEquals(expected, numbers);
        System.arraycopy(expected, 1, expected, 0, LENGTH - 1);
        Bulk.copy(new Meter(), numbers, 1, numbers, 0, LENGTH - 1);
        assertArrayEquals(expected, numbers);
    }
}
