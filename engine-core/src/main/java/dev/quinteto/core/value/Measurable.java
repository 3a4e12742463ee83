package dev.quinteto.core.value;

/**
 * An object that the engine has made for a script, and that counts toward the limit on retained memory. An object of any
 * other class is taken for the host's, and counts as nothing.
 */
public interface Measurable {
    /**
     * Adds this object's own bytes, and each object that it keeps alive. A {@link Footprint} calls this once. Another thread
     * may be changing the object meanwhile, which may make the figure stale but must not make this method fail.
     */
    void measure(Footprint footprint);
}
