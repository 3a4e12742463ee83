package dev.quinteto.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.quinteto.core.source.PoFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares the messages in a module's classes with that module's Spanish catalog. */
public final class Catalogs {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

    private Catalogs() {}

    /** Checks the module of a class, whose package must hold the {@code es.po} file. */
    public static void assertComplete(Class<?> neighbour) throws IOException, URISyntaxException {
        TemplateScan scan = new TemplateScan();
        classesBeside(neighbour).forEach(scan::add);
        assertFalse(scan.templates().isEmpty(), "the module has no messages");
        List<String> faults = new ArrayList<>(scan.faults());
        try (InputStream file = neighbour.getResourceAsStream("es.po")) {
            faults.addAll(differences(scan.templates(), file == null ? Map.of() : PoFile.read(file)));
        }
        assertEquals("", String.join("\n", faults), "es.po of " + neighbour.getPackageName());
    }

    /** Says what is wrong with a catalog, whose entries must come in the order of the file. */
    public static List<String> differences(Set<String> templates, Map<String, String> catalog) {
        List<String> faults = new ArrayList<>();
        for (String template : templates) {
            if (!catalog.containsKey(template)) {
                faults.add("no translation: " + template);
            }
        }
        String previous = "";
        for (Map.Entry<String, String> entry : catalog.entrySet()) {
            String template = entry.getKey();
            if (!templates.contains(template)) {
                faults.add("no such message: " + template);
            }
            if (!placeholders(template).equals(placeholders(entry.getValue()))) {
                faults.add("the placeholders differ: " + template);
            }
            if (template.compareTo(previous) < 0) {
                faults.add("out of order: " + template);
            }
            previous = template;
        }
        return faults;
    }

    private static Set<String> placeholders(String text) {
        return PLACEHOLDER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static List<String> classesBeside(Class<?> type) throws IOException, URISyntaxException {
        Path location =
                Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (Files.isDirectory(location)) {
            return classesUnder(location);
        }
        try (FileSystem jar = FileSystems.newFileSystem(location)) {
            return classesUnder(jar.getPath("/"));
        }
    }

    private static List<String> classesUnder(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve("dev"))) {
            return files.map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.substring(0, name.length() - ".class".length()))
                    .toList();
        }
    }
}
