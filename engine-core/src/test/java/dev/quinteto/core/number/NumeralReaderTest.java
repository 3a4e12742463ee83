package dev.quinteto.core.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.text.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class NumeralReaderTest {
    private final Meter meter = new Meter();

    private Double read(String text) {
        return NumeralReader.anyFloat(meter, Text.of(text), " ");
    }

    @Property(tries = 300, seed = "5", shrinking = ShrinkingMode.OFF)
    void aFloatIsTheNearestDoubleEvenIfItsLastDigitDecides(@ForAll Random random) {
        double below = Math.scalb(random.nextDouble(), random.nextInt(2_100) - 1_080);
        BigDecimal halfway = new BigDecimal(below).add(new BigDecimal(Math.ulp(below)).multiply(new BigDecimal("0.5")));
        BigDecimal nudge = BigDecimal.ONE.movePointLeft(1_100 + random.nextInt(900));
        for (BigDecimal value : List.of(halfway, halfway.add(nudge), halfway.subtract(nudge))) {
            double nearest = value.compareTo(halfway) < 0 ? below : Math.nextUp(below);
            if (value.compareTo(halfway) == 0 && Double.doubleToLongBits(below) % 2 == 0) {
                nearest = below;
            }
            assertEquals(nearest, read(value.toString()));
            assertEquals(-nearest, read(" -00" + value.toPlainString() + " "));
        }
    }

    @Test
    void anExponentCanMakeUpForAnyNumberOfZeros() {
        String zeros = "0".repeat(50_000);
        assertEquals(1.0, read("1" + zeros + "e-" + zeros + "50000"));
        assertEquals(0.25, read("." + zeros + "25E+50000"));
        assertEquals(Double.POSITIVE_INFINITY, read("1e" + "9".repeat(50)));
        assertEquals(0.0, read("1e-" + "9".repeat(50)));
        assertEquals(-0.0, read("-0.0e" + "9".repeat(50)));
    }

    @Test
    void aPlainFloatHasDigitsOnBothSidesAndNoExponent() {
        assertEquals(1.5, NumeralReader.plainFloat(meter, Text.of("+1.5"), ""));
        for (String text : List.of("", "1", ".5", "5.", "1.5e3", "+-1.5", "1.5 ")) {
            assertNull(NumeralReader.plainFloat(meter, Text.of(text), ""), text);
        }
    }
}
