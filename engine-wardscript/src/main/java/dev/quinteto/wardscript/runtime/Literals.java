package dev.quinteto.wardscript.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Nil;

/** Makes the nodes of literals, which are new each time. */
public final class Literals {
    private Literals() {}

    /** A node of one member, whose second value is nil, or of two. */
    @Op
    public static Object pair(Meter meter, Shape shape, Object first, Object second) {
        meter.allocate(Node.BYTES);
        return new Node(shape, Bytes.shared(first), Bytes.shared(second));
    }

    @Op
    public static Object triple(Meter meter, Shape shape, Object first, Object second, Object third) {
        meter.allocate(Node.BYTES);
        return Node.ofThree(shape, Bytes.shared(first), Bytes.shared(second), Bytes.shared(third));
    }

    /** For a literal of up to three members that calls functions; it is charged when it is filled. */
    @Op
    public static Node begin(Shape shape) {
        return shape.size() < Node.SMALL_MEMBERS
                ? new Node(shape, Nil.VALUE, Nil.VALUE)
                : Node.ofThree(shape, Nil.VALUE, Nil.VALUE, Nil.VALUE);
    }

    @Op
    public static Object endPair(Meter meter, Node begun, Object first, Object second) {
        meter.allocate(Node.BYTES);
        begun.first = Bytes.shared(first);
        begun.second = Bytes.shared(second);
        return begun;
    }

    @Op
    public static Object endTriple(Meter meter, Node begun, Object first, Object second, Object third) {
        begun.set(2, Bytes.shared(third));
        return endPair(meter, begun, first, second);
    }

    @Op
    public static Object wideNode(Meter meter, Shape shape, Object[] values) {
        return Node.of(meter, shape, shared(values));
    }

    @Op
    public static Object list(Meter meter, Object[] items) {
        return Node.of(meter, Shape.LIST, Chain.LIST.of(meter, shared(items)));
    }

    private static Object[] shared(Object[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Bytes.shared(values[i]);
        }
        return values;
    }

    /** What {@link #string} copies, for a text that has one char for each byte and is not empty. */
    public static Node template(String bytes) {
        return Chain.STRING.pack(bytes.getBytes(ISO_8859_1));
    }

    @Op
    public static Object string(Meter meter, Node template) {
        meter.allocate(template.second instanceof PackedLinks rest ? rest.bytes.length : 1, Node.BYTES);
        return new Node(Chain.STRING_LINK, template.first, template.second);
    }

    /** The string of a text that is all ASCII. */
    static Object ascii(Meter meter, String text) {
        return Chain.STRING.of(meter, text.getBytes(ISO_8859_1));
    }

    /** The string of a text's UTF-8 bytes. */
    public static Object text(Meter meter, String text) {
        return HostPaths.fromString(meter, text);
    }
}
