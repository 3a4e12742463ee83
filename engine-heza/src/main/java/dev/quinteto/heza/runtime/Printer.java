package dev.quinteto.heza.runtime;

import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Decimals;
import dev.quinteto.core.number.Numerals;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.run.Run;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The text form of a value: what {@code out} writes, and what histories and the text built-ins work on. */
public final class Printer {
    private Printer() {}

    @Op
    public static void print(Run run, Object value) {
        run.output().print(string(run, value));
    }

    @Op
    public static Text text(Meter meter, Object value) {
        if (value instanceof Text text) {
            return text.plain();
        }
        return value instanceof Long integer ? Text.ofInteger(meter, integer) : Text.of(meter, string(meter, value));
    }

    @Specialization
    public static Text text(Meter meter, long value) {
        return Text.ofInteger(meter, value);
    }

    private static String string(Meter meter, Object value) {
        if (value instanceof Text || value instanceof Long || value instanceof Boolean) {
            return value.toString();
        }
        if (value instanceof Double decimal) {
            return FloatFormat.format(decimal);
        }
        if (value instanceof BigDecimal exact) {
            return Decimals.format(meter, exact);
        }
        if (value instanceof BigInteger integer) {
            return Numerals.format(meter, integer);
        }
        return value == Nil.VALUE ? "None" : HostObjects.text(meter, value);
    }
}
