package dev.quinteto.heza.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.text.TextBuilder;

/** The built-ins and methods that work on text forms. */
public final class TextBuiltIns {
    private static final String VOWELS = "aeiouáéíóúüAEIOUÁÉÍÓÚÜ";
    private static final String DIGITS = "0123456789";

    private TextBuiltIns() {}

    /** Of a number, only the digits count. */
    @Op
    public static long size(Meter meter, Object value) {
        Text text = Printer.text(meter, value);
        return Values.isNumber(value) && !(value instanceof Boolean) ? digitsIn(meter, text) : text.length();
    }

    private static long digitsIn(Meter meter, Text text) {
        text.chargeScan(meter);
        long digits = 0;
        for (int i = 0; i < text.length(); i++) {
            Bulk.pollPeriodically(meter, i);
            digits += DIGITS.indexOf(text.codePointAt(i)) < 0 ? 0 : 1;
        }
        return digits;
    }

    @Op
    public static Text toUpperCase(Meter meter, Text text) {
        return text.toUpperCase(meter);
    }

    @Op
    public static Text toLowerCase(Meter meter, Text text) {
        return text.toLowerCase(meter);
    }

    @Op
    public static Text vowels(Meter meter, Text text) {
        TextBuilder vowels = new TextBuilder(meter);
        for (int i = 0; i < text.length(); i++) {
            meter.step();
            if (VOWELS.indexOf(text.codePointAt(i)) >= 0) {
                vowels.appendCodePoint(text.codePointAt(i));
            }
        }
        return vowels.toText();
    }

    @Op
    public static Text repeat(Meter meter, Text text, Number count) {
        return text.repeat(meter, Integers.clamp(count));
    }

    /** {@code Equals}, which despite its name counts. */
    @Op
    public static long occurrences(Meter meter, Text text, Text pattern) {
        return text.count(meter, pattern);
    }

    @Op
    public static Text reverse(Meter meter, Text text) {
        return text.reverse(meter);
    }
}
