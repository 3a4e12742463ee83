package dev.quinteto;

import org.jspecify.annotations.Nullable;

/**
 * A Java function of any number of arguments, to be put in an engine's Bindings. A lambda of any other functional
 * interface can be bound too, and then has its arguments counted and converted.
 */
@FunctionalInterface
public interface HostFunction {
    /**
     * Runs on the script's thread.
     *
     * @param arguments the script's values in their Java form, such as {@code Long}, {@code String} or null
     * @return the result, null for none, or {@link ScriptTask#PAUSE}
     * @throws Exception which fails the script, and becomes the cause of its {@link QuintetoException}
     */
    @Nullable
    Object call(@Nullable Object... arguments) throws Exception;
}
