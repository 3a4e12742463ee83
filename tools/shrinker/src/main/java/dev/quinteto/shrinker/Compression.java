package dev.quinteto.shrinker;

import java.io.ByteArrayOutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;

/** Deflates a file. A new block has codes of its own, which suit a new kind of content but take room themselves. */
final class Compression {
    private Compression() {}

    /** Tries each choice of the parts that start a block. */
    static byte[] smallest(List<byte[]> parts) {
        return IntStream.range(0, 1 << (parts.size() - 1))
                .mapToObj(breaks -> deflate(parts, breaks))
                .min(Comparator.comparingInt(bytes -> bytes.length))
                .orElseThrow();
    }

    /** @param breaks a bit for each part after which the block ends */
    private static byte[] deflate(List<byte[]> parts, int breaks) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        for (int i = 0; i < parts.size(); i++) {
            deflater.setInput(parts.get(i));
            drain(deflater, out);
            if ((breaks >> i & 1) != 0) {
                // A change of level ends the block, without the five bytes that a flush would add.
                deflater.setLevel(Deflater.BEST_SPEED);
                drain(deflater, out);
                deflater.setLevel(Deflater.BEST_COMPRESSION);
                drain(deflater, out);
            }
        }
        deflater.finish();
        while (!deflater.finished()) {
            drain(deflater, out);
        }
        deflater.end();
        return out.toByteArray();
    }

    private static void drain(Deflater deflater, ByteArrayOutputStream out) {
        byte[] buffer = new byte[1 << 16];
        do {
            out.write(buffer, 0, deflater.deflate(buffer));
        } while (!deflater.needsInput());
    }
}
