package dev.quinteto.core.source;

import dev.quinteto.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A script's name and text. The text has no byte-order mark and its lines end in LF, however it was saved. A
 * <em>position</em>, everywhere in the engines, is an offset into that text.
 */
public final class Source {
    public static final String UNNAMED = "<script>";
    /** The largest size of a script: the bytes of a file, or the bytes of a string in UTF-8. */
    public static final int MAX_BYTES = 16 << 20;

    public static final int NO_POSITION = -1;

    /** A diagnostic quotes at most this much of its line, so that no exception keeps a huge one-line script alive. */
    private static final int MAX_QUOTED_LINE = 2_000;

    private final String name;
    private final String text;
    private final boolean tooLong;
    private volatile int @Nullable [] lineStarts;

    public Source(String name, String text) {
        this(name, text, isTooLong(text));
    }

    private Source(String name, String text, boolean tooLong) {
        this.name = name;
        this.text = tooLong ? "" : withPlainLineEnds(text.startsWith("\uFEFF") ? text.substring(1) : text);
        this.tooLong = tooLong;
    }

    /** Reads a file in any of the {@link Encodings}. Reading stops one byte past {@link #MAX_BYTES}. */
    public static Source read(String name, InputStream file) throws IOException {
        byte[] bytes = file.readNBytes(MAX_BYTES + 1);
        boolean tooLong = bytes.length > MAX_BYTES;
        return new Source(name, tooLong ? "" : Encodings.decode(bytes), tooLong);
    }

    private static boolean isTooLong(String text) {
        int bytes = text.length();
        // No char takes more than three bytes, so most texts need no counting.
        if (bytes > MAX_BYTES / 3) {
            for (int i = 0; i < text.length() && bytes <= MAX_BYTES; i++) {
                char c = text.charAt(i);
                bytes += c < 0x80 ? 0 : c < 0x800 || Character.isSurrogate(c) ? 1 : 2;
            }
        }
        return bytes > MAX_BYTES;
    }

    /** Tells whether the source was over {@link #MAX_BYTES}, in which case its text has been dropped. */
    public boolean isTooLong() {
        return tooLong;
    }

    public static String withPlainLineEnds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The line of a position, counted from 1. */
    public int line(int position) {
        int found = Arrays.binarySearch(lineStarts(), position);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column of a position, counted in code points from 1. */
    public int column(int position) {
        return text.codePointCount(lineStarts()[line(position) - 1], position) + 1;
    }

    public Diagnostic diagnostic(int position, String message) {
        if (position == NO_POSITION) {
            return new Diagnostic(name, -1, -1, Messages.oneLine(message), "");
        }
        int line = line(position);
        int[] starts = lineStarts();
        int start = starts[line - 1];
        int end = line < starts.length ? starts[line] - 1 : text.length();
        String quoted = text.substring(start, Math.min(end, start + MAX_QUOTED_LINE));
        return new Diagnostic(name, line, column(position), Messages.oneLine(message), quoted);
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = new int[16];
            int count = 1;
            for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, count * 2);
                }
                starts[count++] = end + 1;
            }
            starts = Arrays.copyOf(starts, count);
            lineStarts = starts;
        }
        return starts;
    }
}
