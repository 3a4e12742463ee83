package dev.quinteto.core.number;

/**
 * Division, floor division and modulo of doubles, as in Python. A divisor of zero is a RUNTIME error; a result that is
 * too large is infinite.
 */
public final class Doubles {
    private Doubles() {}

    public static double divide(double a, double b) {
        return a / divisor(b);
    }

    /** Rounding {@code a / b} down would not do: 1 / 0.1 is 10.0, though 0.1 goes into 1 only nine times. */
    public static double floorDivide(double a, double b) {
        double remainder = a % divisor(b);
        double quotient = (a - remainder) / b;
        if (remainder != 0 && (remainder < 0) != (b < 0)) {
            quotient -= 1;
        }
        if (quotient == 0) {
            return Math.copySign(0.0, a / b);
        }
        double whole = Math.floor(quotient);
        return quotient - whole > 0.5 ? whole + 1 : whole;
    }

    /** The remainder of {@link #floorDivide}, which has the divisor's sign. */
    public static double modulo(double a, double b) {
        double remainder = a % divisor(b);
        if (remainder == 0) {
            return Math.copySign(0.0, b);
        }
        return (remainder < 0) == (b < 0) ? remainder : remainder + b;
    }

    private static double divisor(double value) {
        if (value == 0) {
            throw Numbers.divisionByZero();
        }
        return value;
    }
}
