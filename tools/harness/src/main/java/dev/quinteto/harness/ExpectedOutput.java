package dev.quinteto.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quinteto.core.source.Encodings;
import dev.quinteto.core.source.Source;
import java.util.Arrays;

/**
 * The content of a {@code .out} file. It is exact, but for what an editor or Git does to a whole file: another
 * encoding, a byte-order mark, or CRLF or CR at the end of every line.
 */
final class ExpectedOutput {
    private final byte[] bytes;
    private final String text;

    ExpectedOutput(byte[] bytes) {
        this.bytes = bytes;
        this.text = Encodings.decode(bytes);
    }

    boolean matches(String output) {
        return Arrays.equals(bytes, output.getBytes(UTF_8))
                || text().equals(hasForeignLineEnds(text) ? Source.withPlainLineEnds(output) : output);
    }

    /** What a script should print. */
    String text() {
        return hasForeignLineEnds(text) ? Source.withPlainLineEnds(text) : text;
    }

    /** Beside a plain LF, a CR is there on purpose. */
    static boolean hasForeignLineEnds(String text) {
        return text.contains("\r") && !text.replace("\r\n", "").contains("\n");
    }
}
