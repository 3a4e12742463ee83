package dev.quinteto.hasya.runtime;

import dev.quinteto.QuintetoException;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Template;
import org.jspecify.annotations.Nullable;

/** One level of a walk through nested lists. The levels are on the heap, so no depth overflows the Java stack. */
final class Descent {
    /** Levels up to this depth are too few to count as allocation. */
    private static final int FREE_DEPTH = 1_000;

    private static final int LEVEL_BYTES = 16;

    final HasyaList list;
    final @Nullable Descent outer;
    private final int depth;

    /** The nearest level further out whose depth is a power of two. */
    private final @Nullable Descent landmark;

    private int index;

    Descent(HasyaList list) {
        this(list, null);
    }

    private Descent(HasyaList list, @Nullable Descent outer) {
        this.list = list;
        this.outer = outer;
        this.depth = outer == null ? 1 : outer.depth + 1;
        this.landmark = outer == null || Integer.bitCount(outer.depth) == 1 ? outer : outer.landmark;
    }

    /** How many items have been taken. */
    int taken() {
        return index;
    }

    boolean hasNext() {
        return index < list.size();
    }

    Object next(Meter meter) {
        meter.step();
        return list.get(meter, index++);
    }

    Descent into(Meter meter, HasyaList inner) {
        if (depth > FREE_DEPTH) {
            meter.allocate(LEVEL_BYTES);
        }
        return new Descent(inner, this);
    }

    /** Soon becomes true of a walk that would never end, and takes no set of what it has seen (Brent's method). */
    boolean goesRound() {
        return landmark != null && landmark.list.identity() == list.identity();
    }

    /** Such a walk is recursion without end, which fails like any other. */
    static ScriptError endless(@Template String complaint) {
        return new ScriptError(QuintetoException.Kind.LIMIT, Message.of(complaint), null);
    }
}
