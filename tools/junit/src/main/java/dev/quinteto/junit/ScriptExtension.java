package dev.quinteto.junit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.harness.Setup;
import dev.quinteto.harness.TestEngine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Hands each test a new engine, as a parameter of type {@link ScriptTester}. A test and its {@code @BeforeEach} and
 * {@code @AfterEach} methods get the same one. A test class registers one such extension.
 *
 * <pre>{@code
 * @RegisterExtension
 * static final ScriptExtension HASYA = ScriptExtension.of("hasya");
 *
 * @Test
 * void greets(ScriptTester script) {
 *     script.input("Ana\n").eval(Path.of("src/main/scripts/hola.hsy")).assertOutput("Hola, Ana\n");
 * }
 * }</pre>
 *
 * <p>Instances are immutable: each method that sets something gives a new one.
 */
public final class ScriptExtension implements ParameterResolver, AfterEachCallback {
    private final String language;
    private final @Nullable Path folder;
    private final Setup setup;

    private ScriptExtension(String language, @Nullable Path folder, Setup setup) {
        this.language = language;
        this.folder = folder;
        this.setup = setup;
    }

    /** Names the language, such as {@code "hasya"}. Its engine must be among the tests' dependencies. */
    public static ScriptExtension of(String language) {
        return new ScriptExtension(requireNonNull(language, "language"), null, Setup.usual());
    }

    /** Grants each test a scratch copy of a folder, for files and imports. By default scripts have no files. */
    public ScriptExtension files(Path original) {
        return new ScriptExtension(language, requireNonNull(original, "original"), setup);
    }

    /** Adds a change to the settings of each engine, such as its limits or seed. */
    public ScriptExtension settings(Consumer<Quinteto.Builder> change) {
        return new ScriptExtension(language, folder, setup.withSettings(change));
    }

    /** Adds a step that prepares each engine before its test, such as binding the host's functions. */
    public ScriptExtension configure(Consumer<QuintetoEngine> step) {
        return new ScriptExtension(language, folder, setup.withConfiguration(step));
    }

    /** Counts the lines of the script files and modules that the tests run. */
    public ScriptExtension coverage(ScriptCoverage coverage) {
        return new ScriptExtension(language, folder, setup.withCoverage(coverage.lines()));
    }

    /** JUnit calls this. */
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == ScriptTester.class;
    }

    /** JUnit calls this. */
    @Override
    public ScriptTester resolveParameter(ParameterContext parameter, ExtensionContext context) {
        if (context.getTestMethod().isEmpty()) {
            throw new ParameterResolutionException(
                    "a ScriptTester lasts for one test: ask for it in a test, @BeforeEach or @AfterEach method");
        }
        ScriptTester tester = store(context).get(this, ScriptTester.class);
        if (tester == null) {
            try {
                tester = new ScriptTester(new TestEngine(language, folder, setup));
            } catch (IOException e) {
                throw new ParameterResolutionException("cannot copy the folder " + folder, e);
            }
            store(context).put(this, tester);
            tester.prepare();
        }
        return tester;
    }

    /** JUnit calls this. It fails a test whose last script failed without the test looking at that. */
    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        ScriptTester tester = store(context).remove(this, ScriptTester.class);
        if (tester != null) {
            tester.finish();
        }
    }

    private static ExtensionContext.Store store(ExtensionContext context) {
        return context.getStore(ExtensionContext.Namespace.create(ScriptExtension.class));
    }
}
