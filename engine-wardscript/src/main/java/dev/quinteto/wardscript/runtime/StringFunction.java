package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.run.Run;
import java.util.Arrays;
import java.util.List;

/** The module {@code string}. */
enum StringFunction implements Native {
    NEW_OBJECT("String", 1),
    CONCAT("concat", 2),
    COMPARE("compare", 2),
    STARTS("starts", 2),
    ENDS("ends", 2),
    CONTAINS("contains", 2),
    REVERSE("reverse", 1);

    private static final String ROOT = "$root";
    private static final String TAIL = "$tail";
    private static final String LENGTH = "len";
    private static final String OBJECT_NAME = "a String object";
    private static final List<StringFunction> METHODS = List.of(CONCAT, COMPARE, STARTS, ENDS, CONTAINS, REVERSE);
    static final Shape OBJECT = Shape.withFunctions(METHODS, ROOT, TAIL, LENGTH);
    private static final int LENGTH_INDEX = 2;
    private static final List<StringFunction> ALL = List.of(values());
    private static final Shape MODULE = Shape.withFunctions(ALL, "x");

    private final String label;
    private final int arity;

    StringFunction(String label, int arity) {
        this.label = label;
        this.arity = arity;
    }

    static Node module(Meter meter) {
        Node module = Node.withFunctions(meter, MODULE, ALL);
        module.set("x", 0L);
        return module;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Object call(Run run, Arguments arguments) {
        arguments.requireCount(arity);
        return switch (this) {
            case NEW_OBJECT -> newObject(run, bytes(arguments, 0));
            case REVERSE -> {
                byte[] bytes = bytes(arguments, 0);
                yield newObject(run, Bytes.reversed(bytes, bytes.length));
            }
            case CONCAT -> concat(run, arguments);
            case COMPARE -> Bytes.of(Arrays.equals(bytes(arguments, 0), bytes(arguments, 1)));
            case STARTS, ENDS -> Bytes.of(hasAtEdge(bytes(arguments, 0), bytes(arguments, 1)));
            case CONTAINS -> Bytes.of(contains(run, bytes(arguments, 0), bytes(arguments, 1)));
        };
    }

    /** The bytes of an argument that is a string, or a node with one as its root. */
    private static byte[] bytes(Arguments arguments, int index) {
        Object given = arguments.get(index);
        return arguments.string(
                index,
                given instanceof Node node && node.shape != Chain.STRING_LINK && node.has(ROOT)
                        ? node.get(ROOT)
                        : given);
    }

    private static Node newObject(Meter meter, byte[] bytes) {
        meter.allocate(bytes.length, Node.BYTES);
        Node object = Node.withFunctions(meter, OBJECT, METHODS);
        object.set(LENGTH_INDEX, NumberFunction.newObject(meter, (long) bytes.length));
        if (bytes.length > 0) {
            OpenTail tail = new OpenTail(bytes, Nil.VALUE);
            object.first = tail.links();
            object.second = tail;
        }
        return object;
    }

    /** Checks and charges all before it changes anything, so that an error leaves the object whole. */
    private static Object concat(Meter meter, Arguments arguments) {
        Node object = arguments.get(0) instanceof Node own && own.shape == OBJECT
                ? own
                : arguments.objectAt(0, OBJECT_NAME, ROOT, TAIL, LENGTH);
        byte[] added = bytes(arguments, 1);
        if (added.length == 0) {
            return Nil.VALUE;
        }
        Object tail = object.peek(TAIL);
        if (tail instanceof Node link
                ? !link.has(Chain.STRING.nextName)
                : tail != Nil.VALUE && !(tail instanceof OpenTail)) {
            throw arguments.wrong(0, OBJECT_NAME, Message.of("a node whose '$tail' is no link"));
        }
        if (!(object.get(LENGTH) instanceof Node length) || !length.has(NumberFunction.VALUE)) {
            throw arguments.wrong(0, OBJECT_NAME, Message.of("a node whose 'len' is no Number object"));
        }
        Number sum = Integers.add(meter, count(meter, arguments, length), (long) added.length);
        meter.allocate(added.length, Node.BYTES);
        length.set(NumberFunction.VALUE, NumberChains.forMember(meter, sum));
        if (!(tail instanceof OpenTail open && open.append(added))) {
            OpenTail next = new OpenTail(added, tail);
            if (object.get(TAIL) instanceof Node link) {
                link.set(Chain.STRING.nextName, next.links());
            } else {
                object.set(ROOT, next.links());
            }
            object.set(TAIL, next);
        }
        return Nil.VALUE;
    }

    private static Number count(Meter meter, Arguments arguments, Node length) {
        long small = NumberChains.smallValue(meter, length.peek(NumberFunction.VALUE));
        if (small >= 0) {
            return small;
        }
        Node count = arguments.requireChain(0, length.get(NumberFunction.VALUE), Chain.NUMBER, "a number in 'len'");
        return NumberChains.value(Chain.NUMBER.bytes(meter, count));
    }

    private boolean hasAtEdge(byte[] whole, byte[] part) {
        int start = this == STARTS ? 0 : whole.length - part.length;
        return part.length <= whole.length && Arrays.equals(whole, start, start + part.length, part, 0, part.length);
    }

    /** Knuth, Morris and Pratt's search, which is linear, so that reading the two strings has paid for it. */
    private static boolean contains(Meter meter, byte[] whole, byte[] part) {
        int[] borders = new int[part.length];
        for (int i = 1; i < part.length; i++) {
            Chain.poll(meter, i);
            borders[i] = extend(part, borders, borders[i - 1], part[i]);
        }
        int matched = 0;
        for (int i = 0; i < whole.length && matched < part.length; i++) {
            Chain.poll(meter, i);
            matched = extend(part, borders, matched, whole[i]);
        }
        return matched == part.length;
    }

    private static int extend(byte[] part, int[] borders, int matched, byte next) {
        int length = matched;
        while (length > 0 && part[length] != next) {
            length = borders[length - 1];
        }
        return part[length] == next ? length + 1 : 0;
    }
}
