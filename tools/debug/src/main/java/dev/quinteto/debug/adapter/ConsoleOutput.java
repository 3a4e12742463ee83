package dev.quinteto.debug.adapter;

import java.io.Writer;

/** Sends what a script prints as output events: whole lines as they are complete, and the rest when it is flushed. */
final class ConsoleOutput extends Writer {
    private static final int MAX_PENDING = 8_192;

    private final Session session;
    private final String category;
    private final StringBuilder pending = new StringBuilder();

    ConsoleOutput(Session session, String category) {
        this.session = session;
        this.category = category;
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        if (length == 0) {
            return;
        }
        pending.append(chars, offset, length);
        char last = chars[offset + length - 1];
        if (last == '\n' || (pending.length() > MAX_PENDING && !Character.isHighSurrogate(last))) {
            flush();
        }
    }

    @Override
    public void flush() {
        if (!pending.isEmpty()) {
            session.print(category, pending.toString());
            pending.setLength(0);
        }
    }

    @Override
    public void close() {
        flush();
    }
}
