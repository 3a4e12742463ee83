package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import dev.quinteto.Quinteto;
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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** An engine's own tests run on its folder of classes. These run on the five jars together, as a host has them. */
@Tag("slow")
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
    void everyClassIsValidAndKnowsItsName() throws Exception {
        List<String> names = classNames();
        assertTrue(names.size() > 500, names::toString);

        for (String name : names) {
            Class<?> type = Class.forName(name);
            assertEquals(name.contains("$"), type.getEnclosingClass() != null, name);
            assertEquals(name.replaceFirst(".*[.$]\\d*", ""), type.getSimpleName());
        }
    }

    @Test
    void stackTracesHaveFilesAndLines() {
        StackTraceElement frame = assertThrows(IllegalArgumentException.class, () -> Quinteto.builder("cobol"))
                .getStackTrace()[0];

        assertNotNull(frame.getFileName());
        assertTrue(frame.getLineNumber() > 0, frame::toString);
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
