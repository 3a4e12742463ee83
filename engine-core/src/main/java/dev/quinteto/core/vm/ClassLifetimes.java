package dev.quinteto.core.vm;

import org.jspecify.annotations.Nullable;

/** Tells which classes a cache may hold strongly. Holding any other class would keep a plugin's class loader alive. */
public final class ClassLifetimes {
    private ClassLifetimes() {}

    /** Tells whether a class stays loaded for as long as the engine's own classes do. */
    public static boolean outlivesEngine(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null
                || isSelfOrAncestor(loader, ClassLifetimes.class.getClassLoader())
                || isSelfOrAncestor(loader, ClassLoader.getSystemClassLoader());
    }

    private static boolean isSelfOrAncestor(ClassLoader loader, @Nullable ClassLoader descendant) {
        ClassLoader next = descendant;
        while (next != null && next != loader) {
            next = next.getParent();
        }
        return next != null;
    }
}
