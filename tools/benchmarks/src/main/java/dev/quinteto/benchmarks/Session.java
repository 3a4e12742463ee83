package dev.quinteto.benchmarks;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One engine, driven in the quickest way that it offers. */
interface Session {
    @Nullable
    Object eval(String source) throws Exception;

    /** Calls a top-level function by its name. */
    @Nullable
    Object call(String function, Object... arguments) throws Exception;

    void bind(String name, IntUnaryOperator function);
}
