package dev.quinteto.core.host.proxy;

import dev.quinteto.core.vm.Closure;
import org.jspecify.annotations.Nullable;

/**
 * A script function that Java calls as a method.
 *
 * @param receiver the script object that it takes before the other arguments, if it takes one
 */
public record ScriptMethod(Closure function, @Nullable Object receiver) {
    /** The function's arguments, given those of the method. */
    public @Nullable Object[] arguments(@Nullable Object[] given) {
        if (receiver == null) {
            return given;
        }
        @Nullable Object[] all = new Object[given.length + 1];
        all[0] = receiver;
        System.arraycopy(given, 0, all, 1, given.length);
        return all;
    }
}
