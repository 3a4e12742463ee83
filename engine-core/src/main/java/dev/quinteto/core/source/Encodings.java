package dev.quinteto.core.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;

/** Detects the encoding of a text file, among the encodings in which common editors save. */
public final class Encodings {
    private Encodings() {}

    /**
     * Decodes as UTF-16 if the bytes start with its byte-order mark, else as UTF-8 if they are valid UTF-8, else as
     * Windows-1252. Drops the mark.
     */
    public static String decode(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return new String(bytes, UTF_16);
        }
        if (start.equals("efbbbf")) {
            return new String(bytes, 3, bytes.length - 3, UTF_8);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return decodeLegacy(bytes);
        }
    }

    /**
     * Decodes a file that is not valid UTF-8. If most of its non-ASCII characters are valid UTF-8, as after pasting a
     * letter from an old editor, only the stray bytes are read as Windows-1252. Otherwise the whole file is.
     */
    private static String decodeLegacy(byte[] bytes) {
        String legacy = new String(bytes, Charset.forName("windows-1252"));
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer mixed = CharBuffer.allocate(bytes.length);
        CharsetDecoder utf8 = UTF_8.newDecoder();
        int strays = 0;
        while (utf8.decode(rest, mixed, true).isError()) {
            mixed.put(legacy.charAt(rest.position()));
            rest.get();
            strays++;
        }
        String text = mixed.flip().toString();
        long wellFormed = text.codePoints().filter(c -> c > 0x7F).count() - strays;
        return wellFormed > strays ? text : legacy;
    }
}
