package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import dev.quinteto.junit.ScriptFolder;
import dev.quinteto.testing.Way;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** An engine's own tests run before its jar is shrunk. These run on what a host gets. */
class ShippedJarsIT {
    @TestFactory
    Stream<DynamicNode> everyConformanceCasePassesAsBytecode() {
        return Stream.of(Dialect.values())
                .map(dialect -> dynamicContainer(
                        dialect.language(),
                        ScriptFolder.of(Path.of("../engine-" + dialect.language(), "src/test/conformance"))
                                .configure(Way.COMPILE::applyTo)
                                .tests()));
    }

    @Test
    void everyClassIsValidAndThoseOfValuesKnowTheirNames() throws Exception {
        List<String> names = classNames();
        assertTrue(names.size() > 500, names::toString);

        for (String name : names) {
            Class<?> type = Class.forName(name);
            if (!name.matches(".*\\.(syntax|check|lower|compile)\\..*")) {
                assertEquals(name.contains("$"), type.getEnclosingClass() != null, name);
                assertEquals(name.replaceFirst(".*[.$]\\d*", ""), type.getSimpleName());
            }
        }
    }

    /** Reads the jars as streams, which checks each entry's own header and checksum. */
    private static List<String> classNames() throws IOException {
        List<String> names = new ArrayList<>();
        for (Path library : Installation.libraries()) {
            try (JarInputStream jar = new JarInputStream(Files.newInputStream(library))) {
                for (JarEntry entry = jar.getNextJarEntry(); entry != null; entry = jar.getNextJarEntry()) {
                    if (entry.getName().matches("dev/quinteto/.*\\.class")) {
                        names.add(entry.getName().replace(".class", "").replace('/', '.'));
                    }
                }
            }
        }
        return names;
    }
}
