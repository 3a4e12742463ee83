package dev.quinteto.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class FloatFormatTest {
    @Test
    void writesAsPythonDoes() {
        String examples = "0.0 -0.0 2.0 0.1 -1.5 0.30000000000000004 0.0001 1e-05 1.5e-07 123456.789 1e+16 1e+22 1e+23"
                + " 2e+23 9999999999999998.0 1.2345678901234568e+17 5e-324 1e-323 1.7976931348623157e+308";
        for (String example : examples.split(" ", -1)) {
            assertEquals(example, FloatFormat.format(Double.parseDouble(example)));
        }
        assertEquals("inf", FloatFormat.format(Double.POSITIVE_INFINITY));
        assertEquals("-inf", FloatFormat.format(Double.NEGATIVE_INFINITY));
        assertEquals("nan", FloatFormat.format(Double.NaN));
    }

    @Test
    void powersOfTwoAndTheSmallestValuesAreShortest() {
        for (double power = Double.MIN_VALUE; Double.isFinite(power); power *= 2) {
            assertShortest(power);
        }
        for (int multiple = 1; multiple < 50; multiple++) {
            assertShortest(multiple * Double.MIN_VALUE);
        }
    }

    @Property(seed = "1", tries = 2_000)
    void anyValueIsShortest(
            @ForAll @LongRange(max = (1L << 52) - 1) long fraction,
            @ForAll @IntRange(min = 1, max = 2_046) int biased) {
        assertShortest(Double.longBitsToDouble((long) biased << 52 | fraction));
    }

    @Property(seed = "2", tries = 5_000)
    void ordinaryQuotientsAreShortest(
            @ForAll @LongRange(min = 1) long dividend, @ForAll @LongRange(min = 1, max = 1L << 44) long divisor) {
        assertShortest((double) dividend / (double) divisor);
    }

    private static void assertShortest(double value) {
        assertEquals(shortestByTrial(value), new BigDecimal(FloatFormat.format(value)).stripTrailingZeros());
    }

    private static BigDecimal shortestByTrial(double value) {
        for (int digits = 1; ; digits++) {
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN)) {
                BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits, mode));
                if (Double.parseDouble(rounded.toString()) == value) {
                    return rounded.stripTrailingZeros();
                }
            }
        }
    }
}
