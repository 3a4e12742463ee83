package dev.quinteto.core.text;

import dev.quinteto.core.limits.Meter;
import java.util.Objects;

/** Builds a text, and charges a meter before it grows. For one thread. */
public final class TextBuilder {
    private static final int FIRST_CAPACITY = 16;

    private final Meter meter;
    private Object units;
    private int length;

    public TextBuilder(Meter meter) {
        this(meter, FIRST_CAPACITY);
    }

    public TextBuilder(Meter meter, int expectedLength) {
        this.meter = meter;
        this.units = Units.allocate(meter, expectedLength, false);
    }

    /** In code points. */
    public int length() {
        return length;
    }

    public TextBuilder appendCodePoint(int codePoint) {
        makeRoom(1, codePoint > Units.MAX_NARROW);
        Units.set(units, length++, codePoint);
        return this;
    }

    public TextBuilder append(String string) {
        int i = 0;
        while (i < string.length()) {
            Text.chargeVisit(meter, length);
            int codePoint = string.codePointAt(i);
            appendCodePoint(codePoint);
            i += Character.charCount(codePoint);
        }
        return this;
    }

    public TextBuilder append(Text text) {
        return append(text, 0, text.length());
    }

    /** Appends the code points from one index up to, but without, another. */
    public TextBuilder append(Text text, int from, int to) {
        Objects.checkFromToIndex(from, to, text.length());
        makeRoom(to - from, text.isWide());
        Units.copy(meter, text.units(), text.start() + from, units, length, to - from);
        length += to - from;
        return this;
    }

    private void makeRoom(int count, boolean wide) {
        if (count > Units.capacity(units) - length || (wide && !Units.isWide(units))) {
            grow((long) length + count, wide || Units.isWide(units));
        }
    }

    private void grow(long needed, boolean wide) {
        int capacity = Units.capacity(units);
        Object larger = Units.allocate(meter, needed > capacity ? Math.max(needed, 2L * capacity) : capacity, wide);
        Units.copy(meter, units, 0, larger, 0, length);
        units = larger;
    }

    /** The text so far, without a copy. Later appends do not change it. */
    public Text toText() {
        return new Text(units, length);
    }

    @Override
    public String toString() {
        return Units.toString(units, 0, length);
    }
}
