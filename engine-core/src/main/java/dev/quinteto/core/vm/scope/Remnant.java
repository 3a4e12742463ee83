package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Runner;
import org.jspecify.annotations.Nullable;

/**
 * What a later run needs of one cell of a dropped {@link Mirror}. The remnants of a mirror form a linked list.
 *
 * @param value a private name's value, a parked value, or null if only the declaration matters
 */
record Remnant(
        Runner runner,
        Language language,
        Global global,
        @Nullable Object value,
        @Nullable Remnant next) {
    // The engine's table compares its values, and must not go through the list or the script's values to do so.
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
