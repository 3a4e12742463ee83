package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/** A place in one function to jump to. */
public final class Label {
    static final int UNPLACED = -1;

    int pc = UNPLACED;

    /** The variables that are definitely assigned on every path to here. See {@link DefiniteAssignment}. */
    long surelySet = -1L;

    @Nullable
    LoopProfile loop;

    public int pc() {
        return pc;
    }
}
