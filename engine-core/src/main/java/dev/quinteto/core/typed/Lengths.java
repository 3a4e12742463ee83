package dev.quinteto.core.typed;

import org.jspecify.annotations.Nullable;

/** The lengths that a new array is to have, outermost first. Dimensions past the last length are empty. */
public final class Lengths {
    public static final Lengths NONE = new Lengths(0, null);

    public final long outer;
    private final @Nullable Lengths inner;

    /** @param outer not negative */
    public Lengths(long outer, @Nullable Lengths inner) {
        this.outer = outer;
        this.inner = inner;
    }

    public Lengths inner() {
        return inner == null ? NONE : inner;
    }
}
