package dev.quinteto.core.typed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.core.error.ScriptError;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    private static final List<Long> EDGES = List.of(
            0L, 1L, -1L, 2L, -7L, 7L, (1L << 31) - 1, 1L << 31, -(1L << 31), 1L << 32, Long.MAX_VALUE, Long.MIN_VALUE);

    @Test
    void integersGiveTheTrueResultOrFail() {
        for (long left : EDGES) {
            for (long right : EDGES) {
                BigInteger a = BigInteger.valueOf(left);
                BigInteger b = BigInteger.valueOf(right);
                assertExact(a.add(b), Operator.ADD, left, right);
                assertExact(a.subtract(b), Operator.SUBTRACT, left, right);
                assertExact(a.multiply(b), Operator.MULTIPLY, left, right);
                if (right != 0) {
                    assertExact(a.divide(b), Operator.DIVIDE, left, right);
                    assertExact(a.remainder(b), Operator.REMAINDER, left, right);
                }
                assertEquals(left >= right, Operator.AT_LEAST.onIntegers(left, right));
            }
        }
    }

    private static void assertExact(BigInteger expected, Operator operator, long left, long right) {
        if (expected.bitLength() < Long.SIZE) {
            assertEquals(expected.longValueExact(), operator.onIntegers(left, right));
        } else {
            assertThrows(ScriptError.class, () -> operator.onIntegers(left, right));
        }
    }

    @Test
    void aZeroDivisorFailsForIntegersOnly() {
        assertThrows(ScriptError.class, () -> Arithmetic.divideLongs(1, 0));
        assertThrows(ScriptError.class, () -> Arithmetic.remainderLongs(1, 0));
        assertEquals(Double.POSITIVE_INFINITY, Operator.DIVIDE.onFloats(1, 0));
    }

    @Test
    void narrowingFailsOutsideTheRange() {
        assertEquals(-2, Arithmetic.truncate(-2.9));
        assertEquals(Long.MIN_VALUE, Arithmetic.truncate(-0x1p63));
        assertThrows(ScriptError.class, () -> Arithmetic.truncate(0x1p63));
        assertThrows(ScriptError.class, () -> Arithmetic.truncate(Double.NaN));
        assertThrows(ScriptError.class, () -> Arithmetic.toCharacter(0xD800));
        assertThrows(ScriptError.class, () -> Arithmetic.negateLong(Long.MIN_VALUE));
    }

    @Test
    void anIndexIsNotCutTo32Bits() {
        assertThrows(ScriptError.class, () -> Elements.readLong(new long[2], 1L << 32));
    }
}
