package dev.quinteto.samples;

import dev.quinteto.junit.ScriptFolder;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

/** Each sample program prints what its {@code .out} file holds. */
class ProgramsTest {
    @TestFactory
    Stream<DynamicContainer> programs() {
        return Stream.of("heza", "hasya", "enderlang", "wardscript", "devanix")
                .map(language -> DynamicContainer.dynamicContainer(
                        language, ScriptFolder.of(Path.of("scripts", language)).tests()));
    }
}
