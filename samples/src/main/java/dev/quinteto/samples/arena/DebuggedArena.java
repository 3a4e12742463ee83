package dev.quinteto.samples.arena;

import dev.quinteto.QuintetoException;
import dev.quinteto.debug.Debugger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The arena, open to a debugger. It plays slowly, game after game, and reads its bots from their files for each game. */
final class DebuggedArena {
    private static final Path BOTS = Path.of("samples/src/main/resources/dev/quinteto/samples/arena");
    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private DebuggedArena() {}

    /** @param port 0 for any free port */
    static void playForEver(long firstSeed, int port) throws IOException, QuintetoException, NoSuchMethodException {
        if (!Files.isDirectory(BOTS)) {
            System.err.println("expected the bots in " + BOTS + "; start the arena from the project's root");
            return;
        }
        Arena arena = withBotsFromFiles(firstSeed);
        try (Debugger debugger = Debugger.open(arena.engines().get(0), port)) {
            System.out.println("Debug: {\"type\": \"quinteto\", \"request\": \"attach\", \"port\": " + debugger.port()
                    + ", \"token\": \"" + debugger.token() + "\"}");
            for (long seed = firstSeed + 1; !Thread.currentThread().isInterrupted(); seed++) {
                arena.engines().forEach(debugger::add);
                System.out.print(arena.play(() -> LockSupport.parkNanos(TICK_NANOS)));
                arena = withBotsFromFiles(seed);
            }
        }
    }

    private static Arena withBotsFromFiles(long seed) throws IOException, QuintetoException, NoSuchMethodException {
        Arena arena = new Arena(seed);
        for (Arena.Sample sample : Arena.SAMPLES) {
            Path file = BOTS.resolve(sample.file()).toAbsolutePath();
            arena.add(sample.language(), file.toString(), Files.readString(file));
        }
        return arena;
    }
}
