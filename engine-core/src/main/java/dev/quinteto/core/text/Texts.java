package dev.quinteto.core.text;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;

/** The operations that a typed language applies to texts directly. A character is its code point, as an integer. */
public final class Texts {
    private Texts() {}

    @Op
    public static Text concat(Meter meter, Text left, Text right) {
        return left.concat(meter, right);
    }

    @Op
    public static Text ofCodePoint(Meter meter, int codePoint) {
        return Text.ofCodePoint(meter, codePoint);
    }

    @Op
    public static Text ofInteger(Meter meter, long value) {
        return Text.ofInteger(meter, value);
    }

    @Op
    public static Text ofFloat(Meter meter, double value) {
        return Text.of(meter, FloatFormat.format(value));
    }

    @Op
    public static long length(Text text) {
        return text.length();
    }

    @Op
    public static long codePointAt(Text text, long index) {
        return text.codePointAt(checkIndex(text, index));
    }

    /** Returns the index if the text has a character there, and otherwise throws a {@link ScriptError}. */
    public static int checkIndex(Text text, long index) {
        if (index < 0 || index >= text.length()) {
            throw outOfRange(text, index);
        }
        return (int) index;
    }

    private static ScriptError outOfRange(Text text, long index) {
        return new ScriptError(
                        text.length() == 1
                                ? "index {0} is out of range for a text of {1} character"
                                : "index {0} is out of range for a text of {1} characters",
                        index,
                        text.length())
                .offByOne(index == text.length());
    }

    @Op
    public static boolean equal(Meter meter, Text left, Text right) {
        return left.contentEquals(meter, right);
    }

    @Op
    public static boolean notEqual(Meter meter, Text left, Text right) {
        return !left.contentEquals(meter, right);
    }

    @Op
    public static boolean less(Meter meter, Text left, Text right) {
        return left.compareTo(meter, right) < 0;
    }

    @Op
    public static boolean lessOrEqual(Meter meter, Text left, Text right) {
        return left.compareTo(meter, right) <= 0;
    }

    @Op
    public static boolean greater(Meter meter, Text left, Text right) {
        return left.compareTo(meter, right) > 0;
    }

    @Op
    public static boolean greaterOrEqual(Meter meter, Text left, Text right) {
        return left.compareTo(meter, right) >= 0;
    }
}
