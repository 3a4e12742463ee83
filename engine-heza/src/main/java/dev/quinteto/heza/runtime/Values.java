package dev.quinteto.heza.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.number.Unboxed;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * What Heza's values are. An integer is a {@code Long} or a {@code BigInteger}, a decimal a {@code Double} or a host's {@code BigDecimal}, a string a
 * {@link Text}, a boolean a {@code Boolean} and {@code None} is {@link Nil}. Anything else is a host object.
 */
public final class Values {
    private Values() {}

    @Op(specializationsIn = Unboxed.class)
    public static boolean isTrue(Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        if (value instanceof Long integer) {
            return integer != 0;
        }
        if (value instanceof Double decimal) {
            return decimal != 0;
        }
        if (value instanceof Text text) {
            return !text.isEmpty();
        }
        return value instanceof BigDecimal exact ? exact.signum() != 0 : value != Nil.VALUE;
    }

    @Specialization
    public static boolean isTrue(boolean value) {
        return value;
    }

    /** Booleans count, since they are taken as 1 and 0 wherever a number is wanted. */
    static boolean isNumber(Object value) {
        return value instanceof Long
                || value instanceof Double
                || value instanceof BigInteger
                || value instanceof Boolean
                || value instanceof BigDecimal;
    }

    static boolean isInteger(Object value) {
        return Integers.isInteger(value) || value instanceof Boolean;
    }

    public static boolean isHostObject(Object value) {
        return !isNumber(value) && !(value instanceof Text) && value != Nil.VALUE;
    }

    /** The value must be a number. */
    static Number number(Object value) {
        return value instanceof Boolean truth ? Long.valueOf(truth ? 1 : 0) : (Number) value;
    }

    /** Gives a value as a number, or fails. The complaint has an open placeholder for what was found. */
    @Op
    public static Number requireNumber(Object value, Message complaint) {
        if (!isNumber(value)) {
            throw new ScriptError(complaint.with(describe(value)));
        }
        return number(value);
    }

    @Specialization
    public static long requireNumber(long value, Message complaint) {
        return value;
    }

    @Specialization
    public static double requireNumber(double value, Message complaint) {
        return value;
    }

    @Op
    public static double requireDecimal(Meter meter, Object value, String function) {
        return decimal(meter, requireArgument(value, function));
    }

    /** Gives the argument of a built-in function as a number, or fails. */
    static Number requireArgument(Object value, String function) {
        if (!isNumber(value)) {
            throw new ScriptError("expected a number for '{0}', but found {1}", function, describe(value));
        }
        return number(value);
    }

    @Specialization
    public static double requireDecimal(long value, String function) {
        return (double) value;
    }

    @Specialization
    public static double requireDecimal(double value, String function) {
        return value;
    }

    /** The nearest decimal to a number. */
    static double decimal(Meter meter, Object value) {
        double decimal = Numbers.toDouble(meter, number(value));
        if (Double.isInfinite(decimal) && value instanceof BigInteger) {
            throw new ScriptError("an integer is too large to become a decimal");
        }
        return decimal;
    }

    static ScriptError wrongOperands(@Template String complaint, String operator, Object left, Object right) {
        return new ScriptError(complaint, Messages.quote(operator), describe(left), describe(right));
    }

    static Message describe(Object value) {
        if (value instanceof Text) {
            return Message.of("a string");
        }
        if (value instanceof Double || value instanceof BigDecimal) {
            return Message.of("a decimal");
        }
        if (value instanceof Boolean) {
            return Message.of("a boolean");
        }
        if (value == Nil.VALUE) {
            return Message.verbatim("None");
        }
        return isInteger(value) ? Message.of("an integer") : Message.of("a host object");
    }
}
