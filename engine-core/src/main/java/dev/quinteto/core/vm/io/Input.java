package dev.quinteto.core.vm.io;

import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.WeakIdentityMap;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * A run's input. This class takes no more from the reader than the script consumes, so the rest is there for the next
 * script or the host. The output is flushed before each read, so that a prompt shows first. Each character read costs a
 * step.
 */
public final class Input {
    /** What {@link #read} and {@link #peek} give at the end of the input. */
    public static final int END = -1;

    private static final int NONE = -2;
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private final Run run;
    private final Reader reader;
    private final Lookahead lookahead;

    /**
     * What has been taken from a reader but not yet consumed by a script. The engine keeps this state for each reader, so
     * that the next run continues where this run stopped.
     */
    private static final class Lookahead {
        /** The code point that was peeked from a reader without {@code mark} support. */
        int codePoint = NONE;

        /** The char, or {@link #END}, that such a reader gave in place of the second half of a surrogate pair. */
        int afterLoneSurrogate = NONE;

        /** Whether the last line ended in CR, so that the LF of a CRLF may still follow. */
        boolean afterCarriageReturn;
    }

    private static final class Lookaheads {
        final WeakIdentityMap<Reader, Lookahead> byReader = new WeakIdentityMap<>();
    }

    public Input(Run run, @Nullable Reader reader) {
        this.run = run;
        this.reader = reader == null ? Reader.nullReader() : reader;
        this.lookahead = run.runner
                .service(Lookaheads.class, Lookaheads::new)
                .byReader
                .putIfAbsent(this.reader, new Lookahead());
    }

    /** The next line without its LF, CRLF or CR; null at the end of the input. Memory is charged as the line grows. */
    public @Nullable String readLine() {
        StringBuilder line = new StringBuilder();
        while (!skipLineEnd()) {
            int c = read();
            if (c == END) {
                return line.isEmpty() ? null : line.toString();
            }
            run.allocate(2L * Character.BYTES);
            line.appendCodePoint(c);
        }
        return line.toString();
    }

    /** Consumes one LF, CRLF or CR if a line end comes next, and tells whether there was a line end. */
    public boolean skipLineEnd() {
        int c = peek();
        if (c != '\n' && c != '\r') {
            return false;
        }
        read();
        // Waiting to see whether an LF follows would hang on a terminal that sends CR alone.
        lookahead.afterCarriageReturn = c == '\r';
        if (lookahead.afterCarriageReturn && canLookAhead()) {
            peek();
        }
        return true;
    }

    /** Consumes and returns the next code point. */
    public int read() {
        run.step();
        int c = next();
        if (c == '\n') {
            run.pollSafepoint();
        }
        return c;
    }

    /** Returns the next code point without consuming it. */
    public int peek() {
        if (lookahead.codePoint != NONE || lookahead.afterCarriageReturn || !reader.markSupported()) {
            return peekIntoLookahead();
        }
        run.flush();
        try {
            reader.mark(2);
            int first = reader.read();
            int c = Character.isHighSurrogate((char) first) ? combine(first, reader.read()) : first;
            reader.reset();
            return c;
        } catch (IOException | RuntimeException e) {
            throw Failures.of(run, e);
        }
    }

    private int peekIntoLookahead() {
        if (lookahead.afterCarriageReturn && reader.markSupported()) {
            lookahead.afterCarriageReturn = false;
            if (peek() == '\n') {
                next();
            }
            return peek();
        }
        int c = next();
        lookahead.codePoint = c;
        return c;
    }

    private int next() {
        int c = lookahead.codePoint;
        lookahead.codePoint = NONE;
        if (c != NONE) {
            return c;
        }
        run.flush();
        try {
            c = readCodePoint();
            boolean restOfLineEnd = lookahead.afterCarriageReturn && c == '\n';
            lookahead.afterCarriageReturn = false;
            return restOfLineEnd ? readCodePoint() : c;
        } catch (IOException | RuntimeException e) {
            throw Failures.of(run, e);
        }
    }

    /** A high surrogate that has no partner gives U+FFFD, and the char after that surrogate stays unread. */
    private int readCodePoint() throws IOException {
        int first = lookahead.afterLoneSurrogate != NONE ? lookahead.afterLoneSurrogate : reader.read();
        lookahead.afterLoneSurrogate = NONE;
        if (!Character.isHighSurrogate((char) first)) {
            return first;
        }
        if (reader.markSupported()) {
            reader.mark(1);
        }
        int second = reader.read();
        if (!Character.isLowSurrogate((char) second)) {
            if (reader.markSupported()) {
                reader.reset();
            } else {
                lookahead.afterLoneSurrogate = second;
            }
        }
        return combine(first, second);
    }

    private static int combine(int highSurrogate, int next) {
        return Character.isLowSurrogate((char) next)
                ? Character.toCodePoint((char) highSurrogate, (char) next)
                : REPLACEMENT_CHARACTER;
    }

    private boolean canLookAhead() {
        try {
            return reader.markSupported() && reader.ready();
        } catch (IOException e) {
            throw Failures.of(run, e);
        }
    }
}
