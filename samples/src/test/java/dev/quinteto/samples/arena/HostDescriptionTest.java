package dev.quinteto.samples.arena;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.HostAccess;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class HostDescriptionTest {
    private static final Path BOTS = Path.of("src/main/resources/dev/quinteto/samples/arena");

    @Test
    void theDescriptionBesideTheBotsIsUpToDate() throws IOException {
        QuintetoEngine engine =
                Quinteto.builder("hasya").hostAccess(HostAccess.EXPORTED).build();
        engine.export(new Player(new Board(1), 'A'));

        Path fresh = engine.describeHost(Path.of("target"));

        assertEquals(
                Files.readAllLines(fresh),
                Files.readAllLines(BOTS.resolve(fresh.getFileName())),
                "copy " + fresh.toAbsolutePath() + " to " + BOTS);
    }
}
