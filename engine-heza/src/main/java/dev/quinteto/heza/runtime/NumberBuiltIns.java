package dev.quinteto.heza.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.number.NumeralReader;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import java.math.BigInteger;
import java.util.Random;

/** The built-ins that give numbers. */
public final class NumberBuiltIns {
    private NumberBuiltIns() {}

    /** {@code Integer}, which is also how other built-ins take an integer. The purpose names the one that asks. */
    @Op
    public static Number integer(Meter meter, Object value, String purpose) {
        if (value instanceof Double decimal) {
            if (!Double.isFinite(decimal)) {
                throw outOfRange("a finite number " + purpose, decimal);
            }
            return Numbers.truncate(meter, decimal);
        }
        if (value instanceof Text text) {
            Number integer = NumeralReader.integer(meter, text, Inputs.BLANKS);
            if (integer == null) {
                throw new ScriptError("expected the digits of an integer " + purpose + ", but found " + text.quoted());
            }
            return integer;
        }
        if (!Values.isNumber(value)) {
            throw Values.expected("a number or a string " + purpose, value);
        }
        return Values.number(value);
    }

    @Specialization
    public static long integer(long value, String purpose) {
        return value;
    }

    @Specialization
    public static long integer(double value, String purpose) throws GuardFailure {
        if (Math.abs(value) < 0x1p63) {
            return (long) value;
        }
        throw GuardFailure.retry();
    }

    @Op
    public static Object abs(Meter meter, Object value) {
        return value instanceof Double decimal
                ? (Object) Math.abs(decimal)
                : Integers.abs(meter, Values.requireNumber(value, "for 'Abs'"));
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
            throw outOfRange("a number of 0 or more for 'Sqrt'", x);
        }
        return Math.sqrt(x);
    }

    @Op
    public static double sin(double x) {
        return StrictMath.sin(angle(x, "a finite angle for 'Sin'"));
    }

    @Op
    public static double cos(double x) {
        return StrictMath.cos(angle(x, "a finite angle for 'Cos'"));
    }

    private static double angle(double x, String wanted) {
        if (Double.isInfinite(x)) {
            throw outOfRange(wanted, x);
        }
        return x;
    }

    @Op
    public static double ln(double x) {
        return logarithm(x, "a number above 0 for 'Ln'");
    }

    @Op
    public static double log(double base, double x) {
        if (base <= 0 || base == 1) {
            throw outOfRange("a base above 0 and other than 1 for 'Log'", base);
        }
        return logarithm(x, "a number above 0 for 'Log'") / StrictMath.log(base);
    }

    private static double logarithm(double x, String wanted) {
        if (x <= 0) {
            throw outOfRange(wanted, x);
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
        return Integers.add(run, low, count instanceof Long few ? random.nextLong(few) : below(run, random, count));
    }

    /** With 64 bits to spare, no remainder is measurably likelier than another. */
    private static Number below(Meter meter, Random random, Number count) {
        int length = Integers.toBig(count).bitLength() / Byte.SIZE + 1 + Long.BYTES;
        meter.allocate(length);
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            meter.step();
            bytes[i] = (byte) random.nextInt(1 << Byte.SIZE);
        }
        return Integers.modulo(meter, Integers.of(new BigInteger(1, bytes)), count);
    }

    static ScriptError outOfRange(String wanted, double found) {
        return new ScriptError("expected " + wanted + ", but found " + FloatFormat.format(found));
    }
}
