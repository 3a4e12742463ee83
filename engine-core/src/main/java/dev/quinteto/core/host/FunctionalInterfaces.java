package dev.quinteto.core.host;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which interfaces stand for a function, and which objects are one. */
final class FunctionalInterfaces {
    private FunctionalInterfaces() {}

    /** The one abstract method of an interface; null for any other type. */
    static @Nullable Method methodOf(Class<?> type) {
        if (!type.isInterface() || type.isSealed() || type.isAnnotation()) {
            return null;
        }
        Method found = null;
        for (Method method : type.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers()) && !isOfObject(method)) {
                if (found != null && !isSameFunction(found, method)) {
                    return null;
                }
                found = found == null || isNarrower(method, found) ? method : found;
            }
        }
        return found;
    }

    /** An interface can declare an inherited method again, with narrower types. */
    private static boolean isSameFunction(Method one, Method other) {
        return one.getName().equals(other.getName())
                && one.getParameterCount() == other.getParameterCount()
                && one.getDeclaringClass() != other.getDeclaringClass();
    }

    private static boolean isNarrower(Method one, Method other) {
        return other.getDeclaringClass().isAssignableFrom(one.getDeclaringClass());
    }

    /** Tells whether a method is one that every object has, which an interface can declare again. */
    static boolean isOfObject(Method method) {
        return switch (method.getName()) {
            case "toString", "hashCode" -> method.getParameterCount() == 0;
            case "equals" -> method.getParameterCount() == 1 && method.getParameterTypes()[0] == Object.class;
            default -> false;
        };
    }

    /** The method by which an object is a function; null if it has no functional interface, or unrelated ones. */
    static @Nullable Method functionOf(Class<?> type, List<Class<?>> supertypes) {
        Method found = null;
        for (Class<?> supertype : supertypes) {
            Method method = supertype.isInterface() && makesFunction(supertype, type) ? methodOf(supertype) : null;
            if (found != null && method != null && !found.getName().equals(method.getName())) {
                return null;
            }
            found = found == null ? method : found;
        }
        return found;
    }

    /** Being {@code Iterable}, {@code Comparable} or {@code Closeable}, or being a date, makes no object a function. */
    private static boolean makesFunction(Class<?> candidate, Class<?> type) {
        if (type.isSynthetic()) {
            return true;
        }
        if (candidate.isAnnotationPresent(FunctionalInterface.class)) {
            return !candidate.getPackageName().startsWith("java.time");
        }
        return !Reach.isOfJdk(candidate) && !type.isRecord() && !Enum.class.isAssignableFrom(type);
    }
}
