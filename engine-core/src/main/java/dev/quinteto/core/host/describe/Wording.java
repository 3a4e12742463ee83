package dev.quinteto.core.host.describe;

import dev.quinteto.HostFunction;
import dev.quinteto.ScriptFunction;
import dev.quinteto.core.host.call.Callee;
import dev.quinteto.core.host.convert.JavaNumbers;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.reflect.FunctionalInterfaces;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Template;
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
public final class Wording {
    private static final int MAX_SHOWN_BITS = 200;
    private static final int MAX_SHOWN_VALUES = 8;

    private Wording() {}

    /** Fills the two open placeholders of a complaint with what was expected and what was found. */
    public static Message mismatch(Message complaint, Target expected, @Nullable Object found) {
        return complaint.with(expected(expected), value(found));
    }

    private static Message expected(Target target) {
        Class<?> type = JavaNumbers.boxed(target.raw());
        if (type == Long.class || type == Integer.class || type == Short.class || type == Byte.class) {
            int bits = Long.SIZE >> JavaNumbers.TYPES.indexOf(type);
            long least = -1L << (bits - 1);
            return Message.of(
                    "a whole number from {0} to {1}", least, target.isOctet() ? JavaNumbers.MAX_OCTET : ~least);
        } else if (type == BigInteger.class) {
            return Message.of("a whole number");
        } else if (type == Double.class || type == Float.class) {
            return Message.of("a number that fits a {0}-bit float", type == Float.class ? Float.SIZE : Double.SIZE);
        } else if (type == Number.class || type == BigDecimal.class) {
            return Message.of("a number");
        } else if (type == Boolean.class) {
            return Message.of("a truth value");
        } else if (type == Character.class) {
            return Message.of("one character");
        } else if (type == String.class || type == CharSequence.class) {
            return Message.of("text");
        }
        return expectedObject(target);
    }

    private static Message expectedObject(Target target) {
        Class<?> type = target.raw();
        if (type.isEnum()) {
            StringJoiner names = new StringJoiner(", ");
            for (Object constant : type.getEnumConstants()) {
                names.add(Messages.quote(((Enum<?>) constant).name()));
            }
            return Message.of("one of {0}", names);
        }
        if (type.isArray() || type.isAssignableFrom(List.class) || type == Set.class) {
            Target element = target.argument(0);
            return element.raw() == Object.class
                    ? Message.of("a list")
                    : Message.of("a list in which each element is {0}", expected(element));
        }
        if (type == Map.class) {
            Target element = target.argument(1);
            return element.raw() == Object.class
                    ? Message.of("a map")
                    : Message.of("a map in which each element is {0}", expected(element));
        }
        if (type == ScriptFunction.class || type == HostFunction.class) {
            return Message.of("a function");
        }
        Method method = FunctionalInterfaces.methodOf(type);
        return method != null && type.isAnnotationPresent(FunctionalInterface.class)
                ? Message.of(
                        method.getParameterCount() == 1 ? "a function of {0} argument" : "a function of {0} arguments",
                        method.getParameterCount())
                : Message.of("a host object of type {0}", nameOf(type));
    }

    public static Message value(@Nullable Object java) {
        if (java == null) {
            return Message.of("no value");
        } else if (java instanceof BigInteger integer && integer.bitLength() > MAX_SHOWN_BITS) {
            return Message.of("a whole number of {0} bits", integer.bitLength());
        } else if (java instanceof BigDecimal decimal && decimal.unscaledValue().bitLength() > MAX_SHOWN_BITS) {
            return Message.of("a decimal of many digits");
        } else if (JavaNumbers.isNumber(java) || java instanceof Boolean) {
            return Message.verbatim(java.toString());
        } else if (java instanceof CharSequence || java instanceof Character) {
            return Message.of("the text {0}", Messages.quote(java.toString()));
        } else if (java instanceof ScriptFunction function) {
            return Message.of("the function {0}", Messages.quote(function.name()));
        } else if (java instanceof List<?> || java.getClass().isArray()) {
            return Message.of("a list");
        } else if (java instanceof Collection<?>) {
            return java instanceof Set<?> ? Message.of("a set") : Message.of("a collection");
        }
        return java instanceof Map<?, ?>
                ? Message.of("a map")
                : Message.of("a host object of type {0}", nameOf(java.getClass()));
    }

    public static Message values(@Nullable Object[] java) {
        List<Message> values = new ArrayList<>();
        for (int i = 0; i < Math.min(java.length, MAX_SHOWN_VALUES); i++) {
            values.add(value(java[i]));
        }
        return values.isEmpty()
                ? Message.verbatim("()")
                : Message.of(
                        java.length > MAX_SHOWN_VALUES ? "({0}, ...)" : "({0})", Messages.join("{0}, {1}", values));
    }

    /** The name by which a host knows a class: for a lambda, a proxy or an anonymous class, that of its supertype. */
    public static String nameOf(Class<?> type) {
        if (!type.isSynthetic() && !type.isAnonymousClass() && !Proxy.isProxyClass(type)) {
            return type.getSimpleName();
        }
        Class<?>[] interfaces = type.getInterfaces();
        return nameOf(interfaces.length > 0 ? interfaces[0] : type.getSuperclass());
    }

    /** Overloads differ in nothing but their Java types, so this message must show Java's names. */
    public static Message signatures(List<Callee> callees, @Template String pair) {
        Set<String> sorted = new TreeSet<>();
        for (Callee callee : callees) {
            List<String> names = new ArrayList<>();
            for (Target parameter : callee.parameters()) {
                names.add(parameter.raw().getSimpleName());
            }
            String all = String.join(", ", names);
            sorted.add("(" + (callee.varargs() ? all.substring(0, all.length() - "[]".length()) + "..." : all) + ")");
        }
        return Messages.join(pair, sorted);
    }

    /** Says how many arguments a function takes. If the counts are open, the last is only a minimum. */
    public static Message wrongCount(Message function, List<Integer> counts, boolean open, int given) {
        Message numbers = Messages.join("{0} or {1}", counts);
        if (open) {
            return Message.of("{0} takes {1} or more arguments, but got {2}", function, numbers, given);
        }
        return Message.of(
                counts.equals(List.of(1))
                        ? "{0} takes {1} argument, but got {2}"
                        : "{0} takes {1} arguments, but got {2}",
                function,
                numbers,
                given);
    }
}
