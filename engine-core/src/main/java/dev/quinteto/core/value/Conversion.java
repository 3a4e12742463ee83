package dev.quinteto.core.value;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import org.jspecify.annotations.Nullable;

/**
 * How values cross between Java and a script: a dynamic language has one conversion, and a typed language has one for
 * each type. On the script's side a value is never null, and a primitive is boxed as {@code Long}, {@code Double} or
 * {@code Boolean}. Both ways must survive cycles, sharing and long chains, and charge what they copy.
 */
public interface Conversion {
    /**
     * Throws a {@link ScriptError} if the value does not fit. A language that returns an object unchanged must do so
     * for all objects of that class, since the engine caches this by class. Numbers and {@link ScriptView}s are exempt.
     */
    Object fromJava(Meter meter, @Nullable Object value);

    @Nullable
    Object toJava(Meter meter, Object value);
}
