package dev.quinteto.core.value;

import java.util.List;

/**
 * How values look from outside a script: their size, for the limit on retained memory, and their type, text and
 * children, for a debugger. As with {@link Conversion}, there is one model for a whole dynamic language, and a model
 * for each type of a typed language. Values are in their script form, with primitives boxed.
 *
 * <p>No method runs script code or the host's code, not even a getter or {@code toString}, and none charges a run.
 */
public interface ValueModel {
    /** An element, field or member, with the model of its value. An element is named like {@code [3]}. */
    record Child(String name, Object value, ValueModel model) {
        public static Child at(int index, Object value, ValueModel model) {
            return new Child("[" + index + "]", value, model);
        }
    }

    /** The name of the value's type, in the language's own words. */
    String typeName(Object value);

    /** A short text on one line: a scalar as a script would write it, and the beginning of a long text or a container. */
    default String display(Object value) {
        return Preview.of(this, value);
    }

    /** Writes what {@link #display} gives. */
    void preview(Object value, Preview out);

    /** How many children the value has; 0 if it is no container. The default handles Java's containers. */
    default int childCount(Object value) {
        return JavaValueModel.INSTANCE.childCount(value);
    }

    /** Tells whether the children are elements, of which there can be millions, rather than named members. */
    default boolean isIndexed(Object value) {
        return JavaValueModel.INSTANCE.isIndexed(value);
    }

    /** One page of the children: at most {@code count} of them, from index {@code start} on. Neither may be negative. */
    default List<Child> children(Object value, int start, int count) {
        return JavaValueModel.INSTANCE.children(value, start, count);
    }

    /** Adds the value, and all that it keeps alive. */
    default void measure(Object value, Footprint footprint) {
        footprint.add(value);
    }
}
