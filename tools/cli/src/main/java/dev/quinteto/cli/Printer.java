package dev.quinteto.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Standard output or standard error. */
final class Printer extends Writer {
    private final Writer buffer;
    private final boolean watched;
    private final @Nullable Printer predecessor;
    private boolean inMidLine;
    private @Nullable IOException failure;

    /**
     * @param watched whether each write must show at once
     * @param predecessor what has been written there is to show before whatever is written here
     */
    Printer(OutputStream stream, Charset charset, boolean watched, @Nullable Printer predecessor) {
        this.buffer = new BufferedWriter(new OutputStreamWriter(stream, charset));
        this.watched = watched;
        this.predecessor = predecessor;
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        if (predecessor != null && predecessor.failure == null) {
            predecessor.flush();
        }
        try {
            buffer.write(chars, offset, length);
        } catch (IOException e) {
            throw remember(e);
        }
        inMidLine = length > 0 ? chars[offset + length - 1] != '\n' : inMidLine;
        if (watched) {
            flush();
        }
    }

    @Override
    public void flush() throws IOException {
        try {
            buffer.flush();
        } catch (IOException e) {
            throw remember(e);
        }
    }

    @Override
    public void close() throws IOException {
        flush();
    }

    /** Ends the line, unless it has just begun. */
    void endLine() throws IOException {
        if (inMidLine) {
            write('\n');
        }
    }

    /** Why writing has failed, if it has. */
    @Nullable
    IOException failure() {
        return failure;
    }

    private IOException remember(IOException problem) {
        failure = problem;
        return problem;
    }
}
