package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import org.jspecify.annotations.Nullable;

/** A variable that outlives its frame. Compiled code keeps numbers in it unboxed, so storing one allocates nothing. */
public final class Box implements Measurable {
    private static final int OWN_BYTES = 40;
    private static final Object LONG = new Object();
    private static final Object DOUBLE = new Object();

    /** The value, or the tag of the field that holds it unboxed; null if there is none. */
    @Nullable
    Object content;

    private long integer;
    private double real;

    public @Nullable Object peek() {
        Object value = content;
        if (value == LONG) {
            return integer;
        }
        return value == DOUBLE ? (Object) real : value;
    }

    /**
     * The value, unless it is missing or held unboxed. Sharing no code with {@link #peek} keeps HotSpot's profiles
     * apart.
     */
    @Nullable
    Object peekReference() {
        Object value = content;
        return value == LONG || value == DOUBLE ? null : value;
    }

    long peekLong() throws GuardFailure {
        return content == LONG ? integer : Guards.asLong(peek());
    }

    double peekDouble() throws GuardFailure {
        return content == DOUBLE ? real : Guards.asDouble(peek());
    }

    void store(long value) {
        integer = value;
        // Writing a reference costs a garbage collector's barrier.
        if (content != LONG) {
            content = LONG;
        }
    }

    void store(double value) {
        real = value;
        if (content != DOUBLE) {
            content = DOUBLE;
        }
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(OWN_BYTES);
        // Modes differ in which numbers they keep boxed.
        Object value = content;
        footprint.add(value instanceof Long || value instanceof Double ? null : value);
    }
}
