package dev.quinteto.core.vm;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Conversion;
import dev.quinteto.core.value.ScriptView;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a few classes whose objects an engine's language takes from Java unchanged. Finding that out means testing
 * interfaces such as {@code List}, and on Java 17 each test that fails takes as long as a small call. Threads share this
 * without locking.
 */
public final class PassThroughCache {
    private static final int SLOTS = 8;

    private final Language language;
    private final @Nullable Class<?>[] classes = new Class<?>[SLOTS];

    public PassThroughCache(Language language) {
        this.language = language;
    }

    /** Does as {@link Conversion#fromJava}. */
    public Object fromJava(Meter meter, Conversion conversion, @Nullable Object value) {
        if (value == null || conversion != language || value instanceof Number) {
            return conversion.fromJava(meter, value);
        }
        if (classes[slot(value)] == value.getClass()) {
            return value;
        }
        Object converted = conversion.fromJava(meter, value);
        if (converted == value && !(value instanceof ScriptView)) {
            classes[slot(value)] = value.getClass();
        }
        return converted;
    }

    private static int slot(Object value) {
        return System.identityHashCode(value.getClass()) & (SLOTS - 1);
    }
}
