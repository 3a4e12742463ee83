package dev.quinteto.enderlang.runtime;

import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.PUMPKIN;
import static dev.quinteto.enderlang.runtime.Types.TEXT;
import static java.util.Objects.requireNonNull;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.DecimalArithmetic;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.Arithmetic;
import dev.quinteto.core.typed.HostValues;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.value.Nil;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The operators where a host value is an operand, so that types are only known when they run. A script's own operand
 * comes as it is if it is a number or a redstone_torch, and else through {@link #operand}.
 */
public final class HostOperators {
    private record Operand(StaticType type, Object value) {
        static Operand of(Meter meter, Object value) {
            if (value instanceof Operand operand) {
                return operand;
            }
            StaticType type = JavaValues.scalarType(value);
            // A decimal keeps its digits, since the operator may need them all.
            return new Operand(
                    type,
                    value instanceof BigDecimal
                            ? requireNonNull(Numbers.fromJava(meter, value))
                            : type.fromJava(meter, value));
        }

        double number(Meter meter) {
            return Numbers.toDouble(meter, (Number) value);
        }

        Pair pumpkin(Meter meter) {
            return value instanceof Pair pair ? pair : new Pair(number(meter), 0);
        }

        Text printed(Meter meter) {
            return Printer.print(meter, value, type);
        }

        boolean isSet() {
            return type instanceof SetType || value instanceof Set<?>;
        }

        boolean suggestsNoType() {
            return type == HOST && JavaValues.asContainer(value) == null;
        }

        Object as(Meter meter, StaticType wanted) {
            return type == wanted ? value : wanted.fromJava(meter, type.toJava(meter, value));
        }

        Message describe() {
            return type == HOST ? HostValues.describe(value) : type.describe();
        }
    }

    private HostOperators() {}

    @Op
    public static Object operand(Object value, StaticType type) {
        return new Operand(type, value);
    }

    @Op
    public static Object arithmetic(Meter meter, Object left, Operator operator, Object right) {
        if (left instanceof Long a && right instanceof Long b) {
            return onEmeralds(meter, a, operator, b);
        }
        if (left instanceof Double a && right instanceof Double b) {
            return onGold(meter, a, operator, b);
        }
        return arithmeticOnOperands(meter, Operand.of(meter, left), operator, Operand.of(meter, right));
    }

    // The operator is a constant in bytecode. HotSpot folds these comparisons, which it does not do for a switch.
    @Specialization("arithmetic")
    public static long onEmeralds(Meter meter, long left, Operator operator, long right) {
        if (operator == Operator.ADD) {
            return Arithmetic.addLongs(left, right);
        }
        return operator == Operator.SUBTRACT
                ? Arithmetic.subtractLongs(left, right)
                : (Long) operator.onIntegers(left, right);
    }

    @Specialization("arithmetic")
    public static double onGold(Meter meter, double left, Operator operator, double right) {
        if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
            return operator == Operator.ADD ? left + right : left - right;
        }
        return operator == Operator.MULTIPLY ? left * right : operator == Operator.DIVIDE ? left / right : left % right;
    }

    @Specialization("arithmetic")
    public static double onEmeraldAndGold(Meter meter, long left, Operator operator, double right) {
        return onGold(meter, (double) left, operator, right);
    }

    @Specialization("arithmetic")
    public static double onGoldAndEmerald(Meter meter, double left, Operator operator, long right) {
        return onGold(meter, left, operator, (double) right);
    }

    private static Object arithmeticOnOperands(Meter meter, Operand left, Operator operator, Operand right) {
        if (Types.isNumber(left.type()) && Types.isNumber(right.type())) {
            return onNumbers(meter, left, operator, right);
        }
        if (operator == Operator.ADD && Types.join(left.type(), right.type())) {
            return left.printed(meter).concat(meter, right.printed(meter)).toString(meter);
        }
        if (Types.isNumberOrPumpkin(left.type()) && Types.isNumberOrPumpkin(right.type()) && Pairs.combines(operator)) {
            return HostValues.ofType(
                    meter, PUMPKIN, Pairs.combine(left.pumpkin(meter), operator, right.pumpkin(meter)));
        }
        if (left.isSet() && right.isSet() && Sets.combines(operator)) {
            StaticType type = setType(left, right);
            OrderedSet result = Sets.combine(
                    meter, (OrderedSet) left.as(meter, type), operator, (OrderedSet) right.as(meter, type));
            return HostValues.ofType(meter, type, result);
        }
        throw typeMismatch(left, operator, right);
    }

    private static Object onNumbers(Meter meter, Operand left, Operator operator, Operand right) {
        if (left.value() instanceof BigDecimal || right.value() instanceof BigDecimal) {
            return operator.onDecimal(meter, (Number) left.value(), (Number) right.value());
        }
        return left.value() instanceof Long a && right.value() instanceof Long b
                ? operator.onIntegers(a, b)
                : operator.onFloats(left.number(meter), right.number(meter));
    }

    /** The script's own type if one side has it, else what the first element that there is suggests. */
    private static StaticType setType(Operand left, Operand right) {
        if (left.type() != HOST || right.type() != HOST) {
            return left.type() != HOST ? left.type() : right.type();
        }
        Set<?> sample = (Set<?>) (((Set<?>) left.value()).isEmpty() ? right : left).value();
        StaticType element = sample.isEmpty()
                ? HOST
                : JavaValues.scalarType(HostValues.fromJava(sample.iterator().next()));
        return new SetType(element == HOST ? TEXT : element);
    }

    /** The sign {@code -} if {@code negates}, else {@code +}. */
    @Op
    public static Object sign(Meter meter, Object value, boolean negates) {
        Operand operand = Operand.of(meter, value);
        if (!Types.isNumber(operand.type())) {
            throw new ScriptError("expected a number after the sign, but found {0}", HostValues.describe(value));
        }
        if (!negates) {
            return operand.value();
        }
        if (operand.value() instanceof BigDecimal decimal) {
            return DecimalArithmetic.negate(meter, decimal);
        }
        return operand.value() instanceof Long number ? (Object) Arithmetic.negateLong(number) : -operand.number(meter);
    }

    @Op
    public static boolean compare(Meter meter, Object left, Operator operator, Object right) {
        if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
            Boolean equal =
                    left instanceof Operand ? equalIfSimple(meter, right, left) : equalIfSimple(meter, left, right);
            if (equal != null) {
                return equal == (operator == Operator.EQUAL);
            }
        }
        return compareOperands(meter, Operand.of(meter, left), operator, Operand.of(meter, right), 0);
    }

    /** The commonest tests of a host's value, which need no conversion; null for all others. */
    private static @Nullable Boolean equalIfSimple(Meter meter, Object hosts, Object other) {
        if (other instanceof Operand own && own.value() instanceof Text text) {
            if (hosts instanceof String string) {
                return text.contentEquals(meter, string);
            }
            return (hosts instanceof Enum<?> constant && hosts != Nil.VALUE && !(hosts instanceof CharSequence))
                    ? text.contentEquals(meter, constant.name())
                    : null;
        }
        return (hosts instanceof Boolean && other instanceof Boolean) ? hosts.equals(other) : null;
    }

    @Specialization("compare")
    public static boolean compareEmeralds(Meter meter, long left, Operator operator, long right) {
        return operator.holds(left, right);
    }

    @Specialization("compare")
    public static boolean compareGold(Meter meter, double left, Operator operator, double right) {
        return operator.holds(left, right);
    }

    @Specialization("compare")
    public static boolean compareGoldWithEmerald(Meter meter, double left, Operator operator, long right) {
        return compareGold(meter, left, operator, (double) right);
    }

    static boolean equal(Meter meter, Object left, Object right, int depth) {
        return compareOperands(meter, Operand.of(meter, left), Operator.EQUAL, Operand.of(meter, right), depth);
    }

    private static boolean compareOperands(Meter meter, Operand left, Operator operator, Operand right, int depth) {
        if (Types.isNumber(left.type()) && Types.isNumber(right.type())) {
            return (Boolean) onNumbers(meter, left, operator, right);
        }
        if (Types.isBookOrText(left.type()) && Types.isBookOrText(right.type())) {
            return operator.holds(left.printed(meter).compareTo(meter, right.printed(meter)), 0);
        }
        if (!operator.isEquality()) {
            Integer order = (left.type() == HOST || right.type() == HOST)
                    ? HostObjects.compare(meter, left.value(), right.value())
                    : null;
            if (order == null) {
                throw typeMismatch(left, operator, right);
            }
            return operator.holds(order, 0);
        }
        return othersEqual(meter, left, operator, right, depth) == (operator == Operator.EQUAL);
    }

    private static boolean othersEqual(Meter meter, Operand left, Operator operator, Operand right, int depth) {
        if (left.suggestsNoType() || right.suggestsNoType()) {
            return HostObjects.equal(
                    meter, left.type().toJava(meter, left.value()), right.type().toJava(meter, right.value()));
        }
        boolean typesDiffer = left.type() != HOST && right.type() != HOST && left.type() != right.type();
        if (typesDiffer || left.isSet() != right.isSet()) {
            throw typeMismatch(left, operator, right);
        }
        StaticType type = left.isSet() ? setType(left, right) : left.type() == HOST ? right.type() : left.type();
        if (type != HOST) {
            return Equality.equal(meter, left.as(meter, type), right.as(meter, type), type);
        }
        return listsEqual(
                meter,
                requireNonNull(JavaValues.asList(left.value())),
                requireNonNull(JavaValues.asList(right.value())),
                depth);
    }

    private static boolean listsEqual(Meter meter, List<?> left, List<?> right, int depth) {
        if (depth == Types.MAX_DEPTH) {
            throw new ScriptError("cannot compare lists that are nested deeper than {0} levels", Types.MAX_DEPTH);
        }
        boolean equal = left.size() == right.size();
        Iterator<?> others = right.iterator();
        for (Iterator<?> items = left.iterator(); equal && items.hasNext(); ) {
            meter.step();
            equal = equal(meter, HostValues.fromJava(items.next()), HostValues.fromJava(others.next()), depth + 1);
        }
        return equal;
    }

    private static ScriptError typeMismatch(Operand left, Operator operator, Operand right) {
        return new ScriptError(Types.badOperands(operator, left.describe(), right.describe()));
    }
}
