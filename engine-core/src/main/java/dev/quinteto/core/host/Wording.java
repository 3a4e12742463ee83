package dev.quinteto.core.host;

import dev.quinteto.HostFunction;
import dev.quinteto.ScriptFunction;
import dev.quinteto.core.source.Messages;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Puts Java's types and values in a script's terms. Only the host's own classes go by their names. */
final class Wording {
    private static final int MAX_SHOWN_BITS = 200;
    private static final int MAX_SHOWN_VALUES = 8;

    private Wording() {}

    /** @param what such as "'heal' takes" */
    static String mismatch(String what, Target expected, @Nullable Object found) {
        return what + " " + expected(expected) + ", but got " + value(found);
    }

    private static String expected(Target target) {
        Class<?> type = JavaNumbers.boxed(target.raw());
        if (type == Long.class || type == Integer.class || type == Short.class || type == Byte.class) {
            int bits = Long.SIZE >> JavaNumbers.TYPES.indexOf(type);
            long least = -1L << (bits - 1);
            return "a whole number from " + least + " to " + ~least;
        } else if (type == BigInteger.class) {
            return "a whole number";
        } else if (type == Double.class || type == Float.class) {
            return "a number that fits a " + (type == Float.class ? Float.SIZE : Double.SIZE) + "-bit float";
        } else if (type == Number.class || type == BigDecimal.class) {
            return "a number";
        } else if (type == Boolean.class) {
            return "a truth value";
        } else if (type == Character.class) {
            return "one character";
        } else if (type == String.class || type == CharSequence.class) {
            return "text";
        }
        return expectedObject(target);
    }

    private static String expectedObject(Target target) {
        Class<?> type = target.raw();
        if (type.isEnum()) {
            StringJoiner names = new StringJoiner(", ", "one of ", "");
            for (Object constant : type.getEnumConstants()) {
                names.add(Messages.quote(((Enum<?>) constant).name()));
            }
            return names.toString();
        }
        if (type.isArray() || type.isAssignableFrom(List.class) || type == Set.class) {
            return "a list" + each(target.argument(0));
        }
        if (type == Map.class) {
            return "a map" + each(target.argument(1));
        }
        if (type == ScriptFunction.class || type == HostFunction.class) {
            return "a function";
        }
        Method method = FunctionalInterfaces.methodOf(type);
        return method != null && type.isAnnotationPresent(FunctionalInterface.class)
                ? "a function of " + Messages.count(method.getParameterCount(), "argument")
                : "a host object of type " + nameOf(type);
    }

    private static String each(Target element) {
        return element.raw() == Object.class ? "" : " in which each element is " + expected(element);
    }

    static String value(@Nullable Object java) {
        if (java == null) {
            return "no value";
        } else if (java instanceof BigInteger integer && integer.bitLength() > MAX_SHOWN_BITS) {
            return "a whole number of " + integer.bitLength() + " bits";
        } else if (JavaNumbers.isInteger(java)
                || java instanceof Double
                || java instanceof Float
                || java instanceof Boolean) {
            return java.toString();
        } else if (java instanceof CharSequence || java instanceof Character) {
            return "the text " + Messages.quote(java.toString());
        } else if (java instanceof ScriptFunction function) {
            return "the function " + Messages.quote(function.name());
        } else if (java instanceof Collection<?> || java.getClass().isArray()) {
            return java instanceof Set<?> ? "a set" : "a list";
        }
        return java instanceof Map<?, ?> ? "a map" : "a host object of type " + nameOf(java.getClass());
    }

    static String values(@Nullable Object[] java) {
        StringJoiner values = new StringJoiner(", ", "(", java.length > MAX_SHOWN_VALUES ? ", ...)" : ")");
        for (int i = 0; i < Math.min(java.length, MAX_SHOWN_VALUES); i++) {
            values.add(value(java[i]));
        }
        return values.toString();
    }

    /** The name by which a host knows a class: for a lambda, a proxy or an anonymous class, that of its supertype. */
    static String nameOf(Class<?> type) {
        if (!type.isSynthetic() && !type.isAnonymousClass() && !Proxy.isProxyClass(type)) {
            return type.getSimpleName();
        }
        Class<?>[] interfaces = type.getInterfaces();
        return nameOf(interfaces.length > 0 ? interfaces[0] : type.getSuperclass());
    }

    /** Overloads differ in nothing but their Java types, so here those must be shown. */
    static String signatures(List<Callee> callees, String conjunction) {
        Set<String> sorted = new TreeSet<>();
        for (Callee callee : callees) {
            List<String> names = new ArrayList<>();
            for (Target parameter : callee.parameters()) {
                names.add(parameter.raw().getSimpleName());
            }
            String all = String.join(", ", names);
            sorted.add("(" + (callee.varargs() ? all.substring(0, all.length() - "[]".length()) + "..." : all) + ")");
        }
        return String.join(conjunction, sorted);
    }

    /** Gives "1 argument", "1 or 2 arguments" or "2 or more arguments". */
    static String counts(List<Integer> counts, boolean open) {
        if (counts.size() == 1 && !open) {
            return Messages.count(counts.get(0), "argument");
        }
        StringJoiner text = new StringJoiner(" or ", "", open ? " or more arguments" : " arguments");
        for (int count : counts) {
            text.add(Integer.toString(count));
        }
        return text.toString();
    }
}
