package dev.quinteto.core.number;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Piecewise.Division;
import java.math.BigInteger;

/** Divides integers that a double cannot hold exactly. Converting the operands to doubles first would round twice. */
final class Quotients {
    private static final int PRECISION = 53;

    /**
     * The quotient gets at least two more bits than a double keeps. The remainder only sets the sticky bit for
     * rounding.
     */
    private static final int WORKING_BITS = PRECISION + 2;

    private Quotients() {}

    /** The double nearest to {@code a / b}, ties to even; infinite if it is too large. The divisor is not zero. */
    static double nearest(Meter meter, BigInteger a, BigInteger b) {
        double magnitude = ofMagnitudes(meter, a.abs(), b.abs());
        return (a.signum() < 0) == (b.signum() < 0) ? magnitude : -magnitude;
    }

    private static double ofMagnitudes(Meter meter, BigInteger a, BigInteger b) {
        int exponent = a.bitLength() - b.bitLength();
        if (exponent > Double.MAX_EXPONENT + 1) {
            return Double.POSITIVE_INFINITY;
        }
        int lowestNormal = Double.MIN_EXPONENT + 1;
        int scale = Math.max(exponent, lowestNormal) - WORKING_BITS;
        Division division = Piecewise.divide(meter, a.shiftLeft(Math.max(0, -scale)), b.shiftLeft(Math.max(0, scale)));
        long bits = division.quotient().longValue() | division.remainder().signum();
        int dropped = Math.max(division.quotient().bitLength(), lowestNormal - scale) - PRECISION;
        long half = 1L << (dropped - 1);
        long rounded = (bits + half - 1 + ((bits >> dropped) & 1)) >> dropped;
        return Math.scalb((double) rounded, scale + dropped);
    }
}
