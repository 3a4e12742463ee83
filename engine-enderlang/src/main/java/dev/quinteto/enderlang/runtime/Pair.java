package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;

/** A compass, or a pumpkin's value and uncertainty. */
public record Pair(double first, double second) implements Measurable {
    private static final int OWN_BYTES = 32;

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(OWN_BYTES);
    }
}
