package dev.quinteto.core.number;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import java.math.BigInteger;

/**
 * The unboxed forms of {@link Integers}, for specializations. These methods charge nothing, just as {@link Integers}
 * charges nothing when operands and result are longs. They throw {@code ArithmeticException} if the result overflows.
 */
public final class Longs {
    private static final long LARGEST_EXACT_IN_DOUBLE = 1L << 53;

    private Longs() {}

    public static long floorDivide(long a, long b) throws ArithmeticException {
        // Many processors divide 32-bit integers several times as fast as 64-bit integers.
        if ((a | b) >>> 31 == 0 && b != 0) {
            return Integer.toUnsignedLong((int) a / (int) b);
        }
        return floorDivideWide(a, b);
    }

    private static long floorDivideWide(long a, long b) {
        return b == -1 ? Math.negateExact(a) : Math.floorDiv(a, divisor(b));
    }

    /** The remainder of {@link #floorDivide}, which has the divisor's sign. The remainder always fits a long. */
    public static long modulo(long a, long b) {
        if ((a | b) >>> 31 == 0 && b != 0) {
            return Integer.toUnsignedLong((int) a % (int) b);
        }
        return Math.floorMod(a, divisor(b));
    }

    /** The double nearest to the exact quotient. */
    public static double divide(long a, long b) {
        return isExactInDouble(a) && isExactInDouble(b) ? (double) a / divisor(b) : divideWide(a, b);
    }

    private static double divideWide(long a, long b) {
        return Quotients.nearest(new Meter(), BigInteger.valueOf(a), BigInteger.valueOf(divisor(b)));
    }

    public static long shiftLeft(long value, long count) throws ArithmeticException {
        if (!fitsShifted(value, shiftCount(count))) {
            throw new ArithmeticException();
        }
        return value << count;
    }

    static boolean fitsShifted(long value, long count) {
        return value == 0 || (count < Long.SIZE && (value << count) >> count == value);
    }

    /** Rounds down. The result always fits a long. */
    public static long shiftRight(long value, long count) {
        return value >> Math.min(shiftCount(count), Long.SIZE - 1);
    }

    /** Compares by exact value. The result has the same meaning as that of {@link Numbers#compare}. */
    public static double compare(long a, double b) {
        double rounded = (double) a;
        if (rounded != b) {
            return rounded - b;
        }
        return b == 0x1p63 ? -1 : Long.compare(a, (long) b);
    }

    static boolean productFits(long a, long b) {
        return Math.multiplyHigh(a, b) == (a * b) >> (Long.SIZE - 1);
    }

    private static boolean isExactInDouble(long value) {
        return value >= -LARGEST_EXACT_IN_DOUBLE && value <= LARGEST_EXACT_IN_DOUBLE;
    }

    private static long divisor(long value) {
        if (value == 0) {
            throw Numbers.divisionByZero();
        }
        return value;
    }

    static long shiftCount(long count) {
        if (count < 0) {
            throw new ScriptError("expected a shift count of 0 or more, but found a negative one");
        }
        return count;
    }
}
