package dev.quinteto.junit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.harness.TestEngine;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * One test's engine, for that test's thread. Variables and functions last from one run to the next.
 *
 * <p>A script that fails throws nothing here, so that the test can assert on the error. If the test does not, it fails
 * at its next run or at its end.
 */
public final class ScriptTester {
    private final TestEngine test;
    private @Nullable ScriptRun latest;

    ScriptTester(TestEngine test) {
        this.test = test;
    }

    /** Returns the engine, for what is not offered here: exports, tasks, interfaces, variables. */
    public QuintetoEngine engine() {
        return test.engine();
    }

    /**
     * Returns the scratch folder that scripts are granted. It is deleted after the test.
     *
     * @throws IllegalStateException unless {@link ScriptExtension#files} was set
     */
    public Path files() {
        Path files = test.files();
        if (files == null) {
            throw new IllegalStateException("no folder is granted: call files(...) on the ScriptExtension");
        }
        return files;
    }

    /** Binds a value, a function or a mock to a name, and returns this. */
    public ScriptTester put(String name, @Nullable Object value) {
        engine().put(name, value);
        return this;
    }

    /** Sets what scripts read from now on, in place of any input that is left, and returns this. */
    public ScriptTester input(String text) {
        test.input(requireNonNull(text, "text"));
        return this;
    }

    /** Runs source text. */
    public ScriptRun eval(String source) {
        return run(engine -> engine.eval(source));
    }

    /** Runs a script file. */
    public ScriptRun eval(Path file) {
        return run(engine -> engine.eval(file));
    }

    /** Calls a function that an earlier run has defined. The test fails if there is none for these arguments. */
    public ScriptRun call(String function, @Nullable Object... arguments) {
        return run(engine -> {
            try {
                return engine.invokeFunction(function, arguments);
            } catch (NoSuchMethodException e) {
                throw new AssertionFailedError(e.getMessage(), e);
            }
        });
    }

    void prepare() {
        test.traceLines();
        test.configured();
    }

    void finish() throws IOException {
        try (test) {
            rejectUnseenFailure();
        }
    }

    private ScriptRun run(TestEngine.Action action) {
        rejectUnseenFailure();
        latest = new ScriptRun(test.run(action));
        return latest;
    }

    private void rejectUnseenFailure() {
        if (latest != null) {
            latest.rejectUnseenFailure();
        }
    }
}
