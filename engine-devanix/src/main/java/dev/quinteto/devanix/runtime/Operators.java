package dev.quinteto.devanix.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.DecimalArithmetic;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.Arithmetic;
import dev.quinteto.core.typed.HostValues;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Which operands the operators take, and the operators on host values, whose types are only known at run time. */
public final class Operators {
    private Operators() {}

    /** The type to which both operands of an operator are converted; null if it does not take these. */
    public static @Nullable StaticType operandType(Operator operator, StaticType left, StaticType right) {
        if (left == Types.INVALID || right == Types.INVALID) {
            return Types.INVALID;
        }
        if (operator == Operator.ADD
                && isTextual(left)
                && isTextual(right)
                && (left != right || left == Types.STRING)) {
            return Types.STRING;
        }
        StaticType known = left == Types.HOST ? right : left;
        boolean agree = right == known || right == Types.HOST;
        return agree && takes(operator, known) ? known : null;
    }

    private static boolean isTextual(StaticType type) {
        return type == Types.STRING || type == Types.CHAR || type == Types.HOST;
    }

    private static boolean takes(Operator operator, StaticType type) {
        if (type == Types.INT || type == Types.HOST) {
            return true;
        }
        if (type == Types.FLOAT) {
            return operator != Operator.REMAINDER;
        }
        return type == Types.BOOL ? operator.isEquality() : isTextual(type) && operator.isComparison();
    }

    public static Message mismatch(Operator operator, Message left, Message right) {
        Message complaint = switch (operator) {
            case ADD ->
                Message.of("'{0}' takes two ints, two floats, or a string and a string or char, but found {1} and {2}");
            case SUBTRACT, MULTIPLY, DIVIDE -> Message.of("'{0}' takes two ints or two floats, but found {1} and {2}");
            case REMAINDER -> Message.of("'{0}' takes two ints, but found {1} and {2}");
            case EQUAL, NOT_EQUAL ->
                Message.of("'{0}' takes two ints, floats, chars, bools or strings, but found {1} and {2}");
            default -> Message.of("'{0}' takes two ints, floats, chars or strings, but found {1} and {2}");
        };
        return complaint.with(operator.symbol, left, right);
    }

    public static Message cannotNegate(Message found) {
        return Message.of("'-' takes an int or a float, but found {0}", found);
    }

    /** Adds advice to a message, for an author who expects a number to convert by itself. */
    public static Message withConversionHint(Message mismatch, StaticType found, StaticType wanted) {
        if (found == Types.INT && wanted == Types.FLOAT) {
            return Message.of("{0}; convert with inttofloat", mismatch);
        }
        return found == Types.FLOAT && wanted == Types.INT
                ? Message.of("{0}; convert with floattoint", mismatch)
                : mismatch;
    }

    @Op
    public static Object calculate(Meter meter, Operator operator, Object left, Object right) {
        if (left instanceof Long a && right instanceof Long b) {
            return calculate(operator, a.longValue(), b.longValue());
        }
        return applyAsSuggested(meter, operator, left, right);
    }

    // Tests of identity, unlike a switch, vanish when the operator is a constant.
    @Specialization
    public static long calculate(Operator operator, long left, long right) {
        if (operator == Operator.ADD) {
            return Arithmetic.addLongs(left, right);
        }
        return operator == Operator.SUBTRACT
                ? Arithmetic.subtractLongs(left, right)
                : (Long) operator.onIntegers(left, right);
    }

    @Specialization
    public static double calculate(Meter meter, Operator operator, double left, double right) {
        if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
            return operator == Operator.ADD ? left + right : left - right;
        }
        return operator == Operator.MULTIPLY ? left * right : (Double) applyAsSuggested(meter, operator, left, right);
    }

    @Op
    public static boolean compare(Meter meter, Operator operator, Object left, Object right) {
        if (operator.isEquality() && (suggestedType(left) == Types.HOST || suggestedType(right) == Types.HOST)) {
            return HostObjects.equal(meter, HostValues.toJava(left), HostValues.toJava(right))
                    == (operator == Operator.EQUAL);
        }
        Integer order = (suggestedType(left) == Types.HOST || suggestedType(right) == Types.HOST)
                ? HostObjects.compare(meter, left, right)
                : null;
        return (Boolean)
                (order != null ? operator.onIntegers(order, 0) : applyAsSuggested(meter, operator, left, right));
    }

    /** A constant of an enum equals the string or char that could set it, and so stands for its name in that test. */
    @Op(effect = Effect.NONE)
    public static Object nameIfConstant(Object value) {
        return HostValues.toJava(value) instanceof Enum<?> constant ? constant.name() : value;
    }

    @Specialization
    public static boolean compare(Operator operator, long left, long right) {
        return operator.holds(left, right);
    }

    @Specialization
    public static boolean compare(Operator operator, double left, double right) {
        return operator.holds(left, right);
    }

    private static Object applyAsSuggested(Meter meter, Operator operator, Object left, Object right) {
        StaticType leftType = suggestedType(left);
        StaticType rightType = suggestedType(right);
        boolean areNumbers = left instanceof Number && right instanceof Number;
        if (areNumbers && leftType != rightType && meter.hasExactDecimals()) {
            // No operand was converted to the type of the other one beforehand, as either might have been a decimal.
            leftType = Types.FLOAT;
            rightType = Types.FLOAT;
        }
        if (areNumbers
                && (left instanceof BigDecimal || right instanceof BigDecimal)
                && (meter.hasExactDecimals() || operandType(operator, leftType, rightType) != null)) {
            return operator.onDecimal(meter, (Number) left, (Number) right);
        }
        StaticType type =
                leftType == Types.HOST || rightType == Types.HOST ? null : operandType(operator, leftType, rightType);
        if (type == null) {
            throw new ScriptError(mismatch(operator, HostValues.describe(left), HostValues.describe(right)));
        }
        Object a = type.fromJava(meter, left);
        Object b = type.fromJava(meter, right);
        if (a instanceof Text text) {
            return operator == Operator.ADD
                    ? text.concat(meter, (Text) b).toString(meter)
                    : operator.onIntegers(text.compareTo(meter, (Text) b), 0);
        }
        if (a instanceof Double number) {
            return operator.onFloats(number, (Double) b);
        }
        return a instanceof Long number
                ? operator.onIntegers(number, (Long) b)
                : a.equals(b) == (operator == Operator.EQUAL);
    }

    @Op
    public static Object negate(Meter meter, Object value) {
        if (value instanceof BigDecimal decimal) {
            return DecimalArithmetic.negate(meter, decimal);
        }
        StaticType type = suggestedType(value);
        if (type == Types.INT) {
            return Arithmetic.negateLong(HostValues.toLong(meter, Types.INT, value));
        }
        if (type == Types.FLOAT) {
            return -HostValues.toDouble(meter, Types.FLOAT, value);
        }
        throw new ScriptError(cannotNegate(HostValues.describe(value)));
    }

    static StaticType suggestedType(Object value) {
        return HostValues.suggestedType(
                value, Types.INT, Types.FLOAT, Types.BOOL, Types.CHAR, Types.STRING, Types.HOST);
    }
}
