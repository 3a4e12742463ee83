package dev.quinteto.heza.runtime;

import static dev.quinteto.heza.runtime.Values.decimal;
import static dev.quinteto.heza.runtime.Values.number;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.DecimalArithmetic;
import dev.quinteto.core.number.Doubles;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Unboxed;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;
import java.math.BigDecimal;

/** The arithmetic operators, which also join and repeat strings. */
public final class Operators {
    private static final Message CANNOT_NEGATE = Message.of("expected a number after the sign '-', but found {0}");

    private static final String NEEDS_NUMBERS = "expected two numbers for {0}, but found {1} and {2}";

    private Operators() {}

    @Op(specializationsIn = Unboxed.class)
    public static Object add(Meter meter, Object a, Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return x + y;
        }
        if (a instanceof Long x && b instanceof Long y) {
            return Integers.add(meter, x, y);
        }
        if (a instanceof Text x && b instanceof Text y) {
            return x.concat(meter, y);
        }
        return areIntegers(a, b, "+", "expected two numbers or two strings for {0}, but found {1} and {2}")
                ? Integers.add(meter, number(a), number(b))
                : DecimalArithmetic.applies(meter, a, b)
                        ? DecimalArithmetic.add(meter, number(a), number(b))
                        : (Object) (decimal(meter, a) + decimal(meter, b));
    }

    @Op(specializationsIn = Unboxed.class)
    public static Object subtract(Meter meter, Object a, Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return x - y;
        }
        return areIntegers(a, b, "-", NEEDS_NUMBERS)
                ? Integers.subtract(meter, number(a), number(b))
                : DecimalArithmetic.applies(meter, a, b)
                        ? DecimalArithmetic.subtract(meter, number(a), number(b))
                        : (Object) (decimal(meter, a) - decimal(meter, b));
    }

    @Op(specializationsIn = Unboxed.class)
    public static Object multiply(Meter meter, Object a, Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return x * y;
        }
        if (a instanceof Text text && Values.isInteger(b)) {
            return text.repeat(meter, Integers.clamp(number(b)));
        }
        if (b instanceof Text text && Values.isInteger(a)) {
            return text.repeat(meter, Integers.clamp(number(a)));
        }
        return areIntegers(
                        a, b, "*", "expected two numbers, or a string and an integer, for {0}, but found {1} and {2}")
                ? Integers.multiply(meter, number(a), number(b))
                : DecimalArithmetic.applies(meter, a, b)
                        ? DecimalArithmetic.multiply(meter, number(a), number(b))
                        : (Object) (decimal(meter, a) * decimal(meter, b));
    }

    @Op(specializationsIn = Unboxed.class)
    public static Object divide(Meter meter, Object a, Object b) {
        if (!areIntegers(a, b, "/", NEEDS_NUMBERS)) {
            return DecimalArithmetic.applies(meter, a, b)
                    ? DecimalArithmetic.divide(meter, number(a), number(b))
                    : (Object) Doubles.divide(decimal(meter, a), decimal(meter, b));
        }
        double quotient = Integers.divide(meter, number(a), number(b));
        if (Double.isInfinite(quotient)) {
            throw new ScriptError("the quotient is too large for a decimal");
        }
        return quotient;
    }

    @Op(specializationsIn = Unboxed.class)
    public static Object modulo(Meter meter, Object a, Object b) {
        return areIntegers(a, b, "%", NEEDS_NUMBERS)
                ? Integers.modulo(meter, number(a), number(b))
                : DecimalArithmetic.applies(meter, a, b)
                        ? DecimalArithmetic.modulo(meter, number(a), number(b))
                        : (Object) Doubles.modulo(decimal(meter, a), decimal(meter, b));
    }

    @Op
    public static Object power(Meter meter, Object a, Object b) {
        return areIntegers(a, b, "^", NEEDS_NUMBERS) && Integers.signum(number(b)) >= 0
                ? Integers.power(meter, number(a), number(b))
                : fractionPower(meter, a, b);
    }

    private static Object fractionPower(Meter meter, Object a, Object b) {
        BigDecimal exact =
                DecimalArithmetic.applies(meter, a, b) ? DecimalArithmetic.power(meter, number(a), number(b)) : null;
        return exact != null ? exact : (Object) power(decimal(meter, a), decimal(meter, b));
    }

    @Specialization
    public static long power(Meter meter, long a, long b) throws GuardFailure {
        return b == 2 && a == (int) a ? a * a : Guards.asLong(power(meter, (Object) a, (Object) b));
    }

    @Specialization
    public static double power(double a, double b) {
        // StrictMath squares in just this way, but only after a call.
        double result = b == 2 ? a * a : StrictMath.pow(a, b);
        if (!Double.isFinite(result) && Double.isFinite(a) && Double.isFinite(b)) {
            throw impossiblePower(a, b);
        }
        return result;
    }

    @Specialization
    public static double power(long a, double b) {
        return power((double) a, b);
    }

    @Specialization
    public static double power(double a, long b) {
        return power(a, (double) b);
    }

    private static ScriptError impossiblePower(double a, double b) {
        return new ScriptError(
                "{0} to the power of {1} is not a finite decimal", FloatFormat.format(a), FloatFormat.format(b));
    }

    @Op(specializationsIn = Unboxed.class)
    public static Object negate(Meter meter, Object a) {
        if (a instanceof BigDecimal exact) {
            return DecimalArithmetic.negate(meter, exact);
        }
        return a instanceof Double x ? (Object) (-x) : Integers.negate(meter, Values.requireNumber(a, CANNOT_NEGATE));
    }

    /** Tells two integers from two numbers with a decimal among them, and refuses all else. */
    private static boolean areIntegers(Object a, Object b, String operator, @Template String complaint) {
        if (!Values.isNumber(a) || !Values.isNumber(b)) {
            throw Values.wrongOperands(complaint, operator, a, b);
        }
        return Values.isInteger(a) && Values.isInteger(b);
    }
}
