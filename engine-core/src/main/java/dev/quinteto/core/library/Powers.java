package dev.quinteto.core.library;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.DecimalArithmetic;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Numbers;
import java.math.BigDecimal;

/** {@code pow}, which is exact for integers and for exact decimals. */
public final class Powers {
    private static final String NAME = "pow";

    private Powers() {}

    @Op
    public static Number pow(Meter meter, Number base, Number exponent) {
        if (base instanceof Long factor && exponent instanceof Long count && count >= 0) {
            try {
                return pow(factor.longValue(), count.longValue());
            } catch (ArithmeticException pastLongs) {
                return Integers.power(meter, base, exponent);
            }
        }
        if (Integers.isInteger(base) && Integers.isInteger(exponent) && Integers.signum(exponent) >= 0) {
            return Integers.power(meter, base, exponent);
        }
        BigDecimal exact = DecimalArithmetic.applies(meter, base, exponent)
                ? DecimalArithmetic.power(meter, base, exponent)
                : null;
        if (exact != null) {
            return exact;
        }
        return pow(NumberArguments.toDouble(meter, base, NAME), NumberArguments.toDouble(meter, exponent, NAME));
    }

    /** Exponentiation by squaring. Throws if the result is a fraction or does not fit a long. */
    @Specialization
    public static long pow(long base, long exponent) throws ArithmeticException {
        if (exponent < 0) {
            throw new ArithmeticException();
        }
        long power = 1;
        long square = base;
        for (long bits = exponent; bits > 0; bits >>= 1) {
            power = (bits & 1) == 0 ? power : Math.multiplyExact(power, square);
            square = bits == 1 ? square : Math.multiplyExact(square, square);
        }
        return power;
    }

    @Specialization
    public static double pow(double base, long exponent) {
        return pow(base, (double) exponent);
    }

    @Specialization
    public static double pow(long base, double exponent) {
        return pow((double) base, exponent);
    }

    @Specialization
    public static double pow(double base, double exponent) {
        if (base == 0 && exponent < 0) {
            throw Numbers.divisionByZero();
        }
        if (base < 0 && Math.abs(exponent - Math.rint(exponent)) > 0) {
            throw NumberArguments.outOfRange(
                    "expected a whole exponent for {0} with a negative base, but found {1}", NAME, exponent);
        }
        return StrictMath.pow(base, exponent);
    }

    /** For a typed language, where the power of two integers must be an integer of 64 bits. */
    @Op
    public static long integerPower(long base, long exponent) {
        if (exponent < 0) {
            throw new ScriptError(
                    "expected an exponent of 0 or more for 'pow' of two integers, but found {0}; make the base a float",
                    exponent);
        }
        try {
            return pow(base, exponent);
        } catch (ArithmeticException pastLongs) {
            throw IntegerResults.tooLarge(NAME);
        }
    }
}
