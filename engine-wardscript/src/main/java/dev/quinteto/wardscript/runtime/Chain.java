package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.run.Meter;
import dev.quinteto.core.run.Nil;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three kinds of chain. A link is any node with the two members; those that the language makes are read fastest. */
enum Chain {
    STRING("$char", "$next"),
    LIST("$data", "$next"),
    NUMBER("$byte", "$nextbyte");

    /** Making this many links takes about a millisecond. */
    private static final int LINKS_PER_CHECKPOINT = 1 << 16;

    final String valueName;
    final String nextName;

    @SuppressWarnings("ImmutableEnumChecker") // A shape is immutable, but carries no annotation that says so.
    final Shape shape;

    Chain(String valueName, String nextName) {
        this.valueName = valueName;
        this.nextName = nextName;
        this.shape = new Shape(List.of(valueName, nextName));
    }

    /** Makes a chain of bytes; nil if there are none. */
    Object of(Meter meter, byte[] bytes, int length) {
        meter.allocate(length, Node.BYTES);
        Object chain = Nil.VALUE;
        for (int i = length - 1; i >= 0; i--) {
            chain = prepend(meter, Bytes.of(bytes[i] & Bytes.MASK), chain, i);
        }
        return chain;
    }

    Object of(Meter meter, byte[] bytes) {
        return of(meter, bytes, bytes.length);
    }

    Object of(Meter meter, Object[] values) {
        meter.allocate(values.length, Node.BYTES);
        Object chain = Nil.VALUE;
        for (int i = values.length - 1; i >= 0; i--) {
            chain = prepend(meter, values[i], chain, i);
        }
        return chain;
    }

    private Node prepend(Meter meter, Object value, Object next, int index) {
        if ((index + 1) % LINKS_PER_CHECKPOINT == 0) {
            meter.checkpoint();
        }
        return new Node(shape, value, next);
    }

    Object value(Node link) {
        return link.shape == shape ? link.first : link.get(valueName);
    }

    Object next(Node link) {
        return link.shape == shape ? link.second : link.get(nextName);
    }

    /**
     * Tells what is wrong with a chain, or gives null if it is sound.
     *
     * @param strict whether a link with further members is wrong too
     */
    @Nullable
    String flaw(Meter meter, Object first, boolean strict) {
        // Brent's method: a ring comes back to the mark, which moves ahead after ever longer stretches.
        Node mark = null;
        long count = 0;
        for (Object rest = first; rest instanceof Node link; rest = next(link)) {
            meter.step();
            if (link == mark) {
                return "a chain that runs in a circle";
            }
            if (link.shape != shape) {
                String missing = link.find(valueName) == null ? valueName : nextName;
                if (link.find(missing) == null) {
                    return (count == 0 ? "a node" : "a link") + " without '" + missing + "'";
                }
                if (strict && link.shape.size() != shape.size()) {
                    return "a link with further members";
                }
            }
            if (this != LIST && !(value(link) instanceof Long)) {
                return "a link whose '" + valueName + "' is " + Values.describe(value(link));
            }
            if (Long.bitCount(++count) == 1) {
                mark = link;
            }
        }
        return null;
    }

    /** The bytes of a sound chain of bytes. */
    byte[] bytes(Meter meter, Object first) {
        byte[] bytes = new byte[16];
        int count = 0;
        for (Object rest = first; rest instanceof Node link; rest = next(link)) {
            meter.step();
            if (count == bytes.length) {
                bytes = Arrays.copyOf(bytes, count * 2);
            }
            bytes[count++] = ((Long) value(link)).byteValue();
        }
        return Arrays.copyOf(bytes, count);
    }

    /** The last link of a sound chain; nil if it is empty. */
    Object last(Meter meter, Object first) {
        Object last = Nil.VALUE;
        for (Object rest = first; rest instanceof Node link; rest = next(link)) {
            meter.step();
            last = link;
        }
        return last;
    }
}
