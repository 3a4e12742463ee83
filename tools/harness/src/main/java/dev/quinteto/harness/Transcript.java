package dev.quinteto.harness;

import java.io.Writer;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Keeps what scripts print, and notes for each piece which statement had started last. */
final class Transcript extends Writer {
    private final LineCounters lines;
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, LineCounters.Counter> origins = new TreeMap<>();

    Transcript(LineCounters lines) {
        this.lines = lines;
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        LineCounters.Counter statement = lines.latest();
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
    NavigableMap<Integer, LineCounters.Counter> origins() {
        return new TreeMap<>(origins);
    }
}
