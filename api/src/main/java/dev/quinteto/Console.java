package dev.quinteto;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What scripts do beyond reading and printing. Override what the host has; the defaults describe one with no screen,
 * keyboard or voice. Methods run on the script's thread, after its output has been flushed, and an exception from one
 * fails the script.
 */
public interface Console {
    /**
     * Lets time pass; the duration never reaches past the run's timeout. An override can return early. Unlike the
     * default, one that blocks is not woken by {@link QuintetoEngine#cancel()}.
     *
     * @throws InterruptedException which cancels the run
     */
    default void sleep(Duration duration) throws InterruptedException {
        TimeUnit.NANOSECONDS.sleep(duration.toNanos());
    }

    /** Clears the screen. By default nothing happens. */
    default void clear() {}

    /**
     * Waits for a key press. By default it returns at once.
     *
     * @throws InterruptedException which cancels the run
     */
    default void awaitKey() throws InterruptedException {}

    /** Tells whether the named key is down now. By default none is. */
    default boolean isPressed(String key) {
        return false;
    }

    /** Speaks a text, and tells whether it did. If not, as by default, the script prints the text. */
    default boolean speak(String text) {
        return false;
    }

    /** Listens for a phrase. For null, as by default, the script reads a line of its input. */
    default @Nullable String listen() {
        return null;
    }
}
