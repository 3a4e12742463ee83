package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/** A loop: the instructions from its header to its last back edge. */
public final class LoopProfile extends Profile {
    public final int header;

    /** The {@link TypeProfile} of each register, by index, at the times of on-stack replacement. */
    public int @Nullable [] entryProfiles;

    int last;

    LoopProfile(int header) {
        this.header = header;
    }

    public int last() {
        return last;
    }
}
