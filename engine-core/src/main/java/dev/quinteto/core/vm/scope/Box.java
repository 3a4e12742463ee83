package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import org.jspecify.annotations.Nullable;

/** A variable that outlives its frame. Compiled code keeps numbers in it unboxed, so storing one allocates nothing. */
public sealed class Box permits Cell {
    static final Object LONG = new Object();
    static final Object DOUBLE = new Object();

    /** The value, or the tag of the field that holds it unboxed; null if there is none. */
    @Nullable
    Object content;

    long integer;
    double real;

    /** Tells whether {@link #peek} would give a value, without boxing it. */
    public final boolean isSet() {
        return content != null;
    }

    public final boolean holds(Object value) {
        return content == value;
    }

    public final @Nullable Object peek() {
        Object value = content;
        if (value == LONG) {
            return integer;
        }
        return value == DOUBLE ? (Object) real : value;
    }

    /** The value, unless it is missing or held unboxed. Sharing no code with {@link #peek} keeps HotSpot's profile clean. */
    final @Nullable Object peekReference() {
        Object value = content;
        return value == LONG || value == DOUBLE ? null : value;
    }

    final long peekLong() throws GuardFailure {
        return content == LONG ? integer : Guards.asLong(peek());
    }

    final double peekDouble() throws GuardFailure {
        return content == DOUBLE ? real : Guards.asDouble(peek());
    }

    final void store(long value) {
        integer = value;
        // Writing a reference costs a garbage collector's barrier.
        if (content != LONG) {
            content = LONG;
        }
    }

    final void store(double value) {
        real = value;
        if (content != DOUBLE) {
            content = DOUBLE;
        }
    }
}
