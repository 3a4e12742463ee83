package dev.quinteto.core.vm;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Conversion;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.scope.ScriptBindings;
import java.lang.ref.WeakReference;
import java.util.AbstractCollection;
import java.util.AbstractList;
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

    /** The classes that may be unloaded while the engine lives. */
    private final @Nullable WeakReference<?>[] pluginClasses = new WeakReference<?>[SLOTS];

    public PassThroughCache(Language language) {
        this.language = language;
    }

    /** Does as {@link Conversion#fromJava}. */
    public Object fromJava(Meter meter, Conversion conversion, @Nullable Object value) {
        if (value == null || conversion != language || value instanceof Number) {
            return conversion.fromJava(meter, withoutSettings(value));
        }
        int slot = slot(value);
        return classes[slot] == value.getClass() ? value : convert(meter, value, slot);
    }

    private Object convert(Meter meter, Object value, int slot) {
        Class<?> type = value.getClass();
        WeakReference<?> known = pluginClasses[slot];
        if (known != null && known.get() == type) {
            return value;
        }
        Object converted = language.fromJava(meter, withoutSettings(value));
        if (converted == value && !(value instanceof ScriptView)) {
            if (ClassLifetimes.outlivesEngine(type)) {
                classes[slot] = type;
            } else {
                pluginClasses[slot] = new WeakReference<>(type);
            }
        }
        return converted;
    }

    /** Classes are tested first, since that is quicker. */
    private static @Nullable Object withoutSettings(@Nullable Object value) {
        return value instanceof AbstractCollection<?>
                        && !(value instanceof AbstractList<?>)
                        && value instanceof ScriptBindings.View view
                ? view.withoutSettings()
                : value;
    }

    private static int slot(Object value) {
        return System.identityHashCode(value.getClass()) & (SLOTS - 1);
    }
}
