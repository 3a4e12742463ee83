package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.text.TextBuilder;
import dev.quinteto.core.text.Texts;
import java.util.List;

/** The built-in methods of books and texts, and the storing of a character. */
public final class Books {
    public static final List<String> METHODS =
            List.of("toCode", "toUpper", "toLower", "isLetter", "isUpper", "isLower", "isDigit", "isSpace");

    private Books() {}

    @Op
    public static long toUpper(int book) {
        return Character.toUpperCase(book);
    }

    @Op
    public static long toLower(int book) {
        return Character.toLowerCase(book);
    }

    /** Maps each code point to one other, so unlike {@link Text#toUpperCase} it keeps the length. */
    @Op
    public static Text mapCase(Meter meter, Text text, boolean upper) {
        TextBuilder mapped = new TextBuilder(meter, text.length());
        for (int i = 0; i < text.length(); i++) {
            meter.step();
            int book = text.codePointAt(i);
            mapped.appendCodePoint(upper ? Character.toUpperCase(book) : Character.toLowerCase(book));
        }
        return mapped.toText();
    }

    @Op
    public static boolean isLetter(int book) {
        return Character.isLetter(book);
    }

    @Op
    public static boolean isUpper(int book) {
        return Character.getType(book) == Character.UPPERCASE_LETTER;
    }

    @Op
    public static boolean isLower(int book) {
        return Character.getType(book) == Character.LOWERCASE_LETTER;
    }

    @Op
    public static boolean isDigit(int book) {
        return book >= '0' && book <= '9';
    }

    @Op
    public static boolean isSpace(int book) {
        return book == ' ' || book == '\t' || book == '\n' || book == '\r';
    }

    @Op
    public static Text replaceAt(Meter meter, Text text, long index, int book) {
        return text.withCodePointAt(meter, Texts.checkIndex(text, index), book);
    }
}
