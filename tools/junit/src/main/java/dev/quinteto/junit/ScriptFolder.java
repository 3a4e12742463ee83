package dev.quinteto.junit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.harness.CaseFolder;
import dev.quinteto.harness.ScriptCase;
import dev.quinteto.harness.Setup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;

/**
 * Makes a test of each script in a folder and its subfolders.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> quests() {
 *     return ScriptFolder.of(Path.of("src/test/quests")).tests();
 * }
 * }</pre>
 *
 * <p>A script {@code name.hsy} must print what {@code name.out} holds. Its input is {@code name.in}, if that exists. If
 * {@code name.err} exists, it must fail as that says: {@code COMPILE 3} or {@code RUNTIME 3}, with the line; a limit
 * counts as {@code RUNTIME}. A script without a {@code .out} is a module for the others. The extension chooses the
 * language, and each script is granted a scratch copy of its folder. A script that prints the wrong text runs a second
 * time, to find the line at fault.
 *
 * <p>Instances are immutable: each method that sets something gives a new one.
 */
public final class ScriptFolder {
    private final Path folder;
    private final Setup setup;
    private final boolean recording;

    private ScriptFolder(Path folder, Setup setup, boolean recording) {
        this.folder = folder;
        this.setup = setup;
        this.recording = recording;
    }

    /** Names the folder, which {@link #tests()} reads. */
    public static ScriptFolder of(Path folder) {
        return new ScriptFolder(requireNonNull(folder, "folder"), Setup.usual(), false);
    }

    /** Adds a change to the settings of each engine, such as its limits or seed. */
    public ScriptFolder settings(Consumer<Quinteto.Builder> change) {
        return new ScriptFolder(folder, setup.withSettings(change), recording);
    }

    /** Adds a step that prepares each engine before its script runs, such as binding the host's functions. */
    public ScriptFolder configure(Consumer<QuintetoEngine> step) {
        return new ScriptFolder(folder, setup.withConfiguration(step), recording);
    }

    /** Counts the lines that the scripts and their modules run. */
    public ScriptFolder coverage(ScriptCoverage coverage) {
        return new ScriptFolder(folder, setup.withCoverage(coverage.lines()), recording);
    }

    /**
     * If true, makes the tests write the {@code .out} and {@code .err} files rather than check them. A script without a
     * {@code .out} gets one, unless another script imports it.
     */
    public ScriptFolder record(boolean enabled) {
        return new ScriptFolder(folder, setup, enabled);
    }

    /**
     * Returns the tests, each named by its script's path in the folder, in that order.
     *
     * @throws IllegalArgumentException if there is no such folder, or no test in it
     * @throws UncheckedIOException if the folder cannot be read
     */
    public Stream<DynamicTest> tests() {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException("there is no folder " + folder.toAbsolutePath());
        }
        try {
            CaseFolder found = new CaseFolder(folder, setup);
            List<ScriptCase> cases = recording ? found.casesToRecord() : found.cases();
            if (cases.isEmpty()) {
                throw new IllegalArgumentException(found.noCases());
            }
            return cases.stream()
                    .map(each ->
                            DynamicTest.dynamicTest(each.name(), each.script().toUri(), () -> run(each)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void run(ScriptCase each) throws IOException {
        if (recording) {
            each.record(setup);
            return;
        }
        ScriptCase.Mismatch mismatch = each.verify(setup);
        if (mismatch != null) {
            throw new AssertionFailedError(
                    each.name() + ": " + mismatch.message(),
                    mismatch.expected(),
                    mismatch.outcome().output(),
                    mismatch.outcome().failure());
        }
    }
}
