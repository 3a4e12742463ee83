package dev.quinteto.core.symbols;

/** Why a program could mean something else if a symbol had another name. */
public enum RenameObstacle {
    /** Which variable or member the name means is only decided while the script runs. */
    DYNAMIC,
    /** A call that cannot be traced to its function passes an argument under the name. */
    NAMED_ARGUMENT,
    /** The name is also that of an imported file, or of a member of that file. */
    IMPORTED,
    /** The language gives the name a meaning, or derives another name from it. */
    SPECIAL,
    /** The name is data: the script prints it, or the host gets it as a key. */
    OBSERVABLE
}
