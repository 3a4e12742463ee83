package dev.quinteto.core.value;

/**
 * Marks a Java object that is a live view of a script's value, and that converts back to that same value. While only
 * foreign Bindings hold the view, the engine therefore need not keep the value itself. Scripts cannot use the Java
 * members of a view.
 */
public interface ScriptView {
    /** Tells whether another object is a view of the very same value, so that the two are equal whatever they contain. */
    default boolean showsTheSameAs(Object other) {
        return this == other;
    }
}
