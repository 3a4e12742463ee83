package dev.quinteto.devanix.runtime;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Code;
import org.jspecify.annotations.Nullable;

/**
 * A function that is declared inside a block. It is no value, so it needs no closure that lasts: each call passes it the
 * {@link Activations activation} of the function round it. This stands for its code, which calls can precede.
 */
public final class InnerFunction {
    private @Nullable Code code;

    /** Called once, before the source runs. */
    public void define(Code built) {
        code = built;
    }

    Code code() {
        return requireNonNull(code);
    }
}
