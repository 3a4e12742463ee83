package dev.quinteto.core.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The metered algorithms give what the JDK's own give. */
class DecimalsTest {
    private final Random random = new Random(13);
    private final Meter meter = new Meter() {
        @Override
        public boolean hasExactDecimals() {
            return true;
        }
    };

    private BigDecimal any() {
        int[] sizes = {2, 8, 30, 64, 113, 120, 400};
        BigInteger digits = random.nextInt(4) == 0
                ? BigInteger.valueOf(1 + random.nextInt(5)).pow(random.nextInt(60))
                : new BigInteger(sizes[random.nextInt(sizes.length)], random);
        digits = digits.multiply(BigInteger.TEN.pow(random.nextInt(3)));
        return new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(50) - 12);
    }

    @Test
    void arithmeticHasTheValueAndTheScaleOfTheJdks() {
        for (int i = 0; i < 5_000; i++) {
            BigDecimal a = any();
            BigDecimal b = any();
            String operands = a + " and " + b;
            assertEquals(a.add(b), DecimalArithmetic.add(meter, a, b), operands);
            assertEquals(a.subtract(b), DecimalArithmetic.subtract(meter, a, b), operands);
            assertEquals(a.multiply(b), DecimalArithmetic.multiply(meter, a, b), operands);
            assertEquals(a.negate(), DecimalArithmetic.negate(meter, a), operands);
            assertEquals(a.pow(i % 5), DecimalArithmetic.power(meter, a, (long) (i % 5)), operands);
            assertEquals(a.compareTo(b), Integer.signum(Decimals.compare(meter, a, b)), operands);
            if (b.signum() != 0) {
                BigDecimal floor = a.divide(b, 0, RoundingMode.FLOOR);
                assertEquals(a.divide(b, MathContext.DECIMAL128), DecimalArithmetic.divide(meter, a, b), operands);
                assertEquals(floor, DecimalArithmetic.floorDivide(meter, a, b), operands);
                assertEquals(a.subtract(floor.multiply(b)), DecimalArithmetic.modulo(meter, a, b), operands);
                assertEquals(0, a.remainder(b).compareTo(DecimalArithmetic.remainder(meter, a, b)), operands);
            }
        }
    }

    @Test
    void conversionsAgreeWithTheJdks() {
        for (int i = 0; i < 3_000; i++) {
            BigDecimal a = any();
            assertEquals(a.toPlainString(), Decimals.format(meter, a));
            assertEquals(Integers.of(a.toBigInteger()), Decimals.truncate(meter, a));
            assertEquals(
                    Integers.of(a.setScale(0, RoundingMode.HALF_UP).toBigInteger()), DecimalArithmetic.round(meter, a));
            BigDecimal far = a.scaleByPowerOfTen(random.nextInt(1_000) - 500);
            assertEquals(Double.parseDouble(far.toString()), Decimals.toDouble(meter, far), far.toString());
            assertEquals(0, far.compareTo(new BigDecimal(Decimals.format(meter, far))));
            assertEquals(0, Decimals.compare(meter, a, a.setScale(a.scale() + i % 30)));
        }
    }

    @Test
    void aDecimalBecomesADoubleOnlyIfItsDigitsComeBack() {
        for (String held : new String[] {"19.90", "0.30000000000000004", "2E+23", "0E+999999999"}) {
            assertEquals(Double.parseDouble(held), Numbers.fromJava(new Meter(), new BigDecimal(held)));
        }
        for (String kept : new String[] {"12345678901234567.89", "9007199254740993", "1E+400", "1E-400"}) {
            assertEquals(new BigDecimal(kept), Numbers.fromJava(new Meter(), new BigDecimal(kept)));
            assertNull(Decimals.toDoubleIfHeld(meter, new BigDecimal(kept)));
        }
        assertEquals(1.0 / 3, Decimals.toDoubleIfHeld(meter, DecimalArithmetic.divide(meter, 1L, 3L)));
    }

    @Test
    void anExponentThatOverflowsIsAScriptError() {
        BigDecimal huge = new BigDecimal("1E+2000000000");
        assertThrows(ScriptError.class, () -> DecimalArithmetic.multiply(meter, huge, huge));
        assertThrows(ScriptError.class, () -> DecimalArithmetic.power(meter, huge, 2L));
        assertThrows(ScriptError.class, () -> DecimalArithmetic.divide(meter, new BigDecimal("1E-2000000000"), huge));
    }
}
