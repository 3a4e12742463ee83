package dev.quinteto.cli;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** The input of a script on a terminal. It gives whole lines as a reader, and single keys as they are typed. */
final class Keyboard extends FilterReader {
    private static final int CTRL_C = 3;

    private final SystemTerminal systemTerminal;
    private final HeldKeys held = new HeldKeys();

    /** How the terminal was before a script began to watch its keys; null while none does. */
    private @Nullable Attributes lineMode;

    private Terminal.@Nullable SignalHandler onCtrlC;

    Keyboard(Reader input, SystemTerminal systemTerminal) {
        super(input);
        this.systemTerminal = systemTerminal;
    }

    @Override
    public int read() throws IOException {
        stopWatching();
        return in.read();
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        stopWatching();
        return in.read(chars, offset, length);
    }

    /** @throws InterruptedException if the key is Ctrl-C */
    void awaitKey() throws IOException, InterruptedException {
        stopWatching();
        Terminal terminal = systemTerminal.get();
        Attributes before = terminal.enterRawMode();
        try {
            terminal.setAttributes(waitingForOneKey(terminal.getAttributes()));
            int key = in.read();
            if (key == CTRL_C) {
                throw new InterruptedException();
            }
            // An arrow or a function key is several characters.
            typedSoFar();
        } finally {
            terminal.setAttributes(before);
        }
    }

    /** From the first call until {@link #stopWatching}, keys are not shown and need no Enter. */
    boolean isPressed(String key) throws IOException {
        if (lineMode == null) {
            Terminal terminal = systemTerminal.get();
            lineMode = terminal.getAttributes();
            // Ctrl-C must not end the process with the terminal in this state.
            Thread script = Thread.currentThread();
            onCtrlC = terminal.handle(Terminal.Signal.INT, signal -> script.interrupt());
            terminal.setAttributes(waitingForOneKey(lineMode));
        }
        long now = System.nanoTime();
        held.add(typedSoFar(), now);
        return held.has(key, now);
    }

    /** Puts the terminal back as it was. */
    void stopWatching() throws IOException {
        if (lineMode != null) {
            systemTerminal.get().setAttributes(lineMode);
            systemTerminal.get().handle(Terminal.Signal.INT, onCtrlC);
            lineMode = null;
        }
    }

    /** The input stays open, as it is the process's. */
    @Override
    public void close() throws IOException {
        stopWatching();
    }

    private String typedSoFar() throws IOException {
        StringBuilder typed = new StringBuilder();
        for (int next; in.ready() && (next = in.read()) >= 0; ) {
            typed.append((char) next);
        }
        return typed.toString();
    }

    /** JLine's raw mode times out after a tenth of a second, which a plain reader takes for the end. */
    private static Attributes waitingForOneKey(Attributes present) {
        Attributes changed = new Attributes(present);
        changed.setLocalFlag(LocalFlag.ICANON, false);
        changed.setLocalFlag(LocalFlag.ECHO, false);
        changed.setControlChar(ControlChar.VMIN, 1);
        changed.setControlChar(ControlChar.VTIME, 0);
        return changed;
    }
}
