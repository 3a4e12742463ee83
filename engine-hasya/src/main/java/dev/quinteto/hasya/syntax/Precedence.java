package dev.quinteto.hasya.syntax;

/** How tightly a binary operator binds, loosest first. */
public enum Precedence {
    /** For a token that is no binary operator. */
    NONE,
    /** Both {@code o} and the tighter {@code y}. */
    LOGIC,
    COMPARISON,
    BIT_OR,
    BIT_AND,
    SHIFT,
    SUM,
    TERM,
    /** The only one that groups to the right. */
    POWER;

    public boolean isTighterThan(Precedence other) {
        return compareTo(other) > 0;
    }
}
