package dev.quinteto.cli;

import dev.quinteto.Diagnostic;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoException;
import dev.quinteto.lsp.DescriptionException;
import dev.quinteto.lsp.HostCheck;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "check",
        description = {
            "Lists the errors of scripts without running them.",
            "It prints nothing if there are none.",
            "A quinteto-host.json beside or above a script tells it which names the host has."
        },
        sortOptions = false)
final class CheckCommand implements Command {
    @Option(
            names = {"-l", "--language"},
            paramLabel = "NAME",
            description =
                    "The language, where the files' extensions do not tell. In a folder, the only language to check.")
    @Nullable
    String language;

    @Mixin
    LibraryFlag library = new LibraryFlag();

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A script, a folder of scripts, or - for standard input.")
    List<String> names = new ArrayList<>();

    /** Each is reported once, however many scripts lie below it. */
    private final Set<String> unusableDescriptions = new HashSet<>();

    @Override
    public int execute(Streams streams) throws Refusal, IOException {
        String asked = language == null ? null : Script.language(language);
        Reporter reporter = new Reporter(streams);
        HostCheck host = new HostCheck(streams.locale());
        int worst = ExitCode.OK;
        for (String name : names) {
            try {
                for (Script script : Script.allNamed(name, asked, streams)) {
                    worst = Math.max(worst, check(script, host, streams.locale(), reporter));
                }
            } catch (Refusal refusal) {
                worst = Math.max(worst, reporter.report(refusal));
            }
        }
        return worst;
    }

    private int check(Script script, HostCheck host, Locale locale, Reporter reporter) throws Refusal {
        try {
            List<Diagnostic> errors = HostCheck.appliesIn(script.folder())
                    ? script.check(host)
                    : script.check(library.applyTo(Quinteto.builder(script.language()))
                            .locale(locale)
                            .build());
            int code = ExitCode.OK;
            for (Diagnostic diagnostic : errors) {
                code = reporter.report(diagnostic);
            }
            return code;
        } catch (QuintetoException unreadable) {
            return reporter.report(unreadable);
        } catch (DescriptionException unusable) {
            boolean isNews = unusableDescriptions.add(unusable.reason().toString());
            return isNews
                    ? reporter.report(new Refusal(ExitCode.UNREADABLE, "{0}", unusable.reason()))
                    : ExitCode.UNREADABLE;
        }
    }
}
