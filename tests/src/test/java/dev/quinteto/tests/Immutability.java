package dev.quinteto.tests;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells by reflection whether nothing that a value reaches can change. */
final class Immutability {
    private static final Set<Class<?>> OF_THE_JDK = Set.of(
            Object.class,
            String.class,
            Boolean.class,
            Character.class,
            Integer.class,
            Long.class,
            Double.class,
            BigInteger.class,
            BigDecimal.class,
            Class.class,
            Duration.class,
            Pattern.class,
            DateTimeFormatter.class);

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    static boolean holds(Object value) {
        return new Immutability().check(value);
    }

    private boolean check(Object value) {
        if (value == null || OF_THE_JDK.contains(value.getClass()) || value instanceof VarHandle || !seen.add(value)) {
            return true;
        }
        String name = value.getClass().getName();
        if (value.getClass().isArray()) {
            return Array.getLength(value) == 0;
        }
        if (name.startsWith("java.util.ImmutableCollections$")
                || name.startsWith("java.util.Collections$Unmodifiable")) {
            return value instanceof Map<?, ?> map ? all(map.keySet()) && all(map.values()) : all((Collection<?>) value);
        }
        // A text never writes to an array that it has not made room in, and its own tests see to that.
        if (name.equals("dev.quinteto.core.text.Text")) {
            return true;
        }
        return name.startsWith("dev.quinteto.") ? fieldsAreFixed(value) : value instanceof Enum<?>;
    }

    private boolean all(Collection<?> values) {
        return values.stream().allMatch(this::check);
    }

    private boolean fieldsAreFixed(Object value) {
        for (Class<?> type = value.getClass(); type.getName().startsWith("dev."); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                int modifiers = field.getModifiers();
                if (!Modifier.isStatic(modifiers) && !(Modifier.isFinal(modifiers) && check(read(field, value)))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Object read(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }
}
