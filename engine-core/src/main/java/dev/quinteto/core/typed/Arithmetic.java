package dev.quinteto.core.typed;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.text.FloatFormat;

/** Arithmetic on 64-bit integers, which fails rather than wrap, and on doubles, which never fails. */
public final class Arithmetic {
    private static final double TWO_TO_THE_63 = 0x1p63;

    private Arithmetic() {}

    @Op
    public static long addLongs(long left, long right) {
        try {
            return Math.addExact(left, right);
        } catch (ArithmeticException e) {
            throw overflow(left, "+", right);
        }
    }

    @Op
    public static long subtractLongs(long left, long right) {
        try {
            return Math.subtractExact(left, right);
        } catch (ArithmeticException e) {
            throw overflow(left, "-", right);
        }
    }

    @Op
    public static long multiplyLongs(long left, long right) {
        try {
            return Math.multiplyExact(left, right);
        } catch (ArithmeticException e) {
            throw overflow(left, "*", right);
        }
    }

    /** Truncates toward zero. */
    @Op
    public static long divideLongs(long left, long right) {
        return suitShortDivision(left, right)
                ? Integer.toUnsignedLong((int) left / (int) right)
                : wideQuotient(left, right);
    }

    /** The result has the sign of the left operand. */
    @Op
    public static long remainderLongs(long left, long right) {
        return suitShortDivision(left, right)
                ? Integer.toUnsignedLong((int) left % (int) right)
                : left % divisor(right);
    }

    /** Many processors divide 32-bit integers several times as fast as 64-bit integers. */
    private static boolean suitShortDivision(long left, long right) {
        return (left | right) >>> 31 == 0 && right != 0;
    }

    private static long wideQuotient(long left, long right) {
        if (right == -1 && left == Long.MIN_VALUE) {
            throw overflow(left, "/", right);
        }
        return left / divisor(right);
    }

    private static long divisor(long value) {
        if (value == 0) {
            throw new ScriptError("division by zero");
        }
        return value;
    }

    @Op
    public static long negateLong(long value) {
        if (value == Long.MIN_VALUE) {
            throw overflow(0, "-", value);
        }
        return -value;
    }

    @Op
    public static double addDoubles(double left, double right) {
        return left + right;
    }

    @Op
    public static double subtractDoubles(double left, double right) {
        return left - right;
    }

    @Op
    public static double multiplyDoubles(double left, double right) {
        return left * right;
    }

    @Op
    public static double divideDoubles(double left, double right) {
        return left / right;
    }

    @Op
    public static double remainderDoubles(double left, double right) {
        return left % right;
    }

    @Op
    public static double negateDouble(double value) {
        return -value;
    }

    @Op
    public static double toDouble(long value) {
        return (double) value;
    }

    /** Truncates toward zero. Fails for NaN, and for a value outside the range of a long. */
    @Op
    public static long truncate(double value) {
        if (value >= -TWO_TO_THE_63 && value < TWO_TO_THE_63) {
            return (long) value;
        }
        throw new ScriptError("expected a number that fits a 64-bit integer, but found {0}", FloatFormat.format(value));
    }

    /** Returns the integer if it is the code point of a character, and otherwise fails. */
    @Op
    public static long toCharacter(long code) {
        boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
        if (code < 0 || code > Character.MAX_CODE_POINT || surrogate) {
            throw new ScriptError("no character has the code {0}", code);
        }
        return code;
    }

    private static ScriptError overflow(long left, String operator, long right) {
        return new ScriptError("integer overflow: {0} {1} {2} does not fit in 64 bits", left, operator, right);
    }
}
