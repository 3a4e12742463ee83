package dev.quinteto.samples.arena;

import dev.quinteto.Export;
import dev.quinteto.ScriptTask;
import java.util.List;

/** All that a bot can see and do: each {@link Export} method is a function of its script. */
public final class Player {
    private final Board board;
    private final char letter;
    private int score;
    private int moves;

    Player(Board board, char letter) {
        this.board = board;
        this.letter = letter;
        board.join(letter);
    }

    @Export(help = "Tells whether the game is still on.")
    public boolean playing() {
        return board.isOpen();
    }

    @Export(help = "Gives the gems on the board, each with its points and distances.")
    public List<Sighting> gems() {
        return board.gems().stream().map(this::sighting).toList();
    }

    @Export(help = "Gives your points so far.")
    public int score() {
        return score;
    }

    @Export(help = "Takes one step, and ends the turn: the script waits in this call until the next tick.")
    public Object stepToward(Sighting gem) {
        if (playing()) {
            score += board.step(letter, gem.cell());
            moves++;
        }
        return ScriptTask.PAUSE;
    }

    char letter() {
        return letter;
    }

    int moves() {
        return moves;
    }

    private Sighting sighting(Board.Gem gem) {
        Cell cell = gem.cell();
        return new Sighting(
                cell, gem.points(), board.cellOf(letter).distanceTo(cell), board.rivalDistance(letter, cell));
    }
}
