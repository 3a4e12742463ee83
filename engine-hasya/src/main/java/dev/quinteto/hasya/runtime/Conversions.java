package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Decimals;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.number.NumeralReader;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;
import java.math.BigDecimal;

/** The built-ins {@code entero}, {@code decimal} and {@code cadena}. */
public final class Conversions {
    private static final Message NOT_FOR_ENTERO =
            Message.of("expected a number or a string for 'entero', but found {0}");
    private static final Message NOT_FOR_DECIMAL =
            Message.of("expected a number or a string for 'decimal', but found {0}");

    private static final String BLANKS = " \t\n\r";

    private Conversions() {}

    @Op
    public static Object toInteger(Meter meter, Object value) {
        if (!(value instanceof Text text)) {
            return truncate(meter, Values.number(NOT_FOR_ENTERO, value));
        }
        Number parsed = NumeralReader.integer(meter, text, BLANKS);
        if (parsed == null) {
            throw new ScriptError("expected a whole number for 'entero', but found the string {0}", text.quoted());
        }
        return parsed;
    }

    @Specialization
    public static long toInteger(double value) throws GuardFailure {
        if (Math.abs(value) < 0x1p63) {
            return (long) value;
        }
        throw GuardFailure.retry();
    }

    static Number truncate(Meter meter, Number number) {
        if (number instanceof BigDecimal decimal) {
            return Decimals.truncate(meter, decimal);
        }
        if (!(number instanceof Double real)) {
            return number;
        }
        if (!Double.isFinite(real)) {
            throw new ScriptError("expected a finite number, but found {0}", FloatFormat.format(real));
        }
        return Numbers.truncate(meter, real);
    }

    @Op
    public static Object toFloat(Meter meter, Object value) {
        if (!(value instanceof Text text)) {
            return Numbers.toDouble(meter, Values.number(NOT_FOR_DECIMAL, value));
        }
        Double parsed = NumeralReader.anyFloat(meter, text, BLANKS);
        if (parsed == null) {
            throw new ScriptError("expected a number for 'decimal', but found the string {0}", text.quoted());
        }
        return parsed;
    }

    @Specialization
    public static double toFloat(long value) {
        return (double) value;
    }

    @Op
    public static Text toText(Meter meter, Object value) {
        return Printer.text(meter, value);
    }

    @Specialization
    public static Text toText(Meter meter, long value) {
        return Text.ofInteger(meter, value);
    }
}
