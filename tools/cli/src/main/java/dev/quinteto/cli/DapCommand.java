package dev.quinteto.cli;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoException;
import dev.quinteto.debug.adapter.Launcher;
import dev.quinteto.debug.adapter.RequestFailure;
import dev.quinteto.debug.adapter.StandardAdapter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

@CommandLine.Command(
        name = "dap",
        description = {
            "Serves an editor as a debugger.",
            "The editor starts it, and speaks to it on standard input and output."
        })
final class DapCommand implements Command {
    @Override
    public int execute(Streams streams) {
        StandardAdapter.serve(streams.inputBytes(), streams.outputBytes(), new AsRun(streams));
        return ExitCode.OK;
    }

    /** Sets a script up as {@code quinteto run} would. */
    private record AsRun(Streams streams) implements Launcher {
        @Override
        public Quinteto.Builder builderFor(Path program, List<String> options) {
            List<String> arguments = new ArrayList<>(List.of("run"));
            arguments.addAll(options);
            arguments.add(program.toString());
            try {
                if (!(Commands.parse(arguments, streams) instanceof RunCommand run)
                        || run.code != null
                        || run.operands.size() != 1) {
                    throw new Refusal(ExitCode.USAGE, "expected only options of 'quinteto run' in 'options'");
                }
                Script script = Script.named(program.toString(), run.language, streams);
                return run.flags.builder(script.language(), script.folder(), streams);
            } catch (Refusal refusal) {
                throw new RequestFailure(streams.translator().render(refusal.reason()));
            } catch (IOException e) {
                throw new RequestFailure(String.valueOf(e.getMessage()));
            }
        }

        @Override
        public int exitCode(QuintetoException failure) {
            return ExitCode.of(failure);
        }
    }
}
