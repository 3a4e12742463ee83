package dev.quinteto.devanix.check;

import org.jspecify.annotations.Nullable;

/** One loop, as the target of {@code break} and {@code next}. */
public final class Loop {
    final @Nullable String label;

    boolean isLeftByBreak;
    boolean holdsReturn;

    Loop(@Nullable String label) {
        this.label = label;
    }
}
