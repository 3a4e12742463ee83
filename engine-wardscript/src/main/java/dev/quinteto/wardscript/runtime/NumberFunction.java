package dev.quinteto.wardscript.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Numerals;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.run.Run;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** The module {@code number}. It works on chains by way of the core's integers. */
enum NumberFunction implements Native {
    NUMBER("number", 1),
    LIST_NUMBER("list_number", 1),
    NCOPY("ncopy", 1),
    REVERSE("reverse", 1),
    ADD("add", 2),
    SUB("sub", 2),
    MUL("mul", 2),
    DIV("div", 2),
    MOD("mod", 2),
    DIVMOD("divmod", 2),
    EQ("eq", 2),
    GT("gt", 2),
    GTE("gte", 2),
    TO_STRING("to_string", 1),
    FROM_STRING("from_string", 1),
    PRNUM("prnum", 1),
    NEW_OBJECT("Number", 1),
    ADD_IN_PLACE("$add", 2),
    SUB_IN_PLACE("$sub", 2);

    static final String VALUE = "$number";

    private static final List<NumberFunction> METHODS =
            List.of(ADD, SUB, MUL, DIV, MOD, DIVMOD, EQ, GT, GTE, TO_STRING, ADD_IN_PLACE, SUB_IN_PLACE);
    static final Shape OBJECT = Shape.withFunctions(METHODS, VALUE);
    private static final List<NumberFunction> IN_MODULE =
            List.copyOf(List.of(values()).subList(0, ADD_IN_PLACE.ordinal()));
    private static final Shape MODULE = Shape.withFunctions(IN_MODULE);
    private static final Shape DIVISION = new Shape(List.of("quotient", "remainder"));

    private final String label;
    private final int arity;

    NumberFunction(String label, int arity) {
        this.label = label;
        this.arity = arity;
    }

    static Node module(Meter meter) {
        return Node.withFunctions(meter, MODULE, IN_MODULE);
    }

    static Node newObject(Meter meter, Number value) {
        Node object = Node.withFunctions(meter, OBJECT, METHODS);
        object.first = NumberChains.forMember(meter, value);
        return object;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Object call(Run run, Arguments arguments) {
        arguments.requireCount(arity);
        return switch (this) {
            case NUMBER -> NumberChains.of(run, (long) arguments.byteAt(0));
            case LIST_NUMBER -> ofList(run, arguments);
            case NCOPY -> Chain.NUMBER.of(run, links(run, arguments, 0));
            case REVERSE -> reverse(run, arguments.requireChain(0, arguments.get(0), Chain.NUMBER, "a number"));
            case ADD, SUB, MUL, DIV, MOD -> NumberChains.of(run, calculate(run, arguments));
            case DIVMOD ->
                Node.of(
                        run,
                        DIVISION,
                        NumberChains.of(run, DIV.calculate(run, arguments)),
                        NumberChains.of(run, MOD.calculate(run, arguments)));
            case EQ -> Bytes.of(compare(run, arguments) == 0);
            case GT -> Bytes.of(compare(run, arguments) > 0);
            case GTE -> Bytes.of(compare(run, arguments) >= 0);
            case TO_STRING -> Literals.ascii(run, Numerals.format(run, value(run, arguments, 0)));
            case FROM_STRING -> parse(run, new String(arguments.stringAt(0), ISO_8859_1));
            case PRNUM -> printLinks(run, links(run, arguments, 0));
            case NEW_OBJECT -> newObject(run, value(run, arguments, 0));
            case ADD_IN_PLACE, SUB_IN_PLACE -> calculateInPlace(run, arguments);
        };
    }

    private Number calculate(Meter meter, Arguments arguments) {
        Number x = value(meter, arguments, 0);
        Number y = value(meter, arguments, 1);
        return switch (this) {
            case ADD, ADD_IN_PLACE -> Integers.add(meter, x, y);
            case MUL -> Integers.multiply(meter, x, y);
            case DIV -> Integers.floorDivide(meter, x, y);
            case MOD -> Integers.modulo(meter, x, y);
            default -> subtract(meter, x, y);
        };
    }

    private Number subtract(Meter meter, Number x, Number y) {
        if (Integers.compare(meter, x, y) < 0) {
            throw new ScriptError("expected the difference in '{0}' to be 0 or more, but it is below zero", label);
        }
        return Integers.subtract(meter, x, y);
    }

    private Object calculateInPlace(Meter meter, Arguments arguments) {
        Node object = arguments.objectAt(0, "a Number object", VALUE);
        object.set(VALUE, NumberChains.forMember(meter, calculate(meter, arguments)));
        return Nil.VALUE;
    }

    private static int compare(Meter meter, Arguments arguments) {
        return Integers.compare(meter, value(meter, arguments, 0), value(meter, arguments, 1));
    }

    private static Number value(Meter meter, Arguments arguments, int index) {
        Object given = arguments.get(index);
        if (given instanceof Long value) {
            return value;
        }
        long small =
                NumberChains.smallValue(meter, given instanceof Node node && node.shape == OBJECT ? node.first : given);
        return small >= 0 ? small : NumberChains.value(links(meter, arguments, index));
    }

    /** The bytes of an argument that is a byte, a number or a Number object. */
    private static byte[] links(Meter meter, Arguments arguments, int index) {
        Object given = arguments.get(index);
        if (given instanceof Long value) {
            return new byte[] {value.byteValue()};
        }
        Object number = given instanceof Node node && node.has(VALUE) ? node.get(VALUE) : given;
        return Chain.NUMBER.bytes(meter, arguments.requireChain(index, number, Chain.NUMBER, "a number"));
    }

    private static Object ofList(Meter meter, Arguments arguments) {
        Object items = arguments.objectAt(0, "a list", "$root").get("$root");
        if (items == Nil.VALUE) {
            return NumberChains.of(meter, 0L);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Object rest = arguments.requireChain(0, items, Chain.LIST, "a list");
        for (; rest instanceof Node link; rest = Chain.LIST.next(meter, link)) {
            meter.step();
            if (!(Chain.LIST.value(link) instanceof Long value)) {
                throw arguments.wrong(
                        0, "a list of bytes", Message.of("{0} in it", Values.describe(Chain.LIST.value(link))));
            }
            bytes.write(value.intValue());
        }
        return Chain.NUMBER.of(meter, bytes.toByteArray());
    }

    /** All links are made first, since a limit that struck while they are turned would leave the number in two pieces. */
    private static Object reverse(Meter meter, Node first) {
        int count = 0;
        for (Object rest = first; rest instanceof Node link; rest = Chain.NUMBER.next(meter, link)) {
            Chain.poll(meter, count++);
        }
        Object reversed = Nil.VALUE;
        Object rest = first;
        while (rest instanceof Node link) {
            rest = Chain.NUMBER.next(link);
            link.set(Chain.NUMBER.nextName, reversed);
            reversed = link;
        }
        return reversed;
    }

    private static Object parse(Meter meter, String digits) {
        Number value = digits.startsWith("+") || digits.startsWith("-") ? null : Numerals.parse(meter, digits);
        return value == null ? Nil.VALUE : NumberChains.of(meter, value);
    }

    private static Object printLinks(Run run, byte[] links) {
        ByteOutput.print(run, "Number: \n".getBytes(UTF_8));
        for (byte link : links) {
            run.step();
            ByteOutput.print(run, ((link & Bytes.MASK) + " \n").getBytes(UTF_8));
        }
        return Nil.VALUE;
    }
}
