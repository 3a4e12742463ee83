package dev.quinteto.heza.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.number.Numerals;
import dev.quinteto.core.run.Meter;
import dev.quinteto.core.run.Run;
import dev.quinteto.core.run.ScriptError;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.text.Text;
import org.jspecify.annotations.Nullable;

/** How {@code in} turns lines into values. */
public final class Inputs {
    private static final int CHARS_PER_STEP = 16;

    private Inputs() {}

    /** Reads the next line that is not empty: as a number if it spells one, and else as it is. */
    @Op
    public static Object read(Run run, String variable) {
        String line;
        do {
            line = line(run, variable);
        } while (line.isEmpty());
        Number integer = integer(run, line);
        if (integer != null) {
            return integer;
        }
        String trimmed = trim(line);
        return isDecimal(trimmed) ? Double.valueOf(trimmed) : Text.of(run, line);
    }

    /** @param reader the variable or built-in that wants the line */
    static String line(Run run, String reader) {
        String line = run.input().readLine();
        if (line == null) {
            throw new ScriptError("expected a line for " + Messages.quote(reader) + ", but the input has ended");
        }
        return line;
    }

    /** Null unless the text, without the spaces and tabs round it, spells an integer. */
    static @Nullable Number integer(Meter meter, String text) {
        meter.work(text.length() / CHARS_PER_STEP);
        return Numerals.parse(meter, trim(text));
    }

    private static boolean isDecimal(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int point = text.indexOf('.');
        return areDigits(text, start, point) && areDigits(text, point + 1, text.length());
    }

    private static boolean areDigits(String text, int from, int to) {
        int i = from;
        while (i < to && text.charAt(i) >= '0' && text.charAt(i) <= '9') {
            i++;
        }
        return i == to && from < to;
    }

    private static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
