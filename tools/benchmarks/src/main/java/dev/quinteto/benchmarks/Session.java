package dev.quinteto.benchmarks;

import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One engine, driven in the quickest way that it offers. */
interface Session {
    /** A compiled script, each run of which sees only the variables that it is given. */
    interface Rule {
        @Nullable
        Object run(Map<String, Object> variables) throws Exception;
    }

    @Nullable
    Object eval(String source) throws Exception;

    /** Calls a top-level function by its name. */
    @Nullable
    Object call(String function, Object... arguments) throws Exception;

    void bind(String name, IntUnaryOperator function);

    void put(String name, Object value);

    Rule compile(String source) throws Exception;
}
