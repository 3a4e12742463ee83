package dev.quinteto.core.ir;

/**
 * What an operation can do to top-level names. The compiler uses this to eliminate loads of cells, and to call Java
 * members without the operation.
 */
public enum Effect {
    /** It may store under any name, as host code can. */
    ANY,
    /** As {@link #ANY}, though it does not take the run: it can run host code, such as a list's {@code size}. */
    ASKS_HOST,
    /** It stores under no name that code reads by {@link #READS}. */
    NONE,
    /** It gives the value of the cell that is its first operand, and stores nothing. */
    READS,
    /** It stores its last operand in the cell that is its first, and nothing else that code reads. */
    WRITES,
    /**
     * As {@link #ANY}, and on a host object it does just what {@code Members.read} does. Apart from an {@code InlineCache}
     * and leading constants, its operands are the object and, for the two effects below, the value or the arguments.
     */
    READS_MEMBER,
    WRITES_MEMBER,
    CALLS_MEMBER;

    public boolean usesMember() {
        return this == READS_MEMBER || this == WRITES_MEMBER || this == CALLS_MEMBER;
    }

    public boolean mayStoreAnywhere() {
        return this == ANY || usesMember();
    }
}
