package dev.quinteto.core.host.reflect;

import dev.quinteto.core.host.call.Callee;
import dev.quinteto.core.host.call.InlineCacheEntry;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.guard.HostAccessPolicy;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The last resort for a class that names an absent class and has no class file for a {@link StandIn}. Java still finds a
 * method by its exact type, so the usual types are tried. Guessing could miss the better of two overloads, and so finds only
 * methods without parameters, and a setter of its getter's type.
 */
final class GuessedMembers {
    private static final List<Class<?>> TYPES = List.of(
            int.class,
            long.class,
            double.class,
            float.class,
            boolean.class,
            short.class,
            byte.class,
            char.class,
            String.class,
            Integer.class,
            Long.class,
            Double.class,
            Boolean.class,
            BigDecimal.class,
            List.class,
            Set.class,
            Map.class,
            Object.class,
            void.class);

    private GuessedMembers() {}

    /** @param use as in an {@link InlineCacheEntry} */
    static List<Callee> find(Class<?> type, String name, int use) {
        if (HostAccessPolicy.isClosed(type, name)
                || HostAccessPolicy.isClosedInObject(name)
                || use > 0
                || HostAccessPolicy.isOurs(type)) {
            return List.of();
        }
        List<String> names = new ArrayList<>(use == 0 ? List.of() : PropertyNames.usualAccessors(name, false));
        names.add(name);
        for (String method : names) {
            for (Class<?> result : TYPES) {
                Callee found =
                        (result == void.class && use != 0) ? null : callee(type, method, MethodType.methodType(result));
                if (found != null && use == InlineCacheEntry.WRITE) {
                    found = callee(
                            type,
                            PropertyNames.usualAccessors(name, true).get(0),
                            MethodType.methodType(void.class, result));
                }
                if (found != null) {
                    return List.of(found);
                }
            }
        }
        return List.of();
    }

    private static @Nullable Callee callee(Class<?> type, String name, MethodType signature) {
        try {
            MethodHandle method = MethodHandles.publicLookup().findVirtual(type, name, signature);
            List<Target> parameters =
                    signature.parameterCount() == 0 ? List.of() : List.of(Target.of(signature.parameterType(0)));
            return Callee.of(name, method, method, parameters, false, false);
        } catch (ReflectiveOperationException notThere) {
            return null;
        }
    }
}
