package dev.quinteto.cli;

import dev.quinteto.lsp.Server;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        name = "lsp",
        description = {
            "Serves an editor as a language server.",
            "The editor starts it, and speaks to it on standard input and output."
        })
final class LspCommand implements Command {
    /** Editors add this flag to choose the transport, and there is no other. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    public int execute(Streams streams) {
        return Server.serve(streams.inputBytes(), streams.outputBytes(), streams.locale());
    }
}
