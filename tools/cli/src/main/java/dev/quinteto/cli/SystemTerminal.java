package dev.quinteto.cli;

import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** JLine's view of the terminal. It is opened when first needed, which most runs never do. */
final class SystemTerminal implements AutoCloseable {
    private @Nullable Terminal terminal;

    /** A logger that nothing holds forgets its level. */
    private @Nullable Logger silenced;

    Terminal get() throws IOException {
        if (terminal == null) {
            silenced = Logger.getLogger("org.jline");
            silenced.setLevel(Level.OFF);
            terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(true)
                    .encoding(Streams.localCharset())
                    .stdinEncoding(Streams.localCharset())
                    .stdoutEncoding(Streams.localCharset())
                    .graphemeCluster(false)
                    .build();
        }
        return terminal;
    }

    @Override
    public void close() throws IOException {
        if (terminal != null) {
            terminal.close();
        }
    }
}
