package dev.quinteto.hasya.lower;

import dev.quinteto.core.ir.Label;
import dev.quinteto.hasya.syntax.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * The ways out of a loop's block. A {@code cada} writes back on each of them, at one place for each way however many
 * statements take it, and then hands on to the next {@code cada} out.
 */
final class Loop {
    final Stmt.Block block;
    final boolean writesBack;
    final @Nullable Loop outerWritingBack;

    /** For {@code continuar}. */
    final Label next = new Label();

    /** For {@code salir}. */
    final Label exit = new Label();

    /** For {@code retorno}, with the value in {@link Body#result}; null while nothing goes there. */
    @Nullable
    Label returning;

    /** For {@code ir a}, with the line in {@link Jumps}; null while nothing goes there. */
    @Nullable
    Label jumping;

    Loop(Stmt.Block block, boolean writesBack, @Nullable Loop outerWritingBack) {
        this.block = block;
        this.writesBack = writesBack;
        this.outerWritingBack = outerWritingBack;
    }

    Label useReturning() {
        if (returning == null) {
            returning = new Label();
        }
        return returning;
    }

    Label useJumping() {
        if (jumping == null) {
            jumping = new Label();
        }
        return jumping;
    }
}
