package dev.quinteto.devanix.check;

import dev.quinteto.core.typed.TypedStatement;
import org.jspecify.annotations.Nullable;

/** One loop, as the target of {@code break} and {@code next}. */
public final class Loop extends TypedStatement.JumpTarget {
    final @Nullable String label;

    boolean isLeftByBreak;
    boolean holdsReturn;

    Loop(@Nullable String label) {
        this.label = label;
    }
}
