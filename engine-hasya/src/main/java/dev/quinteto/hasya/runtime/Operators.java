package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.DecimalArithmetic;
import dev.quinteto.core.number.Doubles;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Unboxed;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import java.math.BigDecimal;

/** The arithmetic operators, which also join and repeat sequences. The three divisions are as in Python. */
public final class Operators {
    private static final Message WRONG_AFTER_MINUS = Message.of("expected a number after '-', but found {0}");
    private static final Message WRONG_AFTER_PLUS = Message.of("expected a number after '+', but found {0}");

    private Operators() {}

    @Op(specializationsIn = Unboxed.class)
    public static Object add(Meter meter, Object a, Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return x + y;
        }
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.add(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return DecimalArithmetic.applies(meter, a, b)
                    ? DecimalArithmetic.add(meter, (Number) a, (Number) b)
                    : (Object) (Values.toDouble(meter, a) + Values.toDouble(meter, b));
        }
        return join(meter, a, b);
    }

    private static Object join(Meter meter, Object a, Object b) {
        if (a instanceof Text left && b instanceof Text right) {
            return left.concat(meter, right);
        }
        if (a instanceof HasyaList left && b instanceof HasyaList right) {
            return Lists.concat(meter, left, right);
        }
        throw Errors.operands("+", a, b);
    }

    @Op(specializationsIn = Unboxed.class)
    public static Object subtract(Meter meter, Object a, Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return x - y;
        }
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.subtract(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return DecimalArithmetic.applies(meter, a, b)
                    ? DecimalArithmetic.subtract(meter, (Number) a, (Number) b)
                    : (Object) (Values.toDouble(meter, a) - Values.toDouble(meter, b));
        }
        throw Errors.operands("-", a, b);
    }

    @Op(specializationsIn = Unboxed.class)
    public static Object multiply(Meter meter, Object a, Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return x * y;
        }
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.multiply(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return DecimalArithmetic.applies(meter, a, b)
                    ? DecimalArithmetic.multiply(meter, (Number) a, (Number) b)
                    : (Object) (Values.toDouble(meter, a) * Values.toDouble(meter, b));
        }
        return repeat(meter, a, b);
    }

    private static Object repeat(Meter meter, Object a, Object b) {
        Object sequence = Integers.isInteger(a) ? b : a;
        Object times = Integers.isInteger(a) ? a : b;
        if (Integers.isInteger(times) && sequence instanceof Text text) {
            return text.repeat(meter, Integers.clamp((Number) times));
        }
        if (Integers.isInteger(times) && sequence instanceof HasyaList list) {
            return Lists.repeat(meter, list, Integers.clamp((Number) times));
        }
        throw Errors.operands("*", a, b);
    }

    @Op(specializationsIn = Unboxed.class)
    public static Object negate(Meter meter, Object a) {
        if (a instanceof Double real) {
            return -real;
        }
        if (a instanceof BigDecimal decimal) {
            return DecimalArithmetic.negate(meter, decimal);
        }
        return Integers.negate(meter, Values.number(WRONG_AFTER_MINUS, a));
    }

    @Op
    public static Object plus(Object a) {
        return Values.number(WRONG_AFTER_PLUS, a);
    }

    @Op(specializationsIn = Unboxed.class)
    public static Object divide(Meter meter, Object a, Object b) {
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.divide(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return DecimalArithmetic.applies(meter, a, b)
                    ? DecimalArithmetic.divide(meter, (Number) a, (Number) b)
                    : (Object) Doubles.divide(Values.toDouble(meter, a), Values.toDouble(meter, b));
        }
        throw Errors.operands("/", a, b);
    }

    @Op(specializationsIn = Unboxed.class)
    public static Object floorDivide(Meter meter, Object a, Object b) {
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.floorDivide(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return DecimalArithmetic.applies(meter, a, b)
                    ? DecimalArithmetic.floorDivide(meter, (Number) a, (Number) b)
                    : (Object) Doubles.floorDivide(Values.toDouble(meter, a), Values.toDouble(meter, b));
        }
        throw Errors.operands("//", a, b);
    }

    @Op(specializationsIn = Unboxed.class)
    public static Object modulo(Meter meter, Object a, Object b) {
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.modulo(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return DecimalArithmetic.applies(meter, a, b)
                    ? DecimalArithmetic.modulo(meter, (Number) a, (Number) b)
                    : (Object) Doubles.modulo(Values.toDouble(meter, a), Values.toDouble(meter, b));
        }
        throw Errors.operands("%", a, b);
    }

    @Op
    public static Object power(Meter meter, Object a, Object b) {
        requireNumbers("**", a, b);
        if (Integers.isInteger(a) && Integers.isInteger(b) && Integers.signum((Number) b) >= 0) {
            return Integers.power(meter, (Number) a, (Number) b);
        }
        BigDecimal exact =
                DecimalArithmetic.applies(meter, a, b) ? DecimalArithmetic.power(meter, (Number) a, (Number) b) : null;
        return exact != null ? exact : (Object) power(Values.toDouble(meter, a), Values.toDouble(meter, b));
    }

    @Specialization
    public static double power(double a, double b) {
        if (a == 0 && b < 0) {
            throw new ScriptError("cannot raise zero to a negative power");
        }
        if (a < 0 && Math.floor(b) < b) {
            throw new ScriptError("cannot raise a negative number to a fractional power");
        }
        return a == 1 ? 1 : Math.pow(a, b);
    }

    @Specialization
    public static double power(long a, double b) {
        return power((double) a, b);
    }

    @Specialization
    public static double power(double a, long b) {
        return power(a, (double) b);
    }

    @Op
    public static Object root(Meter meter, Object a, Object b) {
        requireNumbers("*/", a, b);
        boolean isWhole = Integers.isInteger(b);
        return root(
                Values.toDouble(meter, a), Values.toDouble(meter, b), isWhole, isWhole && Integers.isOdd((Number) b));
    }

    @Specialization
    public static double root(double a, long b) {
        return root(a, (double) b, true, (b & 1) != 0);
    }

    @Specialization
    public static double root(long a, long b) {
        return root((double) a, b);
    }

    private static double root(double a, double degree, boolean isWhole, boolean isOdd) {
        if (degree == 0 || (a == 0 && degree < 0)) {
            throw new ScriptError(degree == 0 ? "cannot take a root of degree zero" : "zero has no negative root");
        }
        if (a < 0 && !isOdd) {
            throw new ScriptError("a negative number only has roots whose degree is an odd integer");
        }
        double root = Math.pow(Math.abs(a), 1 / degree);
        double nearest = Math.rint(root);
        // A third is no double, so the cube root of 64 would otherwise come out just under 4.
        double exact = isWhole && nearest != 0 && Math.pow(nearest, degree) == Math.abs(a) ? nearest : root;
        return a < 0 ? -exact : exact;
    }

    private static void requireNumbers(String operator, Object a, Object b) {
        if (!Values.isNumber(a) || !Values.isNumber(b)) {
            throw Errors.operands(operator, a, b);
        }
    }
}
