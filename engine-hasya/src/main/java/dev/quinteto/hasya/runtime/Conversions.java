package dev.quinteto.hasya.runtime;

import dev.quinteto.core.ir.Miss;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Variant;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.number.Numerals;
import dev.quinteto.core.run.Meter;
import dev.quinteto.core.run.ScriptError;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;

/** The built-ins {@code entero}, {@code decimal} and {@code cadena}. */
public final class Conversions {
    private Conversions() {}

    @Op
    public static Object toInteger(Meter meter, Object value) {
        if (!(value instanceof Text text)) {
            return truncate(meter, Values.number("or a string for 'entero'", value));
        }
        Number parsed = Numerals.parse(meter, withoutBlanks(meter, text));
        if (parsed == null) {
            throw unreadable("a whole number for 'entero'", text);
        }
        return parsed;
    }

    @Variant
    public static long toInteger(double value) throws Miss {
        if (Math.abs(value) < 0x1p63) {
            return (long) value;
        }
        throw Miss.retry();
    }

    static Number truncate(Meter meter, Number number) {
        if (!(number instanceof Double real)) {
            return number;
        }
        if (!Double.isFinite(real)) {
            throw new ScriptError("expected a finite number, but found " + FloatFormat.format(real));
        }
        return Numbers.truncate(meter, real);
    }

    @Op
    public static Object toFloat(Meter meter, Object value) {
        if (!(value instanceof Text text)) {
            return Numbers.toDouble(Values.number("or a string for 'decimal'", value));
        }
        String numeral = withoutBlanks(meter, text);
        if (!isNumeral(numeral)) {
            throw unreadable("a number for 'decimal'", text);
        }
        return Double.parseDouble(numeral);
    }

    @Variant
    public static double toFloat(long value) {
        return (double) value;
    }

    @Op
    public static Text toText(Meter meter, Object value) {
        return Printer.text(meter, value);
    }

    @Variant
    public static Text toText(Meter meter, long value) {
        return Text.ofInteger(meter, value);
    }

    private static String withoutBlanks(Meter meter, Text text) {
        int start = 0;
        int end = text.length();
        meter.work(end);
        while (start < end && TextMethods.isBlank(text.codePointAt(start))) {
            start++;
        }
        while (start < end && TextMethods.isBlank(text.codePointAt(end - 1))) {
            end--;
        }
        return text.slice(meter, start, end).toString();
    }

    // [ sign ] ( digits [ "." digits ] | "." digits ) [ ( "e" | "E" ) [ sign ] digits ]
    private static boolean isNumeral(String text) {
        int start = skipSign(text, 0);
        int at = skipDigits(text, start);
        if (text.startsWith(".", at)) {
            start = at + 1;
            at = skipDigits(text, start);
        }
        if (at > start && (text.startsWith("e", at) || text.startsWith("E", at))) {
            start = skipSign(text, at + 1);
            at = skipDigits(text, start);
        }
        return at > start && at == text.length();
    }

    private static int skipSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && TextMethods.isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static ScriptError unreadable(String what, Text text) {
        return new ScriptError("expected " + what + ", but found the string " + Messages.quote(text.toString()));
    }
}
