package dev.quinteto.core.host.reflect;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** What Kotlin's functions do differently from Java's. Kotlin's classes go by name, since most hosts do not have them. */
final class KotlinInterop {
    private KotlinInterop() {}

    /** Tells whether an interface is a Kotlin function type. A {@code ::function} has other interfaces and methods too. */
    static boolean isFunctionType(Class<?> type) {
        return type.getName().startsWith("kotlin.jvm.functions.Function");
    }

    static boolean isUnit(Class<?> type) {
        return type.getName().equals("kotlin.Unit");
    }

    /** What a callback must give where Kotlin wants no result. */
    static Object unit(Class<?> unitType) {
        try {
            return unitType.getField("INSTANCE").get(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Kotlin's Unit has no instance", e);
        }
    }

    /** Makes a method give null in the place of {@code Unit}, as a {@code void} method does. */
    static MethodHandle withoutUnit(MethodHandle method) throws ReflectiveOperationException {
        MethodHandle filter =
                MethodHandles.lookup().findStatic(KotlinInterop.class, "unlessUnit", MethodType.genericMethodType(1));
        MethodHandle fixed = method.asFixedArity();
        return MethodHandles.filterReturnValue(fixed.asType(fixed.type().changeReturnType(Object.class)), filter);
    }

    static @Nullable Object unlessUnit(@Nullable Object result) {
        return result != null && isUnit(result.getClass()) ? null : result;
    }
}
