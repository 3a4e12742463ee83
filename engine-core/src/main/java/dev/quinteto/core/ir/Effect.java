package dev.quinteto.core.ir;

/** What an operation does to top-level names. It lets bytecode reuse a number that it has just read or written. */
public enum Effect {
    /** It may store under any name, as host code can. */
    ANY,
    /** It stores under none that code reads by {@link #READS}. */
    NONE,
    /** It gives the value of the cell that is its first operand, and stores nothing. */
    READS,
    /** It stores its last operand in the cell that is its first, and nothing else that code reads. */
    WRITES
}
