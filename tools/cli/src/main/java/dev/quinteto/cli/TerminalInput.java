package dev.quinteto.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import org.jline.terminal.Terminal;
import org.jline.utils.NonBlockingReader;

/** What a script reads in the REPL. Unlike a read of standard input, it ends when the thread is interrupted. */
final class TerminalInput extends Reader {
    private static final long POLL_MILLIS = 50;

    private final NonBlockingReader keys;

    TerminalInput(Terminal terminal) {
        this.keys = terminal.reader();
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        int c = NonBlockingReader.READ_EXPIRED;
        try {
            while (c == NonBlockingReader.READ_EXPIRED) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException();
                }
                c = keys.read(POLL_MILLIS);
            }
        } catch (InterruptedIOException e) {
            Thread.currentThread().interrupt();
            throw e;
        }
        if (c < 0) {
            return c;
        }
        chars[offset] = (char) c;
        return 1;
    }

    @Override
    public boolean ready() throws IOException {
        return keys.peek(1) >= 0;
    }

    @Override
    public void close() {}
}
