package dev.quinteto.heza.syntax;

/** How tightly a binary operator binds, loosest first. All of them group to the left. */
public enum Precedence {
    /** For a token that is no binary operator. */
    NONE,
    LOGIC,
    COMPARISON,
    SUM,
    PRODUCT,
    POWER;

    public boolean isTighterThan(Precedence other) {
        return compareTo(other) > 0;
    }
}
