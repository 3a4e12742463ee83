package dev.quinteto.cli;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "run",
        customSynopsis = {"quinteto run [OPTIONS] FILE [ARGS...]", "       quinteto run [OPTIONS] -e CODE [ARGS...]"},
        description = {
            "Runs a script.",
            "It is granted its folder, and has no limit but 100,000 nested calls. FILE is - for standard input."
                    + " All that follows FILE goes to the script."
        },
        sortOptions = false)
final class RunCommand implements Command {
    @Option(
            names = {"-l", "--language"},
            paramLabel = "NAME",
            description = "The language, where the file's extension does not tell.")
    @Nullable
    String language;

    @Option(names = "-e", paramLabel = "CODE", parameterConsumer = VerbatimValue.class, description = "Run this text.")
    @Nullable
    String code;

    @Mixin
    EngineFlags flags = new EngineFlags();

    @Parameters(hidden = true)
    List<String> operands = new ArrayList<>();

    RunCommand() {}

    /** @param operands the file and its arguments */
    RunCommand(List<String> operands) {
        this.operands = operands;
    }

    @Override
    public int execute(Streams streams) throws Refusal, IOException {
        if (code == null && operands.isEmpty()) {
            throw new Refusal(ExitCode.USAGE, "expected a FILE to run, or -e CODE; see 'quinteto run --help'");
        }
        Script script = code != null ? Script.ofText(code, language) : Script.named(operands.get(0), language, streams);
        List<String> arguments = operands.subList(code != null ? 0 : 1, operands.size());
        try (SystemTerminal terminal = new SystemTerminal();
                Keyboard keyboard = new Keyboard(streams.input(), terminal)) {
            QuintetoEngine engine = flags.builder(script.language(), script.folder(), streams)
                    .input(keyboard)
                    .console(new TerminalConsole(streams, keyboard))
                    .build();
            engine.put(ScriptEngine.ARGV, arguments.toArray(new String[0]));
            script.run(engine);
            return engine.exitCode();
        } catch (QuintetoException failure) {
            return new Reporter(streams).report(failure);
        }
    }
}
