package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.number.Integers;
import dev.quinteto.core.run.Meter;
import dev.quinteto.core.run.Nil;
import dev.quinteto.core.run.Run;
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
    private static final Shape OBJECT = Modules.shapeWith(METHODS, ROOT, TAIL, LENGTH);

    private final String label;
    private final int arity;

    StringFunction(String label, int arity) {
        this.label = label;
        this.arity = arity;
    }

    static Node module(Meter meter) {
        List<StringFunction> all = List.of(values());
        return Modules.withFunctions(meter, Modules.shapeWith(all, "x"), all, 0L);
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
            case REVERSE -> newObject(run, Bytes.reversed(bytes(arguments, 0)));
            case CONCAT -> concat(run, arguments);
            case COMPARE -> Bytes.of(Arrays.equals(bytes(arguments, 0), bytes(arguments, 1)));
            case STARTS, ENDS -> Bytes.of(hasAtEdge(bytes(arguments, 0), bytes(arguments, 1)));
            case CONTAINS -> Bytes.of(contains(bytes(arguments, 0), bytes(arguments, 1)));
        };
    }

    /** The bytes of an argument that is a string, or a node with one as its root. */
    private static byte[] bytes(Arguments arguments, int index) {
        Object given = arguments.get(index);
        return arguments.string(index, given instanceof Node node && node.find(ROOT) != null ? node.get(ROOT) : given);
    }

    private static Node newObject(Meter meter, byte[] bytes) {
        Object root = Chain.STRING.of(meter, bytes);
        Node length = NumberFunction.newObject(meter, (long) bytes.length);
        return Modules.withFunctions(meter, OBJECT, METHODS, root, Chain.STRING.last(meter, root), length);
    }

    /** Checks and charges all before it changes anything, so that an error leaves the object whole. */
    private static Object concat(Meter meter, Arguments arguments) {
        Node object = arguments.objectAt(0, OBJECT_NAME, ROOT, TAIL, LENGTH);
        byte[] added = bytes(arguments, 1);
        if (added.length == 0) {
            return Nil.VALUE;
        }
        Object tail = object.get(TAIL);
        if (tail != Nil.VALUE && !(tail instanceof Node link && link.find(Chain.STRING.nextName) != null)) {
            throw arguments.wrong(0, OBJECT_NAME, "a node whose '$tail' is no link");
        }
        if (!(object.get(LENGTH) instanceof Node length) || length.find(NumberFunction.VALUE) == null) {
            throw arguments.wrong(0, OBJECT_NAME, "a node whose 'len' is no Number object");
        }
        Node count = arguments.requireChain(0, length.get(NumberFunction.VALUE), Chain.NUMBER, "a number in 'len'");
        Number sum = Integers.add(meter, NumberChains.value(Chain.NUMBER.bytes(meter, count)), (long) added.length);
        Object copy = Chain.STRING.of(meter, added);
        Object last = Chain.STRING.last(meter, copy);
        length.set(NumberFunction.VALUE, NumberChains.of(meter, sum));
        if (tail instanceof Node link) {
            link.set(Chain.STRING.nextName, copy);
        } else {
            object.set(ROOT, copy);
        }
        object.set(TAIL, last);
        return Nil.VALUE;
    }

    private boolean hasAtEdge(byte[] whole, byte[] part) {
        int start = this == STARTS ? 0 : whole.length - part.length;
        return part.length <= whole.length && Arrays.equals(whole, start, start + part.length, part, 0, part.length);
    }

    /** Knuth, Morris and Pratt's search, which is linear, so that reading the two strings has paid for it. */
    private static boolean contains(byte[] whole, byte[] part) {
        int[] borders = new int[part.length];
        for (int i = 1; i < part.length; i++) {
            borders[i] = extend(part, borders, borders[i - 1], part[i]);
        }
        int matched = 0;
        for (int i = 0; i < whole.length && matched < part.length; i++) {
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
