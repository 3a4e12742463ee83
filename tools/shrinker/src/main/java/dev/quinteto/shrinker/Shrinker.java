package dev.quinteto.shrinker;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.ModuleExportNode;

/**
 * Makes the jar of a module smaller, in place. Classes and methods keep their names, and exported packages
 * keep all that another module needs to compile against them.
 *
 * <p>ProGuard would need the JDK's {@code jmods} folder, which not every JDK 25 has, and dates each entry by the clock.
 */
public final class Shrinker {
    private final JarWriter out;
    private final List<String> exported = new ArrayList<>();
    private final Map<String, ClassNode> classes = new TreeMap<>();

    private Shrinker(JarWriter out) {
        this.out = out;
    }

    /** Takes the path of the jar as its argument. */
    public static void main(String[] arguments) throws IOException {
        Path jar = Path.of(arguments[0]);
        Shrinker shrinker;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            // Maven leaves a jar that is up to date as it is, and only a shrunk one has no folders.
            if (zip.stream().noneMatch(ZipEntry::isDirectory)) {
                return;
            }
            ZipEntry manifest = requireNonNull(zip.getEntry(JarFile.MANIFEST_NAME), "manifest");
            shrinker = new Shrinker(new JarWriter(manifest.getTimeLocal()));
            for (ZipEntry entry : zip.stream().filter(Shrinker::isNeeded).toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    shrinker.add(entry.getName(), in.readAllBytes());
                }
            }
        }
        Files.write(jar, shrinker.finish());
    }

    private static boolean isNeeded(ZipEntry entry) {
        return !entry.isDirectory() && !entry.getName().startsWith("META-INF/maven/");
    }

    private void add(String name, byte[] bytes) {
        if (name.endsWith(".class")) {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, ClassReader.SKIP_DEBUG);
            if (type.module == null) {
                classes.put(type.name, type);
                return;
            }
            for (ModuleExportNode export : type.module.exports) {
                exported.add(export.packaze);
            }
        }
        out.add(name, List.of(bytes));
    }

    private byte[] finish() throws IOException {
        EnumSwitches.inline(classes);
        Map<String, List<ClassNode>> packages =
                classes.values().stream().collect(groupingBy(Shrinker::packageOf, TreeMap::new, toList()));
        for (Map.Entry<String, List<ClassNode>> each : packages.entrySet()) {
            if (audienceOf(each.getKey()) == Audience.NONE) {
                Records.shareMethods(each.getKey(), each.getValue()).ifPresent(base -> classes.put(base.name, base));
            }
        }
        UnusedMethods unused = new UnusedMethods(classes.values());
        for (ClassNode type : classes.values()) {
            unused.dropFrom(type, audienceOf(type));
            Metadata.strip(type, audienceOf(type));
        }
        Nests.prune(classes.values());
        FieldNames names = new FieldNames(classes);
        classes.forEach((name, type) -> out.add(name + ".class", ClassLayout.parts(names.applyTo(type))));
        return out.finish();
    }

    private static String packageOf(ClassNode type) {
        return type.name.substring(0, type.name.lastIndexOf('/'));
    }

    private Audience audienceOf(ClassNode type) {
        Audience audience = audienceOf(packageOf(type));
        return audience == Audience.COMPILERS && !isVisible(type) ? Audience.REFLECTION : audience;
    }

    /** Tells whether a class is public, or passes its members on to one that is. */
    private boolean isVisible(ClassNode type) {
        return Metadata.isPublicOrProtected(type.access)
                || classes.values().stream()
                        .filter(other -> other.superName.equals(type.name) || other.interfaces.contains(type.name))
                        .anyMatch(this::isVisible);
    }

    private Audience audienceOf(String packageName) {
        if (exported.contains(packageName)) {
            return Audience.COMPILERS;
        }
        return packageName.endsWith("/runtime") ? Audience.REFLECTION : Audience.NONE;
    }
}
