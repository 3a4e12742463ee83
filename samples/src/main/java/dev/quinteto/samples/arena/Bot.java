package dev.quinteto.samples.arena;

import dev.quinteto.HostAccess;
import dev.quinteto.Limits;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.ScriptTask;
import java.util.Locale;
import javax.script.ScriptEngine;

/** A stranger's script that steers a {@link Player}. Its function {@code play} runs as a task, a slice in each tick. */
final class Bot {
    static final int STEPS_PER_TICK = 1_000;
    private static final int RETAINED_BYTES = 1 << 20;

    private final Player player;
    private final String language;
    private final QuintetoEngine engine;
    private final ScriptTask task;
    private int lostTurns;
    private String ending = "never returned";

    Bot(Player player, String language, String fileName, String source)
            throws QuintetoException, NoSuchMethodException {
        engine = Quinteto.builder(language)
                .limits(Limits.untrusted().withMaxRetainedBytes(RETAINED_BYTES))
                .hostAccess(HostAccess.EXPORTED)
                .build();
        engine.export(player);
        engine.put(ScriptEngine.FILENAME, fileName);
        engine.eval(source);
        this.player = player;
        this.language = engine.getFactory().getLanguageName();
        this.task = engine.start("play");
    }

    QuintetoEngine engine() {
        return engine;
    }

    /** Runs the script until it moves or has used up its steps. Whatever it does, the game goes on. */
    void takeTurn() {
        if (task.isDone()) {
            return;
        }
        try {
            if (task.resume(STEPS_PER_TICK)) {
                ending = "returned \"" + task.result() + "\"";
            } else if (!task.isWaiting() && player.playing()) {
                lostTurns++;
            }
        } catch (QuintetoException failure) {
            ending = "failed: " + failure.diagnostic();
        }
    }

    static String tableHead() {
        return row("", "Language", "Points", "Moves", "Lost turns", "play()");
    }

    String tableRow() {
        return row(player.letter(), language, player.score(), player.moves(), lostTurns, ending);
    }

    private static String row(Object... columns) {
        return String.format(Locale.ROOT, "%1s  %-10s  %6s  %5s  %10s  %s\n", columns);
    }
}
