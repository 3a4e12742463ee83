package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;

/** Python's slices. */
public final class Slices {
    private static final Message CANNOT_SLICE = Message.of("expected a list or a string to slice, but found {0}");
    private static final Message WRONG_BOUND = Message.of("expected an integer or Nada in a slice, but found {0}");

    private Slices() {}

    @Op
    public static Object slice(Meter meter, Object sequence, Object start, Object end, Object step) {
        int length = Sequences.lengthOf(CANNOT_SLICE, sequence);
        // Any step beyond the length picks the same items, and this one cannot overflow.
        long stride = step == Nil.VALUE ? 1 : Math.max(-1L - length, Math.min(part(step), 1L + length));
        if (stride == 0) {
            throw new ScriptError("the step of a slice cannot be zero");
        }
        int lowest = stride > 0 ? 0 : -1;
        int highest = lowest + length;
        int first = start == Nil.VALUE ? (stride > 0 ? lowest : highest) : bound(start, length, lowest);
        int stop = end == Nil.VALUE ? (stride > 0 ? highest : lowest) : bound(end, length, lowest);
        int count = (int) Math.max(0, -Math.floorDiv((long) first - stop, stride));
        if (sequence instanceof Text text) {
            return stride == 1 ? text.slice(meter, first, first + count) : text.pick(meter, first, count, stride);
        }
        return Lists.pick(meter, (HasyaList) sequence, first, count, stride);
    }

    private static int bound(Object part, int length, int lowest) {
        return clamp(part(part), length, lowest);
    }

    /** Counts a negative index from the end, and then keeps it within {@code length} of the lowest. */
    static int clamp(long index, int length, int lowest) {
        return (int) Math.max(lowest, Math.min(index < 0 ? index + length : index, lowest + length));
    }

    private static long part(Object part) {
        return Values.integer(WRONG_BOUND, part);
    }
}
