package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/** The instructions from a label to the last jump back to it. */
public final class LoopProfile extends Profile {
    public final int header;

    /** The {@link TypeProfile} types of the registers, by index, at the times that bytecode was to take over. */
    public int @Nullable [] seenOnEntry;

    int last;

    LoopProfile(int header) {
        this.header = header;
    }

    public int last() {
        return last;
    }
}
