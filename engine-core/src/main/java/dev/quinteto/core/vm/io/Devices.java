package dev.quinteto.core.vm.io;

import dev.quinteto.Console;
import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.spi.EngineOptions;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A run's access to the host's console and clock. Each call of the console flushes the output first, costs a step, and
 * is followed by a safepoint poll.
 */
public final class Devices {
    private static final Console NO_CONSOLE = new Console() {};

    /** How long a sleeping script can take to notice that it has been cancelled. */
    private static final long SLEEP_SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private final Run run;
    private final Console console;
    private final @Nullable Clock clock;

    private interface ConsoleCall<T> {
        @Nullable
        T apply(Console console) throws InterruptedException;
    }

    public Devices(Run run, EngineOptions options) {
        this.run = run;
        this.console = options.console() != null ? options.console() : NO_CONSOLE;
        this.clock = options.clock();
    }

    public LocalDateTime now() {
        return LocalDateTime.now(clock != null ? clock : Clock.system(ZoneId.systemDefault()));
    }

    /** Sleeps for a time that must not be negative. A timeout or a cancellation ends the sleep early. */
    public void sleep(double seconds) {
        long nanos = Math.round(seconds * 1e9);
        if (consoleOverridesSleep()) {
            callConsole(host -> {
                host.sleep(Duration.ofNanos(Math.max(0, Math.min(nanos, run.nanosLeft()))));
                return null;
            });
            return;
        }
        long start = System.nanoTime();
        long left = nanos;
        do {
            long slice = Math.min(left, SLEEP_SLICE_NANOS);
            callConsole(host -> {
                TimeUnit.NANOSECONDS.sleep(slice);
                return null;
            });
            left = nanos - (System.nanoTime() - start);
        } while (left > 0);
    }

    /**
     * Tells whether the host has its own way to sleep. If not, the engine sleeps in short slices, so as to notice a
     * cancellation.
     */
    private boolean consoleOverridesSleep() {
        try {
            Class<?> type = console.getClass();
            // A class that was made at run time, such as a mock, can intercept a default method without overriding it.
            return console != NO_CONSOLE
                    && (type.getMethod("sleep", Duration.class).getDeclaringClass() != Console.class
                            || type.getResource("/" + type.getName().replace('.', '/') + ".class") == null);
        } catch (NoSuchMethodException e) {
            throw new LinkageError("every console can sleep", e);
        }
    }

    public void clearScreen() {
        callConsole(host -> {
            host.clear();
            return null;
        });
    }

    public void awaitKey() {
        callConsole(host -> {
            host.awaitKey();
            return null;
        });
    }

    public boolean isPressed(String key) {
        return Boolean.TRUE.equals(callConsole(host -> host.isPressed(key)));
    }

    /** Asks the host to say a text aloud, and tells whether the host has done so. */
    public boolean speak(String text) {
        return Boolean.TRUE.equals(callConsole(host -> host.speak(text)));
    }

    /** What the host heard; null if it cannot listen. */
    public @Nullable String listen() {
        return callConsole(Console::listen);
    }

    private <T> @Nullable T callConsole(ConsoleCall<T> call) {
        run.flush();
        run.step();
        T result;
        try {
            result = call.apply(console);
        } catch (InterruptedException | RuntimeException e) {
            throw Failures.of(run, e);
        }
        run.pollSafepoint();
        return result;
    }
}
