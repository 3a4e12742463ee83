package dev.quinteto.samples.arena;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The state and the rules of the game. It knows nothing of scripts. */
final class Board {
    private static final int COLUMNS = 11;
    private static final int ROWS = 7;
    private static final int GEMS = 8;

    record Gem(Cell cell, int points) {}

    private final Random random;
    private final List<Gem> gems = new ArrayList<>();
    private final Map<Character, Cell> players = new LinkedHashMap<>();
    private boolean open = true;

    Board(long seed) {
        random = new Random(seed);
        while (gems.size() < GEMS) {
            gems.add(newGem());
        }
    }

    void join(char player) {
        players.put(player, freeCell());
    }

    List<Gem> gems() {
        return List.copyOf(gems);
    }

    Cell cellOf(char player) {
        return requireNonNull(players.get(player));
    }

    /** How far the nearest of the other players is from a cell. */
    int rivalDistance(char player, Cell cell) {
        return players.keySet().stream()
                .filter(other -> other != player)
                .mapToInt(other -> cellOf(other).distanceTo(cell))
                .min()
                .orElse(COLUMNS + ROWS);
    }

    /** Moves a player one square, and gives the points that lie there. A new gem replaces one that is taken. */
    int step(char player, Cell goal) {
        Cell cell = cellOf(player).stepToward(goal);
        players.put(player, cell);
        for (int i = 0; i < gems.size(); i++) {
            if (gems.get(i).cell().equals(cell)) {
                return gems.set(i, newGem()).points();
            }
        }
        return 0;
    }

    boolean isOpen() {
        return open;
    }

    void close() {
        open = false;
    }

    /** The rows: a gem shows as its points, a player as its letter. */
    List<String> draw() {
        char[][] squares = new char[ROWS][2 * COLUMNS - 1];
        for (char[] row : squares) {
            for (int i = 0; i < row.length; i++) {
                row[i] = i % 2 == 0 ? '.' : ' ';
            }
        }
        gems.forEach(gem -> squares[gem.cell().row()][2 * gem.cell().column()] = Character.forDigit(gem.points(), 10));
        players.forEach((player, cell) -> squares[cell.row()][2 * cell.column()] = player);
        return Arrays.stream(squares).map(String::new).toList();
    }

    private Gem newGem() {
        return new Gem(freeCell(), 1 + random.nextInt(9));
    }

    private Cell freeCell() {
        while (true) {
            Cell cell = new Cell(random.nextInt(COLUMNS), random.nextInt(ROWS));
            if (!players.containsValue(cell) && gems.stream().map(Gem::cell).noneMatch(cell::equals)) {
                return cell;
            }
        }
    }
}
