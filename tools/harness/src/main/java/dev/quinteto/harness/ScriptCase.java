package dev.quinteto.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quinteto.QuintetoException;
import dev.quinteto.core.source.Encodings;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A script with the files beside it: its output in {@code .out}, its input in {@code .in}, its error in {@code .err}.
 *
 * @param name its path from the folder that was searched
 */
public record ScriptCase(String name, Path script, String language) {
    /**
     * How a case failed.
     *
     * @param message for people, in several lines
     * @param expected the output that was expected
     * @param outcome what happened
     */
    public record Mismatch(String message, String expected, Outcome outcome) {}

    /** Runs the script; null means that all was as expected. */
    public @Nullable Mismatch verify(Setup setup) throws IOException {
        String input = input();
        Mismatch mismatch = compare(run(setup, input), setup.translator());
        if (mismatch != null && ExpectedOutput.hasForeignLineEnds(input)) {
            // A script that reads bytes sees each CR, which is the test's point or else an editor's doing.
            input = Source.withPlainLineEnds(input);
            mismatch = compare(run(setup, input), setup.translator());
        }
        if (mismatch == null || setup.coverage() != null || mismatch.outcome().failure() != null) {
            return mismatch;
        }
        // A passing case runs just as it would for a host. Only a second, traced run can tell the line at fault.
        return Objects.requireNonNullElse(
                compare(run(setup.withCoverage(new LineCoverage()), input), setup.translator()), mismatch);
    }

    /** Runs the script, and makes {@code .out} and {@code .err} say what happened. Tells whether that changed them. */
    public boolean record(Setup setup) throws IOException {
        if (hasOutput() && verify(setup) == null) {
            return false;
        }
        Outcome outcome = run(setup);
        Files.write(sibling(".out"), outcome.output().getBytes(UTF_8));
        ExpectedError error = ExpectedError.of(outcome.failure());
        if (error == null) {
            Files.deleteIfExists(sibling(".err"));
        } else {
            Files.writeString(sibling(".err"), error.fileText());
        }
        return true;
    }

    /** Tells whether the case has been recorded, and with an error. */
    public boolean expectsError() {
        return hasOutput() && Files.isRegularFile(sibling(".err"));
    }

    boolean hasOutput() {
        return Files.isRegularFile(sibling(".out"));
    }

    Outcome run(Setup setup) throws IOException {
        return run(setup, input());
    }

    private Outcome run(Setup setup, String input) throws IOException {
        try (TestEngine test = new TestEngine(language, script.toAbsolutePath().getParent(), setup)) {
            test.input(input);
            return test.configured().run(engine -> engine.eval(script));
        }
    }

    /** Makes the lines of a script known to the coverage, so that those that nothing runs count as missed. */
    void listLines(Setup setup) throws IOException {
        try (TestEngine test = new TestEngine(language, null, setup)) {
            test.configured().run(engine -> engine.check(script));
        }
    }

    private @Nullable Mismatch compare(Outcome outcome, Translator translator) throws IOException {
        List<String> problems = new ArrayList<>();
        String errorText = read(".err");
        ExpectedError error = errorText == null ? null : ExpectedError.parse(errorText);
        QuintetoException failure = outcome.failure();
        if (errorText != null && error == null) {
            problems.add(translator.render(
                    "{0}: expected COMPILE or RUNTIME and a line number, as in 'RUNTIME 3'", sibling(".err")));
        } else if (!Objects.equals(error, ExpectedError.of(failure))) {
            problems.add(outcome.explainEnd(error == null ? Message.of("no error") : error.describe(), translator));
        }
        ExpectedOutput output = new ExpectedOutput(Files.readAllBytes(sibling(".out")));
        if (!output.matches(outcome.output())) {
            problems.add(outcome.explainOutput(output.text(), translator));
        }
        return problems.isEmpty() ? null : new Mismatch(String.join("\n", problems), output.text(), outcome);
    }

    private String input() throws IOException {
        return Objects.requireNonNullElse(read(".in"), "");
    }

    private @Nullable String read(String extension) throws IOException {
        Path file = sibling(extension);
        return Files.isRegularFile(file) ? Encodings.decode(Files.readAllBytes(file)) : null;
    }

    private Path sibling(String extension) {
        String fileName = script.getFileName().toString();
        return script.resolveSibling(fileName.substring(0, fileName.lastIndexOf('.')) + extension);
    }
}
