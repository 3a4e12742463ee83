package dev.quinteto;

import org.jspecify.annotations.Nullable;

/**
 * A script's function in Java's hands. It keeps the variables of the Bindings that it was defined in, and any thread
 * can call it. A call made while its script waits for Java is part of that run and counts toward its limits.
 */
public interface ScriptFunction {
    /** Returns the name that the script gave the function, or a placeholder if it has none. */
    String name();

    /**
     * Calls the function.
     *
     * @return its result in Java form, or null for none
     * @throws QuintetoException if the arguments do not fit, or the function fails
     */
    @Nullable
    Object call(@Nullable Object... arguments) throws QuintetoException;
}
