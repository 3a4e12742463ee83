package dev.quinteto.heza.syntax;

/** The levels of the binary operators, tightest first. All of them group to the left. */
public enum Precedence {
    POWER,
    PRODUCT,
    SUM,
    COMPARISON,
    LOGIC
}
