package dev.quinteto.shrinker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;

/** Writes a zip file. The JDK's writer cannot take content that is deflated already. */
final class JarWriter {
    private static final short VERSION = 20;
    private static final short NAMES_IN_UTF_8 = 1 << 11;
    private static final int FIRST_YEAR = 1980;

    private final ByteArrayOutputStream files = new ByteArrayOutputStream();
    private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
    private final LocalDateTime time;
    private short count;

    /** @param time that of every file */
    JarWriter(LocalDateTime time) {
        this.time = time;
    }

    /** Adds a file whose content is the parts in a row. */
    void add(String path, List<byte[]> parts) {
        byte[] name = path.getBytes(UTF_8);
        byte[] deflated = Compression.smallest(parts);
        CRC32 checksum = new CRC32();
        parts.forEach(checksum::update);
        byte[] description = header(26)
                .putShort(VERSION)
                .putShort(NAMES_IN_UTF_8)
                .putShort((short) ZipEntry.DEFLATED)
                .putInt(dosTime())
                .putInt((int) checksum.getValue())
                .putInt(deflated.length)
                .putInt(parts.stream().mapToInt(part -> part.length).sum())
                .putShort((short) name.length)
                .array();

        directory.writeBytes(header(ZipEntry.CENHDR)
                .putInt((int) ZipEntry.CENSIG)
                .putShort(VERSION)
                .put(description)
                .putInt(ZipEntry.CENOFF, files.size())
                .array());
        directory.writeBytes(name);
        files.writeBytes(header(ZipEntry.LOCHDR)
                .putInt((int) ZipEntry.LOCSIG)
                .put(description)
                .array());
        files.writeBytes(name);
        files.writeBytes(deflated);
        count++;
    }

    byte[] finish() {
        byte[] end = header(ZipEntry.ENDHDR)
                .putInt((int) ZipEntry.ENDSIG)
                .putShort(ZipEntry.ENDSUB, count)
                .putShort(ZipEntry.ENDTOT, count)
                .putInt(ZipEntry.ENDSIZ, directory.size())
                .putInt(ZipEntry.ENDOFF, files.size())
                .array();
        files.writeBytes(directory.toByteArray());
        files.writeBytes(end);
        return files.toByteArray();
    }

    /** A field that is not put stays zero. */
    private static ByteBuffer header(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private int dosTime() {
        int day = (time.getYear() - FIRST_YEAR) << 9 | time.getMonthValue() << 5 | time.getDayOfMonth();
        return day << 16 | time.getHour() << 11 | time.getMinute() << 5 | time.getSecond() / 2;
    }
}
