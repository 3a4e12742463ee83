package dev.quinteto.samples.arena;

/** A square of the board. */
public record Cell(int column, int row) {
    int distanceTo(Cell other) {
        return Math.abs(other.column - column) + Math.abs(other.row - row);
    }

    /** The neighbour on the way to a goal. */
    Cell stepToward(Cell goal) {
        return Math.abs(goal.column - column) >= Math.abs(goal.row - row)
                ? new Cell(column + Integer.signum(goal.column - column), row)
                : new Cell(column, row + Integer.signum(goal.row - row));
    }
}
