package dev.quinteto.cli;

import dev.quinteto.harness.Languages;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
        customSynopsis = {"quinteto [-hV] COMMAND", "       quinteto [OPTIONS] FILE [ARGS...]   (short for 'run')"},
        footer = {
            "",
            "Exit codes: the script's own; 64 wrong usage, 65 a script does not compile,",
            "66 a file cannot be read, 70 any other failure."
        })
final class Commands implements Command {
    private static final String RUN = "run";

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
                .registerConverter(Path.class, Commands::path)
                .registerConverter(Long.class, Commands::number);
        root.getSubcommands().forEach((name, command) -> command.setStopAtPositional(name.equals(RUN)));
        List<CommandLine> chain;
        try {
            chain = parseWithDefaultCommand(root, arguments);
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

    /** Takes arguments that name no command for those of {@code run}. */
    private static List<CommandLine> parseWithDefaultCommand(CommandLine root, List<String> arguments) {
        Set<String> commands = root.getSubcommands().keySet();
        if (!arguments.isEmpty() && !commands.contains(arguments.get(0)) && mayStartRun(arguments.get(0))) {
            String[] asRun = Stream.concat(Stream.of(RUN), arguments.stream()).toArray(String[]::new);
            List<CommandLine> chain = root.parseArgs(asRun).asCommandLineList();
            RunCommand run = chain.get(1).getCommand();
            // In "quinteto --seed 1 test cases" the flag is misplaced, and "test" is no file.
            if (run.code != null || run.operands.isEmpty() || !commands.contains(run.operands.get(0))) {
                return chain;
            }
        }
        return root.parseArgs(arguments.toArray(String[]::new)).asCommandLineList();
    }

    private static boolean mayStartRun(String argument) {
        return argument.startsWith("-") ? !argument.matches("-[hV]+|--help|--version") : new File(argument).isFile();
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

    private static Path path(String text) {
        try {
            return Arguments.path(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException("expected the name of a file or folder, but found '" + text + "'");
        }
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
                describe(problem) + (near.size() == 1 ? "; did you mean '" + near.get(0) + "'?" : "") + "\nSee '"
                        + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }

    private static String describe(ParameterException problem) {
        if (problem instanceof UnmatchedArgumentException unknown
                && !unknown.isUnknownOption()
                && problem.getCommandLine().getParent() == null) {
            return "'" + unknown.getUnmatched().get(0) + "' is neither a command nor a file";
        }
        return String.valueOf(problem.getMessage());
    }
}
