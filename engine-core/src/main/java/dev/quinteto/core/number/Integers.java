package dev.quinteto.core.number;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Piecewise.Division;
import java.math.BigInteger;

/**
 * Unbounded integers. An integer is a {@code Long}, or a {@code BigInteger} only if it does not fit a long; every
 * {@code Number} that this class takes or returns has that form.
 *
 * <p>An operation whose operands and result are all longs charges nothing, so a specialization can use {@link Longs} or
 * {@code Math.addExact} in its place. All other work is charged before it is done. A zero divisor and a negative shift
 * count are RUNTIME errors.
 */
public final class Integers {
    private Integers() {}

    public static boolean isInteger(Object value) {
        return value instanceof Long || value instanceof BigInteger;
    }

    public static Number of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? Long.valueOf(value.longValue()) : value;
    }

    public static BigInteger toBig(Number integer) {
        return integer instanceof BigInteger big ? big : BigInteger.valueOf(integer.longValue());
    }

    /** The nearest long: for counts and indexes, where anything past a long is just "too large". */
    public static long clamp(Number integer) {
        if (integer instanceof BigInteger big) {
            return big.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        return integer.longValue();
    }

    public static int signum(Number integer) {
        return Long.signum(clamp(integer));
    }

    public static boolean isOdd(Number integer) {
        return (integer.longValue() & 1) != 0;
    }

    public static int compare(Meter meter, Number a, Number b) {
        if (a instanceof Long x && b instanceof Long y) {
            return Long.compare(x, y);
        }
        Costs.scan(meter, Math.min(bits(a), bits(b)));
        return toBig(a).compareTo(toBig(b));
    }

    public static Number add(Meter meter, Number a, Number b) {
        if (a instanceof Long x && b instanceof Long y) {
            long sum = x + y;
            if (((x ^ sum) & (y ^ sum)) >= 0) {
                return sum;
            }
        }
        allocateWider(meter, a, b);
        return of(toBig(a).add(toBig(b)));
    }

    public static Number subtract(Meter meter, Number a, Number b) {
        if (a instanceof Long x && b instanceof Long y) {
            long difference = x - y;
            if (((x ^ y) & (x ^ difference)) >= 0) {
                return difference;
            }
        }
        allocateWider(meter, a, b);
        return of(toBig(a).subtract(toBig(b)));
    }

    public static Number negate(Meter meter, Number a) {
        return subtract(meter, 0L, a);
    }

    public static Number abs(Meter meter, Number a) {
        return signum(a) < 0 ? negate(meter, a) : a;
    }

    public static Number multiply(Meter meter, Number a, Number b) {
        if (a instanceof Long x && b instanceof Long y && Longs.productFits(x, y)) {
            return x * y;
        }
        Costs.allocate(meter, bits(a) + bits(b));
        Costs.multiply(meter, bits(a), bits(b));
        return of(Piecewise.multiply(meter, toBig(a), toBig(b)));
    }

    /** The double nearest to the exact quotient; infinite if the quotient is too large for a double. */
    public static double divide(Meter meter, Number a, Number b) {
        if (a instanceof Long x && b instanceof Long y) {
            return Longs.divide(x, y);
        }
        Costs.divide(meter, Long.SIZE, Math.max(bits(a), bits(b)));
        return Quotients.nearest(meter, toBig(a), divisor(b));
    }

    public static Number floorDivide(Meter meter, Number a, Number b) {
        if (a instanceof Long x && b instanceof Long y && (x != Long.MIN_VALUE || y != -1)) {
            return Longs.floorDivide(x, y);
        }
        Costs.allocate(meter, quotientBits(a, b));
        return of(floorDivision(meter, a, b).quotient());
    }

    /** The remainder of {@link #floorDivide}, which has the divisor's sign. */
    public static Number modulo(Meter meter, Number a, Number b) {
        if (a instanceof Long x && b instanceof Long y) {
            return Longs.modulo(x, y);
        }
        if (b instanceof BigInteger) {
            Costs.allocate(meter, bits(b));
        }
        return of(floorDivision(meter, a, b).remainder());
    }

    static Division floorDivision(Meter meter, Number a, Number b) {
        BigInteger divisor = divisor(b);
        Costs.divide(meter, quotientBits(a, b), bits(b));
        Division magnitudes = Piecewise.divide(meter, toBig(a).abs(), divisor.abs());
        BigInteger quotient = magnitudes.quotient();
        BigInteger remainder = magnitudes.remainder();
        if (signum(a) != signum(b)) {
            boolean isExact = remainder.signum() == 0;
            quotient = (isExact ? quotient : quotient.add(BigInteger.ONE)).negate();
            remainder = isExact ? remainder : divisor.abs().subtract(remainder);
        }
        return new Division(quotient, signum(b) < 0 ? remainder.negate() : remainder);
    }

    /** The exponent must not be negative. Zero to the power of zero is 1. */
    public static Number power(Meter meter, Number base, Number exponent) {
        long count = clamp(exponent);
        if (count == 0) {
            return 1L;
        }
        if (base instanceof Long small) {
            if (small >= -1 && small <= 1) {
                return isOdd(exponent) ? small : small * small;
            }
            long result = 1;
            long done = 0;
            for (; done < count && Longs.productFits(result, small); done++) {
                result *= small;
            }
            if (done == count) {
                return result;
            }
        }
        return largePower(meter, toBig(base), count);
    }

    private static Number largePower(Meter meter, BigInteger base, long count) {
        // Factors of two are shifted in at the end, which costs next to nothing.
        int twos = base.getLowestSetBit();
        BigInteger odd = base.shiftRight(twos);
        double oddBits = log2(odd.abs()) * (double) count;
        Costs.allocate(meter, (long) (oddBits + (double) twos * (double) count + 1));
        Costs.multiply(meter, (long) oddBits, (long) oddBits);
        return of(Piecewise.power(meter, odd, count).shiftLeft((int) (twos * count)));
    }

    private static double log2(BigInteger positive) {
        int bits = positive.bitLength();
        return bits < Long.SIZE ? StrictMath.log(positive.doubleValue()) / StrictMath.log(2) : bits;
    }

    public static Number shiftLeft(Meter meter, Number value, Number count) {
        long places = Longs.shiftCount(clamp(count));
        if (value instanceof Long small && Longs.fitsShifted(small, places)) {
            return small << places;
        }
        Costs.allocate(meter, Math.min(places, Long.MAX_VALUE / 2) + bits(value));
        return of(toBig(value).shiftLeft((int) places));
    }

    /** Rounds down. */
    public static Number shiftRight(Meter meter, Number value, Number count) {
        if (value instanceof Long small) {
            return Longs.shiftRight(small, clamp(count));
        }
        long places = Math.min(Longs.shiftCount(clamp(count)), bits(value));
        Costs.scan(meter, places);
        Costs.allocate(meter, bits(value) - places);
        return of(toBig(value).shiftRight((int) places));
    }

    public static Number and(Meter meter, Number a, Number b) {
        if ((a instanceof Long x && (x >= 0 || b instanceof Long)) || (b instanceof Long y && y >= 0)) {
            return a.longValue() & b.longValue();
        }
        allocateWider(meter, a, b);
        return of(toBig(a).and(toBig(b)));
    }

    public static Number or(Meter meter, Number a, Number b) {
        if (a instanceof Long x && b instanceof Long y) {
            return x | y;
        }
        allocateWider(meter, a, b);
        return of(toBig(a).or(toBig(b)));
    }

    private static BigInteger divisor(Number value) {
        if (signum(value) == 0) {
            throw Numbers.divisionByZero();
        }
        return toBig(value);
    }

    private static void allocateWider(Meter meter, Number a, Number b) {
        Costs.allocate(meter, Math.max(bits(a), bits(b)) + 1);
    }

    private static long quotientBits(Number a, Number b) {
        return Math.max(0, bits(a) - bits(b)) + Long.SIZE;
    }

    private static long bits(Number integer) {
        return integer instanceof BigInteger big ? big.bitLength() : Long.SIZE;
    }
}
