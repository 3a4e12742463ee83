package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/**
 * The set of types that the interpreter has seen in one place, as the bits of an int. Threads update a profile without
 * synchronising: a lost bit costs at most a deoptimization.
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

    public static boolean includes(int typeProfile, Type type) {
        return (typeProfile & 1 << type.ordinal()) != 0;
    }

    /** The type to speculate on: a primitive if nothing else has been seen, and otherwise a reference. */
    public static Type monomorphicType(int typeProfile) {
        return switch (typeProfile) {
            case 1 -> Type.LONG;
            case 2 -> Type.DOUBLE;
            case 4 -> Type.BOOLEAN;
            default -> Type.REFERENCE;
        };
    }
}
