package dev.quinteto.core.value;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import org.jspecify.annotations.Nullable;

/**
 * How values cross between Java and a script: a dynamic language has a single conversion, and a typed language has a
 * conversion for each type. On the script's side a value is never null, and a primitive is boxed as {@code Long},
 * {@code Double} or {@code Boolean}. Both directions must handle cycles, shared parts and deep structures, and must
 * charge the meter for what they copy.
 */
public interface Conversion {
    /**
     * Throws a {@link ScriptError} if the value does not fit. A language that returns an object unchanged must do so
     * for all objects of that class, since the engine remembers by class which objects need no conversion. Numbers and
     * {@link ScriptView}s are exempt.
     */
    Object fromJava(Meter meter, @Nullable Object value);

    @Nullable
    Object toJava(Meter meter, Object value);
}
