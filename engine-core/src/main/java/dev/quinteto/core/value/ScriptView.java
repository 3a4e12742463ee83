package dev.quinteto.core.value;

/**
 * Marks a live Java form of a script value that comes back into its language as the same value. The engine then need
 * not keep the value itself while only foreign Bindings hold it. Its members are closed to scripts.
 */
public interface ScriptView {
    /** Tells whether another object is a view of the very same value, so that the two are equal whatever they contain. */
    default boolean showsTheSameAs(Object other) {
        return this == other;
    }
}
