package dev.quinteto.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;

/** The scripts among this module's resources. */
final class Scripts {
    private Scripts() {}

    static boolean exists(String path) {
        return Scripts.class.getResource(path) != null;
    }

    static String read(String path) throws IOException {
        try (InputStream in = requireNonNull(Scripts.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
