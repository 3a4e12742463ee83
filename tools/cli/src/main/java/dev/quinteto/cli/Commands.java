package dev.quinteto.cli;

import dev.quinteto.harness.Languages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns the arguments into a command, and is itself the command that no name was given for. */
@CommandLine.Command(
        name = "quinteto",
        description = "Runs scripts in Heza, Hasya, EnderLang, WardScript and DeVaNix.",
        subcommands = {RunCommand.class, CheckCommand.class, TestCommand.class, ReplCommand.class},
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Exit codes: the script's own; 64 wrong usage, 65 a script does not compile,",
            "66 a file cannot be read, 70 any other failure."
        })
final class Commands implements Command {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version and the languages.")
    boolean version;

    static Command parse(List<String> arguments) throws Refusal {
        CommandLine root = new CommandLine(new Commands())
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Arguments::path)
                .registerConverter(Long.class, Commands::number);
        root.getSubcommands().forEach((name, command) -> command.setStopAtPositional(name.equals("run")));
        List<CommandLine> chain;
        try {
            chain = root.parseArgs(arguments.toArray(String[]::new)).asCommandLineList();
        } catch (ParameterException e) {
            throw wrongUsage(e);
        }
        CommandLine chosen = chain.get(chain.size() - 1);
        if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            return streams ->
                    print(streams, chosen.getUsageMessage(streams.colours(Streams.OUTPUT) ? Ansi.ON : Ansi.OFF));
        }
        if (arguments.isEmpty()) {
            throw new Refusal(
                    ExitCode.USAGE,
                    "expected a command\n" + root.getUsageMessage(Ansi.OFF).stripTrailing());
        }
        return chosen.getCommand();
    }

    @Override
    public int execute(Streams streams) throws IOException, Refusal {
        if (!version) {
            throw new Refusal(ExitCode.USAGE, "expected a command; see 'quinteto --help'");
        }
        Languages languages = new Languages();
        return print(streams, "Quinteto " + languages.version() + "\nLanguages: " + languages + "\n");
    }

    private static int print(Streams streams, String text) throws IOException {
        streams.output().write(text);
        return ExitCode.OK;
    }

    private static Long number(String text) {
        try {
            return Long.valueOf(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("expected a whole number, but found '" + text + "'");
        }
    }

    private static Refusal wrongUsage(ParameterException problem) {
        List<String> near =
                problem instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
        return new Refusal(
                ExitCode.USAGE,
                problem.getMessage() + (near.size() == 1 ? "; did you mean '" + near.get(0) + "'?" : "") + "\nSee '"
                        + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }
}
