package dev.quinteto.cli;

import dev.quinteto.Diagnostic;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "check",
        description = {"Lists the errors of scripts without running them.", "It prints nothing if there are none."},
        sortOptions = false)
final class CheckCommand implements Command {
    @Option(
            names = {"-l", "--language"},
            paramLabel = "NAME",
            description =
                    "The language, where the files' extensions do not tell. In a folder, the only language to check.")
    @Nullable
    String language;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A script, a folder of scripts, or - for standard input.")
    List<String> names = new ArrayList<>();

    @Override
    public int execute(Streams streams) throws Refusal, IOException {
        String asked = language == null ? null : Script.language(language);
        Reporter reporter = new Reporter(streams);
        int worst = ExitCode.OK;
        for (String name : names) {
            try {
                for (Script script : Script.allNamed(name, asked, streams)) {
                    worst = Math.max(worst, check(script, streams.locale(), reporter));
                }
            } catch (Refusal refusal) {
                worst = Math.max(worst, reporter.report(refusal));
            }
        }
        return worst;
    }

    private static int check(Script script, Locale locale, Reporter reporter) {
        try {
            int code = ExitCode.OK;
            for (Diagnostic diagnostic : script.check(
                    Quinteto.builder(script.language()).locale(locale).build())) {
                code = reporter.report(diagnostic);
            }
            return code;
        } catch (QuintetoException unreadable) {
            return reporter.report(unreadable);
        }
    }
}
