package dev.quinteto.core.vm.io;

import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.WeakIdentityMap;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * A run's reader. It takes no more than the script consumes, so the rest is there for the next script or the host. The
 * output is flushed before each read, so a prompt shows first. Each character read costs a step.
 */
public final class Input {
    /** What {@link #read} and {@link #peek} give at the end of the input. */
    public static final int END = -1;

    private static final int NONE = -2;

    private final Run run;
    private final Reader reader;
    private final Carry carry;

    /** What has been looked at but not consumed, of a reader that cannot go back. It outlasts the run. */
    private static final class Carry {
        int codePoint = NONE;
        boolean afterCarriageReturn;
    }

    private static final class Carries {
        final WeakIdentityMap<Reader, Carry> byReader = new WeakIdentityMap<>();
    }

    public Input(Run run, @Nullable Reader reader) {
        this.run = run;
        this.reader = reader == null ? Reader.nullReader() : reader;
        this.carry = run.runner.service(Carries.class, Carries::new).byReader.putIfAbsent(this.reader, new Carry());
    }

    /** The next line without its LF, CRLF or CR; null at the end of the input. It is charged as it grows. */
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

    /** Takes one LF, CRLF or CR if it comes next, and tells whether it did. */
    public boolean skipLineEnd() {
        int c = peek();
        if (c != '\n' && c != '\r') {
            return false;
        }
        read();
        // Waiting to see whether an LF follows would hang on a terminal that sends CR alone.
        carry.afterCarriageReturn = c == '\r';
        if (carry.afterCarriageReturn && canLookAhead()) {
            peek();
        }
        return true;
    }

    /** Takes the next code point. */
    public int read() {
        run.step();
        int c = next();
        if (c == '\n') {
            run.pollSafepoint();
        }
        return c;
    }

    /** The next code point, which stays there. */
    public int peek() {
        if (carry.codePoint != NONE || carry.afterCarriageReturn || !reader.markSupported()) {
            return peekIntoCarry();
        }
        run.flush();
        try {
            reader.mark(2);
            int c = fetch();
            reader.reset();
            return c;
        } catch (IOException | RuntimeException e) {
            throw Failures.of(run, e);
        }
    }

    private int peekIntoCarry() {
        if (carry.afterCarriageReturn && reader.markSupported()) {
            carry.afterCarriageReturn = false;
            if (peek() == '\n') {
                next();
            }
            return peek();
        }
        int c = next();
        carry.codePoint = c;
        return c;
    }

    private int next() {
        int c = carry.codePoint;
        carry.codePoint = NONE;
        if (c != NONE) {
            return c;
        }
        run.flush();
        try {
            c = fetch();
            boolean restOfLineEnd = carry.afterCarriageReturn && c == '\n';
            carry.afterCarriageReturn = false;
            return restOfLineEnd ? fetch() : c;
        } catch (IOException | RuntimeException e) {
            throw Failures.of(run, e);
        }
    }

    private int fetch() throws IOException {
        int first = reader.read();
        if (first == END || !Character.isHighSurrogate((char) first)) {
            return first;
        }
        int second = reader.read();
        boolean paired = second != END && Character.isLowSurrogate((char) second);
        return paired ? Character.toCodePoint((char) first, (char) second) : '\uFFFD';
    }

    private boolean canLookAhead() {
        try {
            return reader.markSupported() && reader.ready();
        } catch (IOException e) {
            throw Failures.of(run, e);
        }
    }
}
