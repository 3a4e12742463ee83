package dev.quinteto.core.vm.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.Reader;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * The JVM's standard streams as UTF-8 text. Each call uses the current {@code System.in}, {@code out} or {@code err},
 * so the host can redirect them at any time. Nothing is buffered, so an engine stays small and never takes input that
 * its script does not consume.
 */
public final class StandardStreams {
    private StandardStreams() {}

    public static Reader input() {
        return new StandardReader();
    }

    public static Writer output() {
        return new StandardWriter(false);
    }

    public static Writer errorOutput() {
        return new StandardWriter(true);
    }

    private static final class StandardWriter extends Writer {
        private final boolean errors;

        StandardWriter(boolean errors) {
            this.errors = errors;
        }

        @Override
        public void write(String text) {
            stream().writeBytes(text.getBytes(UTF_8));
        }

        @Override
        public void write(char[] chars, int offset, int length) {
            write(new String(chars, offset, length));
        }

        @Override
        public void flush() {
            stream().flush();
        }

        @Override
        public void close() {
            flush();
        }

        private PrintStream stream() {
            return errors ? System.err : System.out;
        }
    }

    private static final class StandardReader extends Reader {
        private @Nullable Reader decoder;

        @Override
        public int read(char[] chars, int offset, int length) throws IOException {
            if (decoder == null) {
                decoder = new InputStreamReader(new OneByteAtATime(), UTF_8);
            }
            return decoder.read(chars, offset, length);
        }

        @Override
        public void close() {
            decoder = null;
        }
    }

    private static final class OneByteAtATime extends InputStream {
        @Override
        public int read() throws IOException {
            return System.in.read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return System.in.read(bytes, offset, Math.min(length, 1));
        }
    }
}
