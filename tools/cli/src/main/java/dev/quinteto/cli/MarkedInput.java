package dev.quinteto.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Standard input, which follows a byte-order mark if it has one. It waits for no byte before a script asks. */
final class MarkedInput extends Reader {
    private final InputStream stream;
    private final Charset unmarked;
    private @Nullable Reader decoder;

    MarkedInput(InputStream stream, Charset unmarked) {
        this.stream = stream;
        this.unmarked = unmarked;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        if (decoder == null) {
            InputStream bytes = new BufferedInputStream(stream);
            bytes.mark(3);
            int first = bytes.read();
            if (first < 0) {
                return first;
            }
            decoder = new InputStreamReader(bytes, charset(first, bytes));
        }
        return decoder.read(chars, offset, length);
    }

    private Charset charset(int first, InputStream rest) throws IOException {
        if (first == 0xEF && rest.read() == 0xBB && rest.read() == 0xBF) {
            return UTF_8;
        }
        boolean wide = (first == 0xFF && rest.read() == 0xFE) || (first == 0xFE && rest.read() == 0xFF);
        rest.reset();
        return wide ? UTF_16 : unmarked;
    }

    @Override
    public boolean ready() throws IOException {
        return decoder != null ? decoder.ready() : stream.available() > 0;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
