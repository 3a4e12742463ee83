package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.WeakIdentityMap;
import org.jspecify.annotations.Nullable;

/**
 * The values of the {@code #} expressions of one source with one Bindings. The source's functions capture them, so they
 * last no longer than code that can use them.
 */
public final class OnceSlots implements Measurable {
    private final @Nullable Object[] values;

    /** A compiled script finds its slots again at its next eval. No slot refers to the script, so they go with it. */
    private static final class OfCompiledScripts implements Measurable {
        final WeakIdentityMap<Object, OnceSlots> byScript = new WeakIdentityMap<>();

        @Override
        public void measure(Footprint footprint) {
            byScript.forEachValue(footprint::defer);
        }
    }

    private OnceSlots(int count) {
        values = new Object[count];
    }

    @Op
    public static OnceSlots ofModule(int count) {
        return new OnceSlots(count);
    }

    @Op
    public static OnceSlots ofEval(Run run, Environment environment, int count) {
        OnceSlots empty = new OnceSlots(count);
        Object script = run.compiledScriptKey();
        return script == null
                ? empty
                : environment
                        .namespace
                        .state(OfCompiledScripts.class, OfCompiledScripts::new)
                        .byScript
                        .putIfAbsent(script, empty);
    }

    @Op
    public static @Nullable Object find(OnceSlots slots, int index) {
        return slots.values[index];
    }

    @Op
    public static void store(OnceSlots slots, int index, Object value) {
        slots.values[index] = value;
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addOwnedArray(values);
    }
}
