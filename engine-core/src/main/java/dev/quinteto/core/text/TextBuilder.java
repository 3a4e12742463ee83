package dev.quinteto.core.text;

import dev.quinteto.core.limits.Meter;
import java.util.Objects;

/** Builds a text, and charges a meter before each growth of its array. Not thread-safe. */
public final class TextBuilder {
    private static final int FIRST_CAPACITY = 16;

    private final Meter meter;
    private Object array;
    private int length;

    public TextBuilder(Meter meter) {
        this(meter, FIRST_CAPACITY);
    }

    public TextBuilder(Meter meter, int expectedLength) {
        this.meter = meter;
        this.array = BackingArrays.allocate(meter, expectedLength, false);
    }

    /** In code points. */
    public int length() {
        return length;
    }

    public TextBuilder appendCodePoint(int codePoint) {
        ensureCapacity(1, codePoint > BackingArrays.MAX_LATIN1);
        BackingArrays.set(array, length++, codePoint);
        return this;
    }

    public TextBuilder append(String string) {
        int i = 0;
        while (i < string.length()) {
            Text.chargeScanAt(meter, length);
            int codePoint = string.codePointAt(i);
            appendCodePoint(codePoint);
            i += Character.charCount(codePoint);
        }
        return this;
    }

    public TextBuilder append(Text text) {
        return append(text, 0, text.length());
    }

    /** Appends the code points from {@code from} (inclusive) to {@code to} (exclusive). */
    public TextBuilder append(Text text, int from, int to) {
        Objects.checkFromToIndex(from, to, text.length());
        ensureCapacity(to - from, text.isWide());
        BackingArrays.copy(meter, text.array(), text.start() + from, array, length, to - from);
        length += to - from;
        return this;
    }

    private void ensureCapacity(int count, boolean wide) {
        if (count > BackingArrays.capacity(array) - length || (wide && !BackingArrays.isWide(array))) {
            grow((long) length + count, wide || BackingArrays.isWide(array));
        }
    }

    private void grow(long needed, boolean wide) {
        int capacity = BackingArrays.capacity(array);
        Object larger =
                BackingArrays.allocate(meter, needed > capacity ? Math.max(needed, 2L * capacity) : capacity, wide);
        BackingArrays.copy(meter, array, 0, larger, 0, length);
        array = larger;
    }

    /** The text so far, without a copy. Later appends do not change it. */
    public Text toText() {
        return new Text(array, length);
    }

    @Override
    public String toString() {
        return BackingArrays.toString(array, 0, length);
    }
}
