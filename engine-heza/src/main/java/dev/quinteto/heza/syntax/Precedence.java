package dev.quinteto.heza.syntax;

/** The levels of the binary operators, tightest first. All of them group to the left. */
public enum Precedence {
    POWER(0),
    PRODUCT(1),
    SUM(2),
    COMPARISON(3),
    LOGIC(4);

    private final int tighterLevels;

    Precedence(int tighterLevels) {
        this.tighterLevels = tighterLevels;
    }

    int tighterLevels() {
        return tighterLevels;
    }
}
