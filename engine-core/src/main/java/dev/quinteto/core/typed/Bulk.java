package dev.quinteto.core.typed;

import dev.quinteto.core.run.Meter;
import java.lang.reflect.Array;
import java.util.Arrays;

/** Copies and clears arrays in pieces, between which the run can be stopped. The caller has paid for the work. */
public final class Bulk {
    /** The elements of one piece: a few milliseconds of work at most. */
    public static final int PIECE = 1 << 20;

    private Bulk() {}

    public static void copy(Meter meter, Object from, Object to, int length) {
        for (int start = 0, end; start < length; start = end) {
            end = endOfPiece(meter, start, length);
            System.arraycopy(from, start, to, start, end - start);
        }
    }

    /** Sets an array of scalars to zero. */
    public static void clear(Meter meter, Object scalars) {
        int length = Array.getLength(scalars);
        for (int start = 0, end; start < length; start = end) {
            end = endOfPiece(meter, start, length);
            if (scalars instanceof long[] longs) {
                Arrays.fill(longs, start, end, 0);
            } else if (scalars instanceof double[] doubles) {
                Arrays.fill(doubles, start, end, 0);
            } else {
                Arrays.fill((boolean[]) scalars, start, end, false);
            }
        }
    }

    /** For a loop over elements: looks at cancellation and the clock once in each piece. */
    public static void reach(Meter meter, int index) {
        if (index % PIECE == PIECE - 1) {
            meter.checkpoint();
        }
    }

    private static int endOfPiece(Meter meter, int start, int length) {
        if (length > PIECE) {
            meter.checkpoint();
        }
        return start + Math.min(PIECE, length - start);
    }
}
