package dev.quinteto.cli;

import dev.quinteto.Quinteto;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "repl",
        customSynopsis = "quinteto repl [OPTIONS] LANGUAGE",
        description = {"Runs code as you type it.", "It is granted the working directory. Limits apply to each entry."},
        sortOptions = false)
final class ReplCommand implements Command {
    @Parameters(paramLabel = "LANGUAGE", description = "heza, hasya, enderlang, wardscript or devanix.")
    String language = "";

    @Mixin
    EngineFlags flags = new EngineFlags();

    @Override
    public int execute(Streams streams) throws Refusal, IOException {
        Quinteto.Builder builder = flags.builder(Script.language(language), Path.of("."), streams);
        if (!streams.isTerminal(Streams.INPUT) || !streams.isTerminal(Streams.OUTPUT)) {
            new Repl(builder.build(), streams).runPipedEntries();
            return ExitCode.OK;
        }
        try (SystemTerminal terminal = new SystemTerminal()) {
            Keyboard keyboard = new Keyboard(new TerminalInput(terminal.get()), terminal);
            builder.input(keyboard).console(new TerminalConsole(streams, keyboard));
            Path history = Path.of(System.getProperty("user.home"), ".quinteto");
            new LineEditor(terminal.get(), new Repl(builder.build(), streams), history).run(keyboard);
        }
        return ExitCode.OK;
    }
}
