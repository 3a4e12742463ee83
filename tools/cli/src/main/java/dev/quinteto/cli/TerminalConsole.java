package dev.quinteto.cli;

import dev.quinteto.Console;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;

/** Gives scripts the screen and the keyboard, where there are any. */
final class TerminalConsole implements Console {
    private static final String CLEAR_SCREEN = "\u001B[H\u001B[2J";
    private static final int CTRL_C = 3;

    private final Streams streams;
    private final SystemTerminal systemTerminal;
    private final Reader keys;

    /** @param keys the script's input */
    TerminalConsole(Streams streams, SystemTerminal systemTerminal, Reader keys) {
        this.streams = streams;
        this.systemTerminal = systemTerminal;
        this.keys = keys;
    }

    @Override
    public void clear() {
        try {
            if (streams.hasScreen(Streams.OUTPUT)) {
                streams.output().write(CLEAR_SCREEN);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    @Override
    public void awaitKey() throws InterruptedException {
        try {
            if (streams.isTerminal(Streams.INPUT) && readKey(systemTerminal.get()) == CTRL_C) {
                throw new InterruptedException();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private int readKey(Terminal terminal) throws IOException {
        Attributes cooked = terminal.enterRawMode();
        try {
            // JLine's raw mode times out after a tenth of a second, which a plain reader takes for the end.
            Attributes patient = terminal.getAttributes();
            patient.setControlChar(Attributes.ControlChar.VMIN, 1);
            patient.setControlChar(Attributes.ControlChar.VTIME, 0);
            terminal.setAttributes(patient);
            int key = keys.read();
            // An arrow or a function key is several characters.
            for (int next = key; next >= 0 && keys.ready(); ) {
                next = keys.read();
            }
            return key;
        } finally {
            terminal.setAttributes(cooked);
        }
    }
}
