package dev.quinteto.core.host.reflect;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/** Reads the class files of the host's classes, for what reflection cannot tell. */
final class ClassFiles {
    private static final int MAJOR_VERSION_OFFSET = 6;

    private ClassFiles() {}

    /**
     * Shows a class file to a visitor, and tells whether that worked. A class that was made in memory has no file.
     *
     * @param options as for {@link ClassReader#accept}
     */
    static boolean visit(Class<?> type, ClassVisitor visitor, int options) {
        try {
            byte[] bytes = read(type);
            if (bytes == null) {
                return false;
            }
            // ASM refuses a version that is newer than itself, although the parts that are read here are the same.
            bytes[MAJOR_VERSION_OFFSET + 1] = (byte) Math.min(bytes[MAJOR_VERSION_OFFSET + 1] & 0xFF, Opcodes.V17);
            new ClassReader(bytes).accept(visitor, options);
            return true;
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return false;
        }
    }

    private static byte @Nullable [] read(Class<?> type) throws IOException {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return file == null ? null : file.readAllBytes();
        }
    }
}
