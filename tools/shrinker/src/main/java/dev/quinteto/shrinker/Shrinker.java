package dev.quinteto.shrinker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * Makes the jar of a module smaller, in place. No instruction changes, nor the name of a class or a method, nor what
 * another module needs to compile against the exported packages.
 *
 * <p>ProGuard would need the JDK's {@code jmods} folder, which not every JDK 25 has, and dates each entry by the clock.
 */
public final class Shrinker {
    private static final String MODULE = "module-info.class";

    private Shrinker() {}

    /** Takes the path of the jar as its argument. */
    public static void main(String[] arguments) throws IOException {
        Path jar = Path.of(arguments[0]);
        Map<ZipEntry, byte[]> files = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            // Maven leaves a jar that is up to date as it is, and only a shrunk one has no folders.
            if (zip.stream().noneMatch(ZipEntry::isDirectory)) {
                return;
            }
            for (ZipEntry entry : zip.stream().filter(Shrinker::isNeeded).toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    files.put(entry, in.readAllBytes());
                }
            }
        }
        Files.write(jar, shrink(files));
    }

    private static boolean isNeeded(ZipEntry entry) {
        return !entry.isDirectory() && !entry.getName().startsWith("META-INF/maven/");
    }

    private static byte[] shrink(Map<ZipEntry, byte[]> files) {
        Map<String, ClassNode> classes = new LinkedHashMap<>();
        files.forEach((entry, bytes) -> {
            if (entry.getName().endsWith(".class")) {
                ClassNode type = new ClassNode();
                new ClassReader(bytes).accept(type, 0);
                classes.put(entry.getName(), type);
            }
        });
        List<String> exported = new ArrayList<>();
        requireNonNull(classes.remove(MODULE), MODULE).module.exports.forEach(export -> exported.add(export.packaze));

        for (ClassNode type : classes.values()) {
            Metadata.strip(type, exported.contains(type.name.substring(0, type.name.lastIndexOf('/'))));
        }
        JarWriter jar = new JarWriter();
        files.forEach((entry, bytes) -> {
            ClassNode type = classes.get(entry.getName());
            jar.add(entry, type == null ? List.of(bytes) : ClassLayout.parts(type));
        });
        return jar.finish();
    }
}
