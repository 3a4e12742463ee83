package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/** A place in one function to jump to. */
public final class Label {
    static final int UNPLACED = -1;

    int pc = UNPLACED;

    /** The variables that every way here has set, as {@link CodeBuilder} tracks them. */
    long surelySet = -1L;

    @Nullable
    LoopProfile loop;

    public int pc() {
        return pc;
    }
}
