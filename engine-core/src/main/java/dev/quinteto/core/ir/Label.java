package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/** A place in one function to jump to. */
public final class Label {
    static final int UNPLACED = -1;

    int pc = UNPLACED;
    int nextStatement;

    /** The variables that are definitely assigned on every path to here. See {@link DefiniteAssignment}. */
    long surelySet = -1L;

    @Nullable
    LoopProfile loop;

    /** The number of the first statement after the label. An empty statement before the label has the same instruction. */
    public int nextStatement() {
        return nextStatement;
    }

    public int pc() {
        return pc;
    }
}
