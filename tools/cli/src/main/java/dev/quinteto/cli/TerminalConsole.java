package dev.quinteto.cli;

import dev.quinteto.Console;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Gives scripts the screen and the keyboard, where there are any. */
final class TerminalConsole implements Console {
    private static final String CLEAR_SCREEN = "\u001B[H\u001B[2J";

    private final Streams streams;
    private final Keyboard keyboard;
    private final boolean hasKeyboard;

    TerminalConsole(Streams streams, Keyboard keyboard) {
        this.streams = streams;
        this.keyboard = keyboard;
        this.hasKeyboard = streams.isTerminal(Streams.INPUT);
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
            if (hasKeyboard) {
                keyboard.awaitKey();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    @Override
    public boolean isPressed(String key) {
        try {
            return hasKeyboard && keyboard.isPressed(key);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
