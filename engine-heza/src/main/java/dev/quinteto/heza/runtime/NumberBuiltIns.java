package dev.quinteto.heza.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.library.RandomNumbers;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.DecimalArithmetic;
import dev.quinteto.core.number.Decimals;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.number.NumeralReader;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import java.math.BigDecimal;
import java.util.Random;

/** The built-ins that give numbers. */
public final class NumberBuiltIns {
    private NumberBuiltIns() {}

    /** {@code Integer}, which is also how other built-ins take an integer. The function is the built-in that asks. */
    @Op
    public static Number integer(Meter meter, Object value, String function) {
        if (value instanceof Double decimal) {
            if (!Double.isFinite(decimal)) {
                throw new ScriptError(
                        "expected a finite number for '{0}', but found {1}", function, FloatFormat.format(decimal));
            }
            return Numbers.truncate(meter, decimal);
        }
        if (value instanceof Text text) {
            Number integer = NumeralReader.integer(meter, text, Inputs.BLANKS);
            if (integer == null) {
                throw new ScriptError(
                        "expected the digits of an integer for '{0}', but found {1}", function, text.quoted());
            }
            return integer;
        }
        if (value instanceof BigDecimal exact) {
            return Decimals.truncate(meter, exact);
        }
        if (!Values.isNumber(value)) {
            throw new ScriptError(
                    "expected a number or a string for '{0}', but found {1}", function, Values.describe(value));
        }
        return Values.number(value);
    }

    @Specialization
    public static long integer(long value, String function) {
        return value;
    }

    @Specialization
    public static long integer(double value, String function) throws GuardFailure {
        if (Math.abs(value) < 0x1p63) {
            return (long) value;
        }
        throw GuardFailure.retry();
    }

    @Op
    public static Object abs(Meter meter, Object value) {
        if (value instanceof BigDecimal exact) {
            return DecimalArithmetic.abs(meter, exact);
        }
        return value instanceof Double decimal
                ? (Object) Math.abs(decimal)
                : Integers.abs(meter, Values.requireArgument(value, "Abs"));
    }

    @Specialization
    public static long abs(long value) throws ArithmeticException {
        return Math.absExact(value);
    }

    @Specialization
    public static double abs(double value) {
        return Math.abs(value);
    }

    @Op
    public static double sqrt(double x) {
        if (x < 0) {
            throw outOfRange("expected a number of 0 or more for 'Sqrt', but found {0}", x);
        }
        return Math.sqrt(x);
    }

    @Op
    public static double sin(double x) {
        return StrictMath.sin(angle(x, "expected a finite angle for 'Sin', but found {0}"));
    }

    @Op
    public static double cos(double x) {
        return StrictMath.cos(angle(x, "expected a finite angle for 'Cos', but found {0}"));
    }

    private static double angle(double x, @Template String complaint) {
        if (Double.isInfinite(x)) {
            throw outOfRange(complaint, x);
        }
        return x;
    }

    @Op
    public static double ln(double x) {
        return logarithm(x, "expected a number above 0 for 'Ln', but found {0}");
    }

    @Op
    public static double log(double base, double x) {
        if (base <= 0 || base == 1) {
            throw outOfRange("expected a base above 0 and other than 1 for 'Log', but found {0}", base);
        }
        return logarithm(x, "expected a number above 0 for 'Log', but found {0}") / StrictMath.log(base);
    }

    private static double logarithm(double x, @Template String complaint) {
        if (x <= 0) {
            throw outOfRange(complaint, x);
        }
        return StrictMath.log(x);
    }

    /** {@code R}: both bounds are included. */
    @Op
    public static Number random(Run run, Environment environment, Number low, Number high) {
        Number count = Integers.add(run, Integers.subtract(run, high, low), 1L);
        if (Integers.signum(count) <= 0) {
            throw new ScriptError("expected the lower bound first for 'R', but found the higher one");
        }
        Random random = environment.random(run);
        return Integers.add(
                run, low, count instanceof Long few ? random.nextLong(few) : RandomNumbers.below(run, random, count));
    }

    static ScriptError outOfRange(@Template String complaint, double found) {
        return new ScriptError(complaint, FloatFormat.format(found));
    }
}
