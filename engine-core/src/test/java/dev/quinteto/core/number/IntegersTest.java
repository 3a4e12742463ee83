package dev.quinteto.core.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.core.limits.Meter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Checks the integers against {@code BigInteger}, round the edges of 32, 53 and 64 bits and at sizes that are split. */
@PropertyDefaults(tries = 2_000, shrinking = ShrinkingMode.OFF)
class IntegersTest {
    private final Meter meter = new Meter();

    @Provide
    Arbitrary<BigInteger> ordinary() {
        return sized(Arbitraries.of(0, 1, 3, 16, 31, 32, 53, 54, 62, 63, 64, 65, 200, 1_023, 1_025, 1_080, 1_130));
    }

    @Provide
    Arbitrary<BigInteger> huge() {
        return sized(Arbitraries.of(70, 1_701, 3_402, 40_000, 65_537, 140_000, 140_010, 200_000));
    }

    private static Arbitrary<BigInteger> sized(Arbitrary<Integer> sizes) {
        return Combinators.combine(
                        sizes, Arbitraries.longs(), Arbitraries.integers().between(-1, 4), Arbitraries.of(1, -1))
                .as((bits, seed, offset, sign) -> {
                    BigInteger magnitude = offset > 1
                            ? new BigInteger(bits, new Random(seed))
                            : BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(offset));
                    return sign < 0 ? magnitude.negate() : magnitude;
                });
    }

    @Property(seed = "1")
    void arithmeticIsExact(@ForAll("ordinary") BigInteger a, @ForAll("ordinary") BigInteger b) {
        Number x = Integers.of(a);
        Number y = Integers.of(b);
        assertInteger(a.add(b), Integers.add(meter, x, y));
        assertInteger(a.subtract(b), Integers.subtract(meter, x, y));
        assertInteger(a.multiply(b), Integers.multiply(meter, x, y));
        assertInteger(a.negate(), Integers.negate(meter, x));
        assertInteger(a.abs(), Integers.abs(meter, x));
        assertInteger(a.and(b), Integers.and(meter, x, y));
        assertInteger(a.or(b), Integers.or(meter, x, y));
        assertEquals(a.compareTo(b), Integers.compare(meter, x, y));
        if (b.signum() != 0) {
            BigInteger remainder = a.remainder(b).add(b).remainder(b);
            assertInteger(remainder, Integers.modulo(meter, x, y));
            assertInteger(a.subtract(remainder).divide(b), Integers.floorDivide(meter, x, y));
        }
    }

    @Property(seed = "2", tries = 40)
    void piecewiseArithmeticIsExact(@ForAll("huge") BigInteger a, @ForAll("huge") BigInteger b) {
        arithmeticIsExact(a, b);
    }

    @Property(seed = "3")
    void shiftsAndPowersAreExact(@ForAll("ordinary") BigInteger a, @ForAll @IntRange(max = 70) int count) {
        Number x = Integers.of(a);
        assertInteger(a.shiftLeft(count), Integers.shiftLeft(meter, x, (long) count));
        assertInteger(a.shiftRight(count), Integers.shiftRight(meter, x, (long) count));
        assertInteger(a.pow(count), Integers.power(meter, x, (long) count));
    }

    @Property(seed = "4")
    void quotientsAreRoundedOnce(@ForAll("ordinary") BigInteger a, @ForAll("ordinary") BigInteger b) {
        if (a.signum() != 0 && b.signum() != 0) {
            BigDecimal exact = new BigDecimal(a).divide(new BigDecimal(b), new MathContext(1_200));
            assertEquals(Double.parseDouble(exact.toString()), Integers.divide(meter, Integers.of(a), Integers.of(b)));
        }
    }

    @Property(seed = "5")
    void doublesCompareExactly(@ForAll("ordinary") BigInteger a, @ForAll @IntRange(min = -1, max = 1) int ulps) {
        double near = a.doubleValue() + ulps * Math.ulp(a.doubleValue());
        if (Double.isFinite(near)) {
            int expected = new BigDecimal(a).compareTo(new BigDecimal(near));
            assertEquals(expected, (int) Math.signum(Numbers.compare(meter, Integers.of(a), near)));
            assertEquals(-expected, (int) Math.signum(Numbers.compare(meter, near, Integers.of(a))));
            assertInteger(new BigDecimal(near).toBigInteger(), Numbers.truncate(meter, near));
        } else {
            assertTrue(Numbers.compare(meter, a, Double.POSITIVE_INFINITY) < 0);
            assertTrue(Numbers.compare(meter, a, Double.NEGATIVE_INFINITY) > 0);
        }
    }

    @Property(seed = "6")
    void numeralsRoundTrip(@ForAll("ordinary") BigInteger a) {
        assertEquals(a.toString(), Numerals.format(meter, Integers.of(a)));
        assertInteger(a, Numerals.parse(meter, a.toString()));
    }

    @Property(seed = "7", tries = 30)
    void longNumeralsRoundTrip(@ForAll("huge") BigInteger a) {
        numeralsRoundTrip(a);
    }

    private static void assertInteger(BigInteger expected, Number actual) {
        assertEquals(expected.bitLength() < Long.SIZE ? (Object) expected.longValue() : expected, actual);
    }
}
