package dev.quinteto.core.limits;

import java.lang.reflect.Array;
import java.util.Arrays;

/** Copies and clears arrays in pieces, between which the run can be stopped. The caller has paid for the work. */
public final class Bulk {
    /** The elements of one piece: a few milliseconds of work at most. */
    public static final int PIECE = 1 << 20;

    /** The loop passes between two polls; few, since each pass may make an object. */
    private static final int PASSES = 1 << 16;

    private Bulk() {}

    public static void copy(Meter meter, Object from, Object to, int length) {
        copy(meter, from, 0, to, 0, length);
    }

    /** As {@link System#arraycopy}, so the two ranges may overlap. */
    public static void copy(Meter meter, Object from, int fromIndex, Object to, int toIndex, int length) {
        boolean lastPieceFirst = from == to && fromIndex < toIndex;
        for (int start = 0, end; start < length; start = end) {
            end = endOfPiece(meter, start, length);
            int offset = lastPieceFirst ? length - end : start;
            System.arraycopy(from, fromIndex + offset, to, toIndex + offset, end - start);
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

    /** For a loop over elements: polls a safepoint once in every so many passes. */
    public static void pollPeriodically(Meter meter, int index) {
        if (index % PASSES == PASSES - 1) {
            meter.pollSafepoint();
        }
    }

    private static int endOfPiece(Meter meter, int start, int length) {
        if (length > PIECE) {
            meter.pollSafepoint();
        }
        return start + Math.min(PIECE, length - start);
    }
}
