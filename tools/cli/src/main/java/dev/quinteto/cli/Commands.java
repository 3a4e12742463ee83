package dev.quinteto.cli;

import dev.quinteto.core.source.Translator;
import dev.quinteto.harness.Languages;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** Turns the arguments into a command, and is itself the command that no name was given for. */
@CommandLine.Command(
        name = "quinteto",
        description = "Runs scripts in Heza, Hasya, EnderLang, WardScript and DeVaNix.",
        subcommands = {
            RunCommand.class,
            CheckCommand.class,
            TestCommand.class,
            ReplCommand.class,
            LspCommand.class,
            DapCommand.class
        },
        customSynopsis = {"quinteto [-hV] COMMAND", "       quinteto [OPTIONS] FILE [ARGS...]   (short for 'run')"},
        footer = {
            "",
            "Exit codes: the script's own; 64 wrong usage, 65 a script does not compile, 66 a file cannot be read, 70 any other failure."
        })
final class Commands implements Command {
    private static final String RUN = "run";
    private static final String LOCALE = "--locale";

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

    private final Streams streams;

    private Commands(Streams streams) {
        this.streams = streams;
    }

    /** Takes effect at once, so that a mistake in a later argument is reported in the chosen language. */
    @Option(
            names = LOCALE,
            paramLabel = "TAG",
            scope = ScopeType.INHERIT,
            description = "Give messages in English (en) or Spanish (es). By default the environment decides.")
    void locale(@Nullable UserLocale locale) {
        if (locale != null) {
            streams.speak(locale);
        }
    }

    static Command parse(List<String> arguments, Streams streams) throws Refusal {
        CommandLine root = new CommandLine(new Commands(streams))
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Arguments::path)
                .registerConverter(Long.class, Long::valueOf)
                .registerConverter(UserLocale.class, Commands::localeNamed);
        root.getSubcommands().forEach((name, command) -> command.setStopAtPositional(name.equals(RUN)));
        List<CommandLine> chain;
        try {
            chain = parseWithDefaultCommand(root, arguments);
        } catch (ParameterException e) {
            throw UsageErrors.refusal(e);
        }
        CommandLine chosen = chain.get(chain.size() - 1);
        if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            Ansi ansi = streams.colours(Streams.OUTPUT) ? Ansi.ON : Ansi.OFF;
            return given -> print(given, TranslatedHelp.of(chosen, given.translator(), ansi));
        }
        if (arguments.isEmpty()) {
            throw new Refusal(
                    ExitCode.USAGE,
                    "expected a command\n{0}",
                    TranslatedHelp.of(root, streams.translator(), Ansi.OFF).stripTrailing());
        }
        return chosen.getCommand();
    }

    /** Takes arguments that name no command for those of {@code run}. */
    private static List<CommandLine> parseWithDefaultCommand(CommandLine root, List<String> arguments) {
        Set<String> commands = root.getSubcommands().keySet();
        // Every command has --locale, so the argument after that flag decides.
        int first = arguments.isEmpty()
                ? 0
                : arguments.get(0).equals(LOCALE) ? 2 : arguments.get(0).startsWith(LOCALE + "=") ? 1 : 0;
        if (first < arguments.size() && !commands.contains(arguments.get(first)) && mayStartRun(arguments.get(first))) {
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
        String installed = streams.translator().render("Languages: {0}", languages);
        return print(streams, "Quinteto " + languages.version() + "\n" + installed + "\n");
    }

    private static int print(Streams streams, String text) throws IOException {
        streams.output().write(text);
        return ExitCode.OK;
    }

    private static UserLocale localeNamed(String name) {
        Locale locale = Translator.localeNamed(name);
        if (locale == null) {
            throw new TypeConversionException(name);
        }
        return new UserLocale(locale);
    }
}
