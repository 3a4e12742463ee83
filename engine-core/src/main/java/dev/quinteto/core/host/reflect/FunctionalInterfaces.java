package dev.quinteto.core.host.reflect;

import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.guard.HostAccessPolicy;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which interfaces are functional, and which objects count as functions. */
public final class FunctionalInterfaces {
    private FunctionalInterfaces() {}

    /** The one abstract method of an interface; null for any other type. */
    public static @Nullable Method methodOf(Class<?> type) {
        if (!type.isInterface() || type.isSealed() || type.isAnnotation()) {
            return null;
        }
        Method found = null;
        for (Method method : methodsOf(type)) {
            if (Modifier.isAbstract(method.getModifiers()) && !isOfObject(method)) {
                if (found != null && !isSameFunction(found, method)) {
                    return null;
                }
                found = found == null || isNarrower(method, found) ? method : found;
            }
        }
        return found;
    }

    /** An interface that names an absent class cannot be implemented by a proxy, and so counts as having no methods. */
    private static Method[] methodsOf(Class<?> type) {
        try {
            return type.getMethods();
        } catch (LinkageError absentClass) {
            return new Method[0];
        }
    }

    /** Tells whether a type is a functional interface whose method has a result. */
    public static boolean hasResult(Target type) {
        Method method = methodOf(type.raw());
        return method != null
                && !isVoid(type.resolve(PublicMembers.resultOf(method)).raw());
    }

    public static boolean isVoid(Class<?> result) {
        return result == void.class || result == Void.class || KotlinInterop.isUnit(result);
    }

    /** What a method whose result type {@link #isVoid} must return. */
    public static @Nullable Object voidResult(Class<?> result) {
        return KotlinInterop.isUnit(result) ? KotlinInterop.unit(result) : null;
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
    public static boolean isOfObject(Method method) {
        return switch (method.getName()) {
            case "toString", "hashCode" -> method.getParameterCount() == 0;
            case "equals" -> method.getParameterCount() == 1 && method.getParameterTypes()[0] == Object.class;
            default -> false;
        };
    }

    /** The method by which an object is a function; null if it has no functional interface, or unrelated ones. */
    static @Nullable Method functionOf(Class<?> type, List<Class<?>> supertypes) {
        for (Class<?> supertype : supertypes) {
            if (KotlinInterop.isFunctionType(supertype)) {
                return methodOf(supertype);
            }
        }
        Method found = null;
        for (Class<?> supertype : supertypes) {
            Method method = supertype.isInterface() && mayMakeFunction(supertype, type) ? methodOf(supertype) : null;
            if (method == null || !(isMarked(supertype) || hasOnlyInterfaceMethods(supertypes))) {
                continue;
            }
            if (found != null && !found.getName().equals(method.getName())) {
                return null;
            }
            found = found == null ? method : found;
        }
        return found;
    }

    /** Being {@code Iterable}, {@code Comparable} or {@code Closeable}, or being a date, makes no object a function. */
    private static boolean mayMakeFunction(Class<?> candidate, Class<?> type) {
        return type.isSynthetic()
                || !HostAccessPolicy.isOfJdk(candidate)
                || (isMarked(candidate) && !candidate.getPackageName().startsWith("java.time"));
    }

    private static boolean isMarked(Class<?> candidate) {
        return candidate.isAnnotationPresent(FunctionalInterface.class);
    }

    /** An interface can have a single method by chance, so an object with public methods of its own is no function. */
    private static boolean hasOnlyInterfaceMethods(List<Class<?>> supertypes) {
        Set<String> own = new HashSet<>();
        Set<String> inherited = new HashSet<>();
        for (Class<?> supertype : supertypes) {
            for (Method method : PublicMembers.declaredMethods(supertype)) {
                if (!Modifier.isStatic(method.getModifiers())) {
                    (supertype.isInterface() || supertype == Object.class ? inherited : own).add(method.getName());
                }
            }
        }
        return inherited.containsAll(own);
    }
}
