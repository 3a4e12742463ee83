package dev.quinteto.harness;

import dev.quinteto.core.vm.instrument.Coverage;
import java.io.Writer;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Keeps what scripts print, and notes for each piece which statement had started last. */
final class Transcript extends Writer {
    private final Coverage lines;
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Coverage.Counter> origins = new TreeMap<>();

    Transcript(Coverage lines) {
        this.lines = lines;
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        Coverage.Counter statement = lines.latest();
        if (statement != null) {
            origins.put(text.length(), statement);
        }
        text.append(chars, offset, length);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    void clear() {
        text.setLength(0);
        origins.clear();
    }

    String text() {
        return text.toString();
    }

    /** The statements, by the offset of what they printed. */
    NavigableMap<Integer, Coverage.Counter> origins() {
        return new TreeMap<>(origins);
    }
}
