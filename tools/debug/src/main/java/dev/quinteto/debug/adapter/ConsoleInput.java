package dev.quinteto.debug.adapter;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;

/** The lines that the user types in the editor's console, as a script's input. */
final class ConsoleInput extends Reader {
    /** The line that stands for the end of the input, since a console has no key for that. */
    private static final String END = "^D";

    private final Session session;
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private CharBuffer unread = CharBuffer.allocate(0);
    private boolean hasExplained;
    private boolean hasEnded;

    ConsoleInput(Session session) {
        this.session = session;
    }

    void add(String line) {
        lines.add(line);
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        if (!unread.hasRemaining() && !hasEnded) {
            String line = nextLine();
            hasEnded = line.equals(END);
            unread = CharBuffer.wrap(line + "\n");
        }
        if (hasEnded) {
            return -1;
        }
        int count = Math.min(length, unread.remaining());
        unread.get(chars, offset, count);
        return count;
    }

    private String nextLine() throws InterruptedIOException {
        if (!hasExplained && lines.isEmpty()) {
            hasExplained = true;
            session.print(
                    OutputEventArgumentsCategory.CONSOLE,
                    "The script is waiting for input. Type a line in this console, or " + END + " to end the input.\n");
        }
        try {
            return lines.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    @Override
    public void close() {}
}
