package dev.quinteto.core.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.limits.Quota;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class NumbersTest {
    private static final BigInteger BIG = BigInteger.ONE.shiftLeft(100);
    private static final BigInteger HUGE = BigInteger.ONE.shiftLeft(40_000_000).subtract(BigInteger.TEN);

    private final Meter meter = new Meter();

    @Test
    void doublesDivideAsInPython() {
        assertEquals(9.0, Doubles.floorDivide(1, 0.1));
        assertEquals(-4.0, Doubles.floorDivide(-7, 2));
        assertEquals(-0.0, Doubles.floorDivide(0, -2));
        assertEquals(-1.0, Doubles.floorDivide(-1, Double.POSITIVE_INFINITY));
        assertEquals(1.5, Doubles.modulo(5.5, 2));
        assertEquals(-2.0, Doubles.modulo(7, -3));
        assertEquals(-0.0, Doubles.modulo(6, -3));
        assertEquals(-0.0, Longs.divide(0, -3));
    }

    @Test
    void zeroDivisorsAndNegativeCountsAreErrorsOfTheScript() {
        for (Executable wrong : List.<Executable>of(
                () -> Longs.floorDivide(1, 0),
                () -> Longs.modulo(1, 0),
                () -> Longs.divide(Long.MAX_VALUE, 0),
                () -> Doubles.divide(1, -0.0),
                () -> Integers.modulo(meter, BIG, 0L),
                () -> Integers.divide(meter, BIG, 0L),
                () -> Longs.shiftLeft(0, -1),
                () -> Integers.shiftRight(meter, BIG, BIG.negate()))) {
            assertEquals(Kind.RUNTIME, assertThrows(ScriptError.class, wrong).kind());
        }
    }

    @Test
    void unboxedFormsThrowOnOverflow() {
        assertThrows(ArithmeticException.class, () -> Longs.floorDivide(Long.MIN_VALUE, -1));
        assertThrows(ArithmeticException.class, () -> Longs.shiftLeft(1, 63));
        assertEquals(Long.MIN_VALUE, Longs.shiftLeft(-1, 63));
    }

    @Test
    void trivialBasesTakeAnyCount() {
        assertEquals(-1L, Integers.power(meter, -1L, BIG.add(BigInteger.ONE)));
        assertEquals(0L, Integers.power(meter, 0L, BIG));
        assertEquals(0L, Integers.shiftLeft(meter, 0L, BIG));
        assertEquals(-1L, Integers.shiftRight(meter, BIG.negate(), BIG));
        assertEquals(0, meter.steps());
    }

    @Test
    void nanIsUnordered() {
        for (Number other : List.<Number>of(1L, BIG, 1.0, Double.NaN)) {
            assertTrue(Double.isNaN(Numbers.compare(meter, other, Double.NaN)));
            assertTrue(Double.isNaN(Numbers.compare(meter, Double.NaN, other)));
        }
    }

    @Test
    void onlySignedAsciiDigitsAreNumerals() {
        assertEquals(7L, Numerals.parse(meter, "+" + "0".repeat(2_000) + "7"));
        for (String text : List.of("", "-", "1_0", " 1", "1.0", "--1", "٣")) {
            assertNull(Numerals.parse(meter, text), text);
        }
    }

    @Test
    void javaNumbersComeInByKind() {
        assertEquals(3L, Numbers.fromJava(new Meter(), (byte) 3));
        assertEquals(10L, Numbers.fromJava(new Meter(), BigInteger.TEN));
        assertEquals(BIG, Numbers.fromJava(new Meter(), BIG));
        assertEquals(0.5, Numbers.fromJava(new Meter(), 0.5f));
        assertEquals(10.0, Numbers.fromJava(new Meter(), BigDecimal.TEN));
        assertNull(Numbers.fromJava(new Meter(), new AtomicLong()));
    }

    @Test
    void absurdResultsAreRefusedWithoutAnyLimit() {
        for (Executable absurd : List.<Executable>of(
                () -> Integers.power(meter, 3L, BIG),
                () -> Integers.power(meter, 2L, 1L << 32),
                () -> Integers.shiftLeft(meter, 1L, BIG))) {
            assertEquals(Kind.LIMIT, assertThrows(ScriptError.class, absurd).kind());
        }
    }

    @Test
    void lengthyWorkIsChargedFirst() {
        Quota quota = new Quota(10_000_000, Quota.UNLIMITED, 1, Quota.UNLIMITED, Quota.UNLIMITED, Quota.UNLIMITED);
        for (Consumer<Meter> work : longWork()) {
            assertEquals(
                    Kind.LIMIT,
                    assertThrows(ScriptError.class, () -> work.accept(new Meter(quota)))
                            .kind());
        }
    }

    @Test
    void lengthyWorkCanBeCancelledMidway() {
        List<Consumer<Meter>> works = new ArrayList<>(longWork());
        for (String character : List.of("7", "0", " ")) {
            works.add(meter -> NumeralReader.anyFloat(meter, Text.of(character.repeat(2_000_000)), " "));
        }
        for (Consumer<Meter> work : works) {
            Meter cancelling = new Meter() {
                private int checkpoints;

                @Override
                public void checkCancellation() {
                    if (++checkpoints > 20) {
                        throw new ScriptError(Kind.CANCELLED, Message.of("cancelled"), null);
                    }
                }
            };
            assertEquals(
                    Kind.CANCELLED,
                    assertThrows(ScriptError.class, () -> work.accept(cancelling))
                            .kind());
        }
    }

    private static List<Consumer<Meter>> longWork() {
        return List.of(
                meter -> Integers.multiply(meter, HUGE, HUGE),
                meter -> Integers.floorDivide(meter, HUGE, HUGE.shiftRight(20_000_000)),
                meter -> Integers.power(meter, 3L, 20_000_000L),
                meter -> Numerals.format(meter, HUGE),
                meter -> Numerals.parse(meter, "7".repeat(10_000_000)));
    }
}
