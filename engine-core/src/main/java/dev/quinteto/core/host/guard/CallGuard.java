package dev.quinteto.core.host.guard;

import dev.quinteto.core.host.ScriptContainer;
import dev.quinteto.core.host.call.DirectCall;
import dev.quinteto.core.vm.run.Run;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a script and one of the JDK's methods through which the script could slip its limits. A method with a guard
 * is never a {@link DirectCall}, so the guard holds in bytecode as in the interpreter.
 */
@FunctionalInterface
public interface CallGuard {
    /** Gives the call's result. The arguments are Java values that fit the parameters, and the guard may replace them. */
    @Nullable
    Object call(Run run, Object receiver, @Nullable Object[] arguments, Unguarded method) throws Throwable;

    /** The method itself. */
    @FunctionalInterface
    interface Unguarded {
        @Nullable
        Object call(Object receiver, @Nullable Object[] arguments) throws Throwable;
    }

    /** The guard of a method on the objects of a class; null if the method needs none. */
    static @Nullable CallGuard of(Class<?> type, Method method) {
        CallGuard guard = ContainerGuards.of(type, method);
        if (ScriptContainer.class.isAssignableFrom(type)) {
            return new ScriptContainerGuard(method.getName(), guard);
        }
        return guard != null ? guard : ThreadGuards.of(type, method);
    }
}
