package dev.quinteto.samples.arena;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A turn-based game in which scripts race for gems, all on one thread. The same seed gives the same game. */
public final class Arena {
    static final int TICKS = 60;

    private static final int TICKS_PER_PICTURE = 30;

    record Sample(String language, String file) {}

    static final List<Sample> SAMPLES = List.of(
            new Sample("heza", "nearest.hz"),
            new Sample("hasya", "bargain.hsy"),
            new Sample("enderlang", "richest.edlg"),
            new Sample("wardscript", "picky.ward"),
            new Sample("devanix", "shy.dvx"),
            new Sample("hasya", "endless.hsy"));

    private final Board board;
    private final List<Bot> bots = new ArrayList<>();

    Arena(long seed) {
        board = new Board(seed);
    }

    /** Takes the seed as its argument, if any. The system property {@code arena.debug} asks for a {@link DebuggedArena}. */
    public static void main(String[] arguments) throws IOException, QuintetoException, NoSuchMethodException {
        if (arguments.length > 1 || (arguments.length == 1 && !arguments[0].matches("-?[0-9]{1,18}"))) {
            System.err.println("expected no argument, or a whole number as the seed");
            return;
        }
        long seed = arguments.length == 0 ? 1 : Long.parseLong(arguments[0]);
        if (System.getProperty("arena.debug") != null) {
            DebuggedArena.playForEver(seed, Integer.getInteger("arena.debug", 0));
        } else {
            System.out.print(withSampleBots(seed).play());
        }
    }

    static Arena withSampleBots(long seed) throws IOException, QuintetoException, NoSuchMethodException {
        Arena arena = new Arena(seed);
        for (Sample sample : SAMPLES) {
            try (InputStream script = requireNonNull(Arena.class.getResourceAsStream(sample.file()), sample.file())) {
                arena.add(sample.language(), sample.file(), new String(script.readAllBytes(), UTF_8));
            }
        }
        return arena;
    }

    void add(String language, String fileName, String source) throws QuintetoException, NoSuchMethodException {
        bots.add(new Bot(new Player(board, (char) ('A' + bots.size())), language, fileName, source));
    }

    List<QuintetoEngine> engines() {
        return bots.stream().map(Bot::engine).toList();
    }

    String play() {
        return play(() -> {});
    }

    /** Plays the game, and gives its pictures and its result as text. */
    String play(Runnable beforeEachTick) {
        List<List<String>> pictures = new ArrayList<>(List.of(picture(0)));
        for (int tick = 1; tick <= TICKS; tick++) {
            beforeEachTick.run();
            bots.forEach(Bot::takeTurn);
            if (tick % TICKS_PER_PICTURE == 0) {
                pictures.add(picture(tick));
            }
        }
        board.close();
        // One more slice, in which the bots see that the game is over, and return.
        bots.forEach(Bot::takeTurn);

        StringBuilder text = new StringBuilder("The arena: bots (letters) race for gems (digits), on one thread.\n")
                .append("In each tick a bot has " + Bot.STEPS_PER_TICK)
                .append(" steps to call the host's stepToward(gem), or loses its turn.\n\n")
                .append(sideBySide(pictures))
                .append('\n')
                .append(Bot.tableHead());
        bots.forEach(bot -> text.append(bot.tableRow()));
        return text.toString();
    }

    private List<String> picture(int tick) {
        List<String> rows = new ArrayList<>(board.draw());
        rows.add(0, "Tick " + tick);
        return rows;
    }

    private static String sideBySide(List<List<String>> pictures) {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < pictures.get(0).size(); row++) {
            StringBuilder line = new StringBuilder();
            for (List<String> picture : pictures) {
                line.append(String.format(Locale.ROOT, "%-27s", picture.get(row)));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
