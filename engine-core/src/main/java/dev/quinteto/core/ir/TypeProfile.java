package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/**
 * Sets of the types that the interpreter has seen in one place, as bits of an int. Threads update them without
 * synchronising: a lost bit only costs a wrong guess.
 */
public final class TypeProfile {
    public static final int NOTHING = 0;

    /** Longs and doubles, and nothing else. */
    public static final int NUMBERS = 3;

    private TypeProfile() {}

    public static int of(@Nullable Object value) {
        if (value instanceof Long) {
            return 1;
        }
        if (value instanceof Double) {
            return 2;
        }
        return value instanceof Boolean ? 4 : 8;
    }

    public static boolean includes(int seen, Type type) {
        return (seen & 1 << type.ordinal()) != 0;
    }

    /** The type to bet on: the primitive that alone has been seen, else a reference. */
    public static Type guess(int seen) {
        return switch (seen) {
            case 1 -> Type.LONG;
            case 2 -> Type.DOUBLE;
            case 4 -> Type.BOOLEAN;
            default -> Type.REFERENCE;
        };
    }
}
