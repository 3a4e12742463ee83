package dev.quinteto.enderlang.runtime;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.run.ScriptError;
import dev.quinteto.core.typed.HostValues;
import dev.quinteto.core.typed.StaticType;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of the language's types the class of a host value suggests. */
public final class HostValue {
    private HostValue() {}

    /** {@link Types#HOST} for a collection, and for a class that suggests nothing. */
    static StaticType scalarType(Object value) {
        return switch (HostValues.suggestedKind(value)) {
            case INTEGER -> value instanceof BigInteger big && big.bitLength() >= Long.SIZE ? HOST : EMERALD;
            case FLOAT -> GOLD_NUGGET;
            case BOOLEAN -> REDSTONE_TORCH;
            case CHARACTER -> BOOK;
            case TEXT -> TEXT;
            case HOST -> HOST;
        };
    }

    /** A list, or a view of an array; null for anything else. */
    static @Nullable List<?> asList(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        return value != null && value.getClass().isArray() ? new ArrayView(value) : null;
    }

    /** What acts as a set or a bundle; null for anything else. */
    static @Nullable Collection<?> asContainer(Object value) {
        return value instanceof Set<?> set ? set : asList(value);
    }

    /** Gives a set back, for {@code campfire}. */
    @Op
    public static Object requireSet(Object value) {
        if (value instanceof Set<?>) {
            return value;
        }
        throw new ScriptError("expected a banner_pattern from the host, but found " + HostValues.describe(value));
    }

    /** Makes a gold_nugget of an emerald, for the arithmetic of {@code cauldron}. */
    @Op
    public static Object floating(Object value) {
        return scalarType(value) == EMERALD ? (Object) ((Number) value).doubleValue() : value;
    }

    private static final class ArrayView extends AbstractList<@Nullable Object> {
        private final Object array;

        ArrayView(Object array) {
            this.array = array;
        }

        @Override
        public @Nullable Object get(int index) {
            return Array.get(array, index);
        }

        @Override
        public int size() {
            return Array.getLength(array);
        }
    }
}
