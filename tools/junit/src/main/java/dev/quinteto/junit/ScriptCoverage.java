package dev.quinteto.junit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.harness.LineCoverage;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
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

    /**
     * JUnit calls this after each test class, nested ones too. It replaces the LCOV file. The summary is printed to
     * standard output once, when the last class has finished.
     */
    @Override
    public void afterAll(@Nullable ExtensionContext context) throws IOException {
        lines.writeLcov(lcovFile);
        FinalReport report = new FinalReport();
        if (context == null) {
            // Outside JUnit, no end of the run will be announced.
            report.close();
        } else {
            context.getRoot()
                    .getStore(ExtensionContext.Namespace.create(ScriptCoverage.class))
                    .put(this, report);
        }
    }

    /** JUnit closes what is left in its root store: up to 5.12 as a {@code CloseableResource}, then as AutoCloseable. */
    @SuppressWarnings("deprecation")
    private final class FinalReport implements ExtensionContext.Store.CloseableResource, AutoCloseable {
        @Override
        public void close() {
            System.out.print(summary());
        }
    }

    LineCoverage lines() {
        return lines;
    }
}
