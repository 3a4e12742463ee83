package dev.quinteto.core.value;

import dev.quinteto.core.limits.Meter;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the memory that some roots keep alive, as a garbage collector marks it: each object once, and without
 * recursion. This traversal is called a <em>walk</em>. A walk charges no steps, but obeys its meter's timeout and
 * cancellation.
 *
 * <p>Sizes are those of a 64-bit JVM with compressed references. They are fixed, so that every machine and every mode
 * gives the same figure. No value may measure more than {@link #BYTES_PER_CHARGED_BYTE} times what the meter was
 * charged for it: the limit on retained memory relies on that ratio to skip most walks.
 */
public final class Footprint {
    public static final int BYTES_PER_CHARGED_BYTE = 2;

    public static final int ARRAY_BYTES = 16;
    public static final int REFERENCE_BYTES = 4;

    /**
     * The bytes that each reference to a {@code Long} or a {@code Double} counts for, which is a little under the box's
     * size. Boxes are not counted by identity, because the interpreter and bytecode share them differently.
     */
    public static final int BOX_BYTES = 20;

    /** An entry of a hash map, with its part of the table. */
    public static final int ENTRY_BYTES = 48;

    private static final int STRING_BYTES = 40;
    private static final int BIG_NUMBER_BYTES = 56;

    /** Looking an object up in {@link #seen} takes about as long as passing over this many references. */
    private static final int REFERENCES_PER_OBJECT = 16;

    private static final int REFERENCES_PER_POLL = 1 << 16;

    private final Meter meter;
    private final Object owner;
    private final IdentitySet seen;
    private final List<Object> deferred = new ArrayList<>(0);
    private final Deque<Object> unvisited = new ArrayDeque<>();
    private @Nullable Object lastShared;
    private long bytes;
    private long references;
    private long nextPoll = REFERENCES_PER_POLL;

    /**
     * Starts a walk.
     *
     * @param owner the object that identifies the Bindings that are being measured
     * @param expectedObjects the {@link #objects} of an earlier walk, or else 0; a table of marks that starts at the
     *     right size halves the time
     */
    public Footprint(Meter meter, Object owner, int expectedObjects) {
        this.meter = meter;
        this.owner = owner;
        this.seen = new IdentitySet(meter, expectedObjects);
    }

    /** Tells whether an object's class shows that the engine made it. A text or a number could as well be the host's. */
    public static boolean isEngineObject(@Nullable Object value) {
        return value instanceof Measurable || JavaCopies.isCopy(value);
    }

    /** Tells whether a value is a number that takes {@link #BOX_BYTES}. The JVM shares the boxes of small integers. */
    public static boolean isBox(@Nullable Object value) {
        return value instanceof Long integer ? integer != integer.byteValue() : value instanceof Double;
    }

    /**
     * Tells whether this walk measures the given Bindings. The names and code of other Bindings count toward the limit
     * of those Bindings.
     */
    public boolean isFor(Object bindings) {
        return owner == bindings;
    }

    /**
     * Sets aside a value that stays alive only while the host holds an object such as a compiled script.
     * {@link #addDeferred} adds these values later, so that their bytes can be told from the rest.
     */
    public void defer(Object value) {
        deferred.add(value);
    }

    public void addDeferred() {
        addAll(deferred);
    }

    public void addBytes(long count) {
        bytes += count;
    }

    /** Adds a value and all that it keeps alive. Text and numbers always count; the host's other objects never do. */
    public void add(@Nullable Object value) {
        pass(1);
        if (value instanceof Long || value instanceof Double) {
            bytes += isBox(value) ? BOX_BYTES : 0;
        } else if (value == null || value instanceof Enum<?> || value instanceof Boolean) {
            return;
        } else if (isEngineObject(value)) {
            enqueue(value);
        } else if (value instanceof String string) {
            bytes += mark(string) ? sizeOf(string) : 0;
        } else if (value instanceof BigInteger integer) {
            bytes += mark(integer) ? sizeOf(integer) : 0;
        } else if (value instanceof BigDecimal decimal && decimal.getClass() == BigDecimal.class) {
            bytes += mark(decimal) ? sizeOf(decimal.unscaledValue()) : 0;
        }
    }

    /** As {@link #add}, but quicker for an object that many consecutive values refer to, such as their shape. */
    public void addShared(Measurable shared) {
        if (shared != lastShared) {
            lastShared = shared;
            enqueue(shared);
        }
    }

    public void addAll(Iterable<?> values) {
        for (Object value : values) {
            add(value);
        }
    }

    /** Adds an array that the engine has made. An array among its elements is taken for the host's. */
    public void addArray(@Nullable Object array) {
        if (array != null && mark(array)) {
            addOwnedArray(array);
        }
    }

    /** As {@link #addArray}, but quicker, for an array that only the object being measured refers to. */
    public void addOwnedArray(Object array) {
        bytes += sizeOfArray(array);
        if (array instanceof Object[] elements) {
            for (Object element : elements) {
                add(element);
            }
        }
    }

    /** As {@link #add}, for a value of a typed language, whose arrays and records are plain Java arrays at every depth. */
    public void addStorage(@Nullable Object value) {
        if (value instanceof long[] || value instanceof double[] || value instanceof boolean[]) {
            addArray(value);
        } else if (value != null && value.getClass() == Object[].class) {
            enqueue(value);
        } else {
            add(value);
        }
    }

    /** Marks an object as counted, and tells whether the mark is new. The caller adds the object's bytes, if any. */
    public boolean mark(Object object) {
        pass(REFERENCES_PER_OBJECT);
        return seen.add(object);
    }

    public boolean isMarked(Object object) {
        return seen.contains(object);
    }

    /** Finishes the walk from the roots added so far, and gives the total. More roots can be added afterwards. */
    public long total() {
        for (Object next = unvisited.pollLast(); next != null; next = unvisited.pollLast()) {
            if (next instanceof Measurable measurable) {
                measurable.measure(this);
            } else if (next instanceof Object[] storage) {
                bytes += sizeOfArray(storage);
                for (Object part : storage) {
                    addStorage(part);
                }
            } else {
                JavaCopies.measure(next, this);
            }
        }
        return bytes;
    }

    /** How many objects have been marked. */
    public int objects() {
        return seen.size();
    }

    /** How much work the walk has been, as a number of objects. */
    public long cost() {
        return references / REFERENCES_PER_OBJECT;
    }

    /**
     * Counts one byte for each char. The JVM does not tell whether a string takes one or two, and finding out would
     * take a pass over the string.
     */
    public static long sizeOf(String string) {
        return STRING_BYTES + (long) string.length();
    }

    /** The size of a text or a big number in its Java form; 0 for any other value. */
    public static long sizeOfScalar(@Nullable Object value) {
        Object unscaled = value instanceof BigDecimal decimal && decimal.getClass() == BigDecimal.class
                ? decimal.unscaledValue()
                : value;
        return value instanceof String string
                ? sizeOf(string)
                : unscaled instanceof BigInteger integer ? sizeOf(integer) : 0;
    }

    private static long sizeOf(BigInteger integer) {
        return (long) BIG_NUMBER_BYTES + integer.bitLength() / Byte.SIZE;
    }

    /** The size of an array without what its elements refer to. */
    public static long sizeOfArray(Object array) {
        int elementBytes;
        if (array instanceof byte[] || array instanceof boolean[]) {
            elementBytes = 1;
        } else {
            elementBytes = array instanceof long[] || array instanceof double[] ? Long.BYTES : REFERENCE_BYTES;
        }
        return ARRAY_BYTES + (long) elementBytes * Array.getLength(array);
    }

    private void enqueue(Object object) {
        if (mark(object)) {
            unvisited.addLast(object);
        }
    }

    private void pass(int count) {
        references += count;
        if (references >= nextPoll) {
            nextPoll += REFERENCES_PER_POLL;
            meter.pollSafepoint();
        }
    }
}
