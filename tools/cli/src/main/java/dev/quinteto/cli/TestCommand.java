package dev.quinteto.cli;

import dev.quinteto.Limits;
import dev.quinteto.core.source.Translator;
import dev.quinteto.harness.CaseFolder;
import dev.quinteto.harness.Languages;
import dev.quinteto.harness.LineCoverage;
import dev.quinteto.harness.ScriptCase;
import dev.quinteto.harness.Setup;
import dev.quinteto.harness.TestEngine;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "test",
        customSynopsis = "quinteto test [OPTIONS] DIR",
        description = {
            "Runs the scripts in a folder as tests.",
            "A script must print what NAME.out holds. Its input is NAME.in, and NAME.err holds the error that it must"
                    + " end in, such as 'RUNTIME 3'. A script without NAME.out is a module."
        },
        sortOptions = false)
final class TestCommand implements Command {
    @Parameters(paramLabel = "DIR", description = "The folder; its subfolders count too.")
    Path folder = Path.of("");

    @Option(names = "--record", description = "Write the .out and .err files, rather than check them.")
    boolean recording;

    @Option(names = "--coverage", description = "Show which lines ran, and write them to lcov.info.")
    boolean covering;

    @Option(names = "--lcov", paramLabel = "FILE", description = "As --coverage, but write to this file.")
    @Nullable
    Path lcovFile;

    @Mixin
    LimitFlags flags = new LimitFlags();

    @Mixin
    LibraryFlag library = new LibraryFlag();

    @Override
    public int execute(Streams streams) throws Refusal, IOException {
        Limits limits = flags.over(TestEngine.LIMITS);
        if (!Files.isDirectory(folder)) {
            throw new Refusal(ExitCode.UNREADABLE, "cannot read {0}: there is no such folder", folder);
        }
        Translator translator = streams.translator();
        LineCoverage coverage = covering || lcovFile != null ? new LineCoverage() : null;
        Setup setup = Setup.usual()
                .withSettings(builder -> flags.seeded(library.applyTo(builder))
                        .limits(limits)
                        .locale(streams.locale())
                        .errorOutput(streams.error()))
                .withTranslator(translator)
                .withCoverage(coverage);
        CaseFolder found = new CaseFolder(folder, setup);
        List<ScriptCase> cases = recording ? found.casesToRecord() : found.cases();
        if (cases.isEmpty()) {
            throw new Refusal(
                    ExitCode.UNREADABLE,
                    recording
                            ? "found no script with a .out file in {0}; the languages installed are {1}"
                            : "found no script with a .out file in {0}; the languages installed are {1}; --record writes them",
                    folder,
                    new Languages());
        }
        Writer output = streams.output();
        int code = recording ? record(cases, setup, output) : verify(cases, setup, output);
        if (coverage != null) {
            Path target = lcovFile != null ? lcovFile : Path.of("lcov.info");
            output.write("\n" + coverage.summary(translator));
            coverage.writeLcov(target);
            output.write(translator.render("Wrote {0}", target) + "\n");
        }
        return code;
    }

    private static int verify(List<ScriptCase> cases, Setup setup, Writer output) throws IOException {
        int failed = 0;
        for (ScriptCase each : cases) {
            ScriptCase.Mismatch mismatch = each.verify(setup);
            if (mismatch != null && passesWithoutLibrary(each, setup)) {
                mismatch = null;
            }
            output.write(setup.translator().render(mismatch == null ? "ok    {0}" : "FAIL  {0}", each.name()) + "\n");
            if (mismatch != null) {
                failed++;
                output.write(mismatch.message().indent(6));
            }
            output.flush();
        }
        output.write(setup.translator().render("{0} passed, {1} failed", cases.size() - failed, failed) + "\n");
        return failed == 0 ? ExitCode.OK : ExitCode.FAILURE;
    }

    private static int record(List<ScriptCase> cases, Setup setup, Writer output) throws IOException {
        int changed = 0;
        for (ScriptCase each : cases) {
            if (!passesWithoutLibrary(each, setup) && each.record(setup)) {
                changed++;
                output.write(setup.translator().render("wrote {0}", each.name()) + "\n");
            }
        }
        output.write(setup.translator().render("{0} recorded, {1} unchanged", changed, cases.size() - changed) + "\n");
        return ExitCode.OK;
    }

    /** A case that expects an unknown {@code abs} to fail is as right as it was before there was a library. */
    private static boolean passesWithoutLibrary(ScriptCase each, Setup setup) throws IOException {
        return each.expectsError()
                && each.verify(setup.withSettings(builder -> builder.library(false))
                                .withCoverage(null))
                        == null;
    }
}
