package dev.quinteto.enderlang.runtime;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.COMPASS;
import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.MAP;
import static dev.quinteto.enderlang.runtime.Types.PUMPKIN;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;
import static dev.quinteto.enderlang.runtime.Types.SPIDEREYE;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.StaticType;
import org.jspecify.annotations.Nullable;

/** Reads a value that is no container from a text, for {@code smithing_table} and {@code villager_request}. */
public final class TextParser {
    private static final int CHARS_PER_STEP = 4;

    private final String text;
    private int position;

    private TextParser(String text) {
        this.text = text;
    }

    static Object parse(Meter meter, Text text, StaticType type) {
        if (type == TEXT || type == MAP) {
            return text;
        }
        meter.work(1 + text.length() / CHARS_PER_STEP);
        Object value = type == BOOK ? book(text) : new TextParser(text.toString()).whole(type);
        if (value == null) {
            throw new ScriptError(
                    "expected a text that reads as {0}, but found {1}", type, Messages.quote(text.toString()));
        }
        return type == SPIDEREYE ? (Object) Casts.toSpidereye((Double) value) : value;
    }

    /** Reads a pumpkin from a number's spelling; null if that has an exponent. */
    public static @Nullable Object pumpkin(String spelling) {
        return new TextParser(spelling).whole(PUMPKIN);
    }

    private static @Nullable Object book(Text text) {
        return text.length() == 1 ? Long.valueOf(text.codePointAt(0)) : null;
    }

    private @Nullable Object whole(StaticType type) {
        skipAny(" \t\r\n");
        Object value;
        if (type == EMERALD) {
            value = emerald();
        } else if (type == REDSTONE_TORCH) {
            value = torch();
        } else if (type == COMPASS) {
            value = compass();
        } else {
            value = type == PUMPKIN ? measurement() : goldNugget();
        }
        skipAny(" \t\r\n");
        return position == text.length() ? value : null;
    }

    private @Nullable Long emerald() {
        int start = position;
        try {
            return signedDigits() ? Long.valueOf(text.substring(start, position)) : null;
        } catch (NumberFormatException tooLarge) {
            return null;
        }
    }

    private @Nullable Double goldNugget() {
        int start = position;
        boolean sound = signedDigits() && (!match(".") || digits()) && (!(match("e") || match("E")) || signedDigits());
        return sound ? Double.valueOf(text.substring(start, position)) : null;
    }

    private @Nullable Boolean torch() {
        if (match("true") || match("lever_on")) {
            return true;
        }
        return (match("false") || match("lever_off")) ? false : null;
    }

    private @Nullable Pair compass() {
        boolean enclosed = match("(");
        Double x = coordinate();
        Double y = match(",") ? coordinate() : null;
        boolean closed = !enclosed || match(")");
        return x != null && y != null && closed ? new Pair(x, y) : null;
    }

    private @Nullable Double coordinate() {
        skipAny(" \t");
        Double number = goldNugget();
        skipAny(" \t");
        return number;
    }

    private @Nullable Pair measurement() {
        int start = position;
        if (!signedDigits()) {
            return null;
        }
        // The value is an integer, and those have no negative zero.
        double value = Double.parseDouble(text.substring(start, position)) + 0.0;
        if (!match(".")) {
            return new Pair(value, 0);
        }
        int afterPoint = position;
        return digits() ? new Pair(value, Double.parseDouble(text.substring(afterPoint, position))) : null;
    }

    private boolean signedDigits() {
        if (!match("-")) {
            match("+");
        }
        return digits();
    }

    private boolean digits() {
        int start = position;
        skipAny("0123456789");
        return position > start;
    }

    private void skipAny(String characters) {
        while (position < text.length() && characters.indexOf(text.charAt(position)) >= 0) {
            position++;
        }
    }

    private boolean match(String expected) {
        boolean found = text.startsWith(expected, position);
        position += found ? expected.length() : 0;
        return found;
    }
}
