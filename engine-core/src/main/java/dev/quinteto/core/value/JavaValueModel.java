package dev.quinteto.core.value;

import dev.quinteto.ScriptFunction;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The model of values in their Java form, which every language uses for the host's objects. This model lists the
 * children only of arrays, of the engine's own containers, and of the JDK's containers that store their elements
 * themselves. Reading any other container, even an unmodifiable view, could run the host's code. Java's null is
 * {@link Nil}.
 */
public enum JavaValueModel implements ValueModel {
    INSTANCE;

    private static final Set<String> PLAIN_CONTAINERS = Set.of(
            "java.util.ArrayList",
            "java.util.Arrays$ArrayList",
            "java.util.ArrayDeque",
            "java.util.LinkedList",
            "java.util.HashSet",
            "java.util.LinkedHashSet",
            "java.util.HashMap",
            "java.util.LinkedHashMap",
            "java.util.TreeMap",
            "java.util.EnumMap",
            "java.util.concurrent.ConcurrentHashMap",
            "java.util.concurrent.CopyOnWriteArrayList");

    /** The classes behind {@code List.of}, {@code Set.of} and {@code Map.of}. */
    private static final String IMMUTABLE_CONTAINERS = "java.util.ImmutableCollections$";

    @Override
    public String typeName(Object value) {
        if (value == Nil.VALUE) {
            return "null";
        }
        if (Footprint.isEngineObject(value) && isOpen(value)) {
            return value instanceof Map<?, ?> ? "Map" : value instanceof Set<?> ? "Set" : "List";
        }
        Class<?> type = value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
        String name = type.getTypeName();
        return name.substring(name.lastIndexOf('.') + 1).replace('$', '.');
    }

    @Override
    public void preview(Object value, Preview out) {
        Class<?> type = value.getClass();
        if (value == Nil.VALUE) {
            out.append("null");
        } else if (value instanceof String || value instanceof Character) {
            out.quote(value.toString(), value instanceof String ? '"' : '\'');
        } else if (type == BigInteger.class) {
            out.number((BigInteger) value);
        } else if (type == BigDecimal.class) {
            out.number((BigDecimal) value);
        } else if (value instanceof Boolean
                || (value instanceof Number && type.getName().startsWith("java.lang."))) {
            out.append(value.toString());
        } else if (value instanceof Enum<?> constant) {
            out.append(constant.name());
        } else if (value instanceof ScriptFunction function && value instanceof ScriptView) {
            out.append("<function " + function.name() + ">");
        } else if (isOpen(value)) {
            boolean braces = value instanceof Map<?, ?> || value instanceof Set<?>;
            out.children(this, value, braces ? '{' : '[', braces ? '}' : ']');
        } else {
            out.append("<" + typeName(value) + ">");
        }
    }

    @Override
    public int childCount(Object value) {
        if (!isOpen(value)) {
            return 0;
        }
        if (value instanceof Collection<?> collection) {
            return collection.size();
        }
        return value instanceof Map<?, ?> map ? map.size() : Array.getLength(value);
    }

    @Override
    public boolean isIndexed(Object value) {
        return !(value instanceof Map<?, ?>) && isOpen(value);
    }

    @Override
    public List<Child> children(Object value, int start, int count) {
        if (!isOpen(value)) {
            return List.of();
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .skip(start)
                    .limit(count)
                    .map(entry -> new Child(Preview.ofKey(this, orNil(entry.getKey())), orNil(entry.getValue()), this))
                    .toList();
        }
        if (value instanceof Collection<?> collection) {
            List<?> page = collection.stream().skip(start).limit(count).toList();
            return Pages.of(page.size(), 0, count, i -> Child.at(start + i, orNil(page.get(i)), this));
        }
        return Pages.of(Array.getLength(value), start, count, i -> Child.at(i, orNil(Array.get(value, i)), this));
    }

    /** Tells whether a value is a container whose contents can be read without running the host's code. */
    private static boolean isOpen(Object value) {
        if (!(value instanceof Collection<?> || value instanceof Map<?, ?>)) {
            return value.getClass().isArray();
        }
        String name = value.getClass().getName();
        return Footprint.isEngineObject(value)
                || PLAIN_CONTAINERS.contains(name)
                || name.startsWith(IMMUTABLE_CONTAINERS);
    }

    private static Object orNil(@Nullable Object value) {
        return value == null ? Nil.VALUE : value;
    }
}
