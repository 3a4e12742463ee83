package dev.quinteto.devanix.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.Closure;

/**
 * How inner functions reach the variables round them. A running function that has inner ones keeps an array: first the
 * array of the function round it, then, for each variable that they use, its {@code LValue} or its container. Nothing
 * here outlives a call, so the call depth bounds it, and it is not charged as allocation.
 */
public final class Activations {
    /** The index of the first variable. */
    public static final int FIRST_SLOT = 1;

    private static final int SLOTS_PER_STEP_SHIFT = 4;

    private Activations() {}

    @Op
    public static Object[] create(Meter meter, Object outer, int variables) {
        meter.work(variables >> SLOTS_PER_STEP_SHIFT);
        Object[] activation = new Object[FIRST_SLOT + variables];
        activation[0] = outer;
        return activation;
    }

    @Op
    public static Object[] outward(Object[] activation, int levels) {
        Object[] outer = activation;
        for (int level = 0; level < levels; level++) {
            outer = (Object[]) outer[0];
        }
        return outer;
    }

    @Op
    public static Closure callee(Closure caller, InnerFunction function) {
        return new Closure(function.code(), caller.environment, caller.captures);
    }
}
