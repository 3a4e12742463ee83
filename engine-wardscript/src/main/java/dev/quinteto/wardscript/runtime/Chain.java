package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.value.Nil;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three kinds of chain. A link is any node with the two members; those that the language makes are read fastest. */
enum Chain {
    STRING("$char", "$next"),
    LIST("$data", "$next"),
    NUMBER("$byte", "$nextbyte");

    /** As a constant, which HotSpot does not take the field of an enum for. */
    static final Shape STRING_LINK = STRING.shape;

    /** Making or reading this many links takes a millisecond at most. */
    private static final int LINKS_PER_SAFEPOINT_POLL = 1 << 16;

    /**
     * A longer chain would not fit the heap as real links. The limit also bounds what is copied between safepoint
     * polls.
     */
    private static final long MAX_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 16, 1 << 30);

    final String valueName;
    final String nextName;

    @SuppressWarnings("ImmutableEnumChecker") // A shape is immutable, but carries no annotation that says so.
    final Shape shape;

    Chain(String valueName, String nextName) {
        this.valueName = valueName;
        this.nextName = nextName;
        this.shape = new Shape(List.of(valueName, nextName));
    }

    /** Makes a chain of bytes, which keeps the array; nil if there are none. */
    Object of(Meter meter, byte[] bytes) {
        meter.allocate(bytes.length, Node.BYTES);
        return bytes.length == 0 ? Nil.VALUE : pack(bytes);
    }

    /** Only the first link is made, since a value must have an identity. */
    Node pack(byte[] bytes) {
        return link(bytes[0], bytes.length == 1 ? Nil.VALUE : new PackedLinks(this, bytes, 1, null));
    }

    Node link(byte value, Object next) {
        return new Node(shape, Bytes.of(value), next);
    }

    Object of(Meter meter, Object[] values) {
        meter.allocate(values.length, Node.BYTES);
        Object chain = Nil.VALUE;
        for (int i = values.length - 1; i >= 0; i--) {
            poll(meter, i);
            chain = new Node(shape, values[i], chain);
        }
        return chain;
    }

    /** Lets a timeout stop a pass over links that has been paid for. */
    static void poll(Meter meter, int index) {
        if ((index + 1) % LINKS_PER_SAFEPOINT_POLL == 0) {
            meter.pollSafepoint();
        }
    }

    Object value(Node link) {
        return link.shape == shape ? link.first : link.get(valueName);
    }

    Object next(Node link) {
        return link.shape == shape ? link.get(1) : link.get(nextName);
    }

    /** As {@link #next(Node)}, in a pass over a whole chain that may be packed. */
    Object next(Meter meter, Node link) {
        return link.get(meter, link.shape == shape ? 1 : link.slot(nextName).index());
    }

    /** As {@link #next(Node)}, but leaves links of this kind packed. */
    private Object nextOrPacked(Node link) {
        Object next = link.shape == shape ? link.second : link.peek(nextName);
        return next instanceof PackedLinks packed && packed.chain == this ? packed : next(link);
    }

    /**
     * Tells what is wrong with a chain, or gives null if it is sound. It takes a step for each link, packed or not.
     *
     * @param strict whether a link with further members is wrong too
     */
    @Nullable
    Message flaw(Meter meter, Object first, boolean strict) {
        // Brent's method: a ring comes back to the mark, which moves ahead after ever longer stretches.
        Node mark = null;
        long count = 0;
        Object rest = first;
        while (rest instanceof Node link) {
            meter.step();
            if (link == mark) {
                return Message.of("a chain that runs in a circle");
            }
            if (link.shape != shape) {
                String missing = link.has(valueName) ? nextName : valueName;
                if (!link.has(missing)) {
                    return Message.of(count == 0 ? "a node without '{0}'" : "a link without '{0}'", missing);
                }
                if (strict && link.shape.size() != shape.size()) {
                    return Message.of("a link with further members");
                }
            }
            if (this != LIST && !(value(link) instanceof Long)) {
                return Message.of("a link whose '{0}' is {1}", valueName, Values.describe(value(link)));
            }
            if (Long.bitCount(++count) == 1) {
                mark = link;
            }
            rest = nextOrPacked(link);
            if (rest instanceof PackedLinks packed) {
                Node follower = packed.follower();
                meter.work(packed.count(follower));
                rest = follower;
            }
        }
        return null;
    }

    /** The bytes of a chain of bytes, which {@link #flaw} has found sound and has charged. */
    byte[] bytes(Meter meter, Object first) {
        byte[] bytes = new byte[copy(meter, first, null)];
        copy(meter, first, bytes);
        return bytes;
    }

    /** As {@link #bytes}, but no more than so many. */
    byte[] firstBytes(Meter meter, Object first, int most) {
        byte[] bytes = new byte[most];
        return Arrays.copyOf(bytes, copy(meter, first, bytes));
    }

    /** Counts the bytes, and copies them if there is somewhere to. Another thread may be lengthening the chain. */
    private int copy(Meter meter, Object first, byte @Nullable [] bytes) {
        long capacity = bytes == null ? MAX_BYTES : bytes.length;
        long count = 0;
        long checked = 0;
        Object rest = first;
        while (rest instanceof Node link && count < capacity) {
            if (count - checked >= LINKS_PER_SAFEPOINT_POLL) {
                meter.pollSafepoint();
                checked = count;
            }
            if (bytes != null) {
                bytes[(int) count] = ((Long) value(link)).byteValue();
            }
            count++;
            rest = nextOrPacked(link);
            if (rest instanceof PackedLinks packed) {
                Node follower = packed.follower();
                int more = (int) Math.min(packed.count(follower), capacity - count);
                if (bytes != null) {
                    System.arraycopy(packed.bytes, packed.start, bytes, (int) count, more);
                }
                count += more;
                rest = follower;
            }
        }
        if (count == MAX_BYTES) {
            throw Meter.outOfMemory();
        }
        return (int) count;
    }

    /** Tells whether a value is a string whose links no script has walked or changed. */
    static boolean isPackedString(Object value) {
        return value instanceof Node link
                && link.shape == STRING_LINK
                && link.first instanceof Long first
                && (link.second instanceof PackedLinks rest ? rest.completes(STRING, first) : link.second == Nil.VALUE);
    }

    /**
     * The bytes of a string that {@link #isPackedString} has accepted, charged as {@link #flaw} would. The caller must not
     * change the array.
     */
    static byte[] packedBytes(Meter meter, Node string) {
        if (string.second instanceof PackedLinks rest) {
            meter.work(rest.bytes.length);
            return rest.bytes;
        }
        // Either the string has one link, or another thread has walked it since the test.
        meter.step();
        return STRING.bytes(meter, string);
    }
}
