package dev.quinteto.core.number;

import dev.quinteto.core.limits.Meter;
import java.math.BigInteger;

/**
 * Multiplies and divides in pieces of about a millisecond, with a safepoint poll before each piece, since nothing can
 * stop a method of {@code BigInteger} once it has begun. The caller has already charged for the work.
 */
final class Piecewise {
    record Division(BigInteger quotient, BigInteger remainder) {}

    private static final int PIECE_BITS = 1 << 16;

    /**
     * If the divisor is truncated to the quotient's length plus this many bits, the estimate of the quotient is at most
     * 1 too large.
     */
    private static final int GUARD_BITS = 32;

    private Piecewise() {}

    /** Karatsuba's method, until the operands are small enough for {@code BigInteger} to multiply within one piece. */
    static BigInteger multiply(Meter meter, BigInteger a, BigInteger b) {
        if ((long) a.bitLength() * b.bitLength() <= (long) PIECE_BITS * PIECE_BITS) {
            return a.multiply(b);
        }
        if (a.bitLength() < b.bitLength()) {
            return multiply(meter, b, a);
        }
        int half = a.bitLength() / 2;
        Division left = split(meter, a, half);
        if (b.bitLength() <= half) {
            return join(meter, multiply(meter, left.quotient, b), half, multiply(meter, left.remainder, b));
        }
        Division right = split(meter, b, half);
        BigInteger high = multiply(meter, left.quotient, right.quotient);
        BigInteger low = multiply(meter, left.remainder, right.remainder);
        BigInteger sums = multiply(meter, left.quotient.add(left.remainder), right.quotient.add(right.remainder));
        return join(meter, join(meter, high, half, sums.subtract(high).subtract(low)), half, low);
    }

    static BigInteger power(Meter meter, BigInteger base, long exponent) {
        BigInteger result = BigInteger.ONE;
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
            result = multiply(meter, result, result);
            if ((exponent & bit) != 0) {
                result = multiply(meter, result, base);
            }
        }
        return result;
    }

    /**
     * Divides {@code a >= 0} by {@code b > 0}. A long quotient is computed as its high half and then its low half. A
     * short quotient is estimated from the leading bits of both operands, and then corrected.
     */
    static Division divide(Meter meter, BigInteger a, BigInteger b) {
        int quotientBits = a.bitLength() - b.bitLength();
        if (a.bitLength() <= PIECE_BITS || quotientBits < 0) {
            BigInteger[] both = a.divideAndRemainder(b);
            return new Division(both[0], both[1]);
        }
        int droppedBits = b.bitLength() - quotientBits - GUARD_BITS;
        if (droppedBits > 0) {
            return divideByLeadingBits(meter, a, b, droppedBits);
        }
        int half = quotientBits / 2;
        Division parts = split(meter, a, half);
        Division high = divide(meter, parts.quotient, b);
        Division low = divide(meter, join(meter, high.remainder, half, parts.remainder), b);
        return new Division(join(meter, high.quotient, half, low.quotient), low.remainder);
    }

    private static Division divideByLeadingBits(Meter meter, BigInteger a, BigInteger b, int droppedBits) {
        Division dividend = split(meter, a, droppedBits);
        Division divisor = split(meter, b, droppedBits);
        Division estimate = divide(meter, dividend.quotient, divisor.quotient);
        BigInteger remainder = join(meter, estimate.remainder, droppedBits, dividend.remainder)
                .subtract(multiply(meter, estimate.quotient, divisor.remainder));
        return remainder.signum() < 0
                ? new Division(estimate.quotient.subtract(BigInteger.ONE), remainder.add(b))
                : new Division(estimate.quotient, remainder);
    }

    /** Divides by a power of two. */
    private static Division split(Meter meter, BigInteger value, int lowBits) {
        meter.pollSafepoint();
        BigInteger high = value.shiftRight(lowBits);
        return new Division(high, value.subtract(high.shiftLeft(lowBits)));
    }

    private static BigInteger join(Meter meter, BigInteger high, int lowBits, BigInteger low) {
        meter.pollSafepoint();
        return high.shiftLeft(lowBits).add(low);
    }
}
