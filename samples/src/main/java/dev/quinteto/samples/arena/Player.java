package dev.quinteto.samples.arena;

import dev.quinteto.Export;
import dev.quinteto.ScriptTask;

/** All that a bot can see and do: each {@link Export} method is a function of its script. Gems count from 0. */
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

    @Export
    public boolean playing() {
        return board.isOpen();
    }

    @Export
    public int gemCount() {
        return board.gems().size();
    }

    @Export
    public int points(int gem) {
        return gem(gem).points();
    }

    @Export
    public int distance(int gem) {
        return board.cellOf(letter).distanceTo(gem(gem).cell());
    }

    @Export
    public int rivalDistance(int gem) {
        return board.rivalDistance(letter, gem(gem).cell());
    }

    @Export
    public int score() {
        return score;
    }

    /** Takes one step, and ends the turn: the script waits in this call until the next tick. */
    @Export
    public Object stepToward(int gem) {
        if (playing()) {
            score += board.step(letter, gem(gem).cell());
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

    private Board.Gem gem(int number) {
        if (number < 0 || number >= gemCount()) {
            // The script fails with this message, at the line of its call.
            throw new IllegalArgumentException("there is no gem " + number);
        }
        return board.gems().get(number);
    }
}
