package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/** What a register holds. As a reference, the three primitives are {@code Long}, {@code Double} and {@code Boolean}. */
public enum Type {
    LONG,
    DOUBLE,
    BOOLEAN,
    REFERENCE;

    /** The narrowest type that can hold a value. */
    public static Type of(@Nullable Object value) {
        if (value instanceof Long) {
            return LONG;
        }
        if (value instanceof Double) {
            return DOUBLE;
        }
        return value instanceof Boolean ? BOOLEAN : REFERENCE;
    }

    /** The type that holds a parameter or a result of a Java class. */
    public static Type ofClass(Class<?> type) {
        return type.isPrimitive() ? ofDescriptor(type.descriptorString().charAt(0)) : REFERENCE;
    }

    /** The type that starts a JVM descriptor. */
    static Type ofDescriptor(char letter) {
        return switch (letter) {
            case 'J', 'I' -> LONG;
            case 'D' -> DOUBLE;
            case 'Z' -> BOOLEAN;
            default -> REFERENCE;
        };
    }
}
