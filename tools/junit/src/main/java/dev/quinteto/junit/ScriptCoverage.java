package dev.quinteto.junit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.harness.LineCoverage;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Counts the lines of script files that tests run. Give it to any number of {@link ScriptExtension}s and
 * {@link ScriptFolder}s, on any threads, and register it in a static field to have it reported.
 *
 * <pre>{@code
 * @RegisterExtension
 * static final ScriptCoverage COVERAGE = ScriptCoverage.writingTo(Path.of("target/lcov.info"));
 * }</pre>
 */
public final class ScriptCoverage implements AfterAllCallback {
    private final LineCoverage lines = new LineCoverage();
    private final Path lcovFile;

    private ScriptCoverage(Path lcovFile) {
        this.lcovFile = lcovFile;
    }

    /** Starts counting, for a report in the given LCOV file. */
    public static ScriptCoverage writingTo(Path lcovFile) {
        return new ScriptCoverage(requireNonNull(lcovFile, "lcovFile"));
    }

    /** Returns a table of the tests that have finished: each file's share of lines run, and the lines missed. */
    public String summary() {
        return lines.summary();
    }

    /** JUnit calls this after a test class. It replaces the LCOV file, and prints the summary to standard output. */
    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        lines.writeLcov(lcovFile);
        System.out.print(summary());
    }

    LineCoverage lines() {
        return lines;
    }
}
