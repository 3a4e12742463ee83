package dev.quinteto.core.typed;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.value.Pages;
import dev.quinteto.core.value.Preview;
import java.lang.reflect.Array;
import java.util.List;

/** Arrays of one element type. The length is no part of the type. Scalars are stored unboxed. */
public final class ArrayType extends ContainerType {
    private static final int MAX_NAMED_LEVELS = 4;

    public final StaticType element;

    /** Whether any Java {@code Collection} converts to this type, or only a {@code List}. A Java array always converts. */
    final boolean takesAnyCollection;

    private final String noun;

    /** @param noun what the language calls an array */
    public ArrayType(StaticType element, String noun, boolean takesAnyCollection) {
        super(List.of(element), element.isMutable(), element.hashCode() * 31 + 1);
        this.element = element;
        this.noun = noun;
        this.takesAnyCollection = takesAnyCollection;
    }

    /** Reads an element, boxed, for code that handles all element types alike. */
    public Object get(Object array, int index) {
        return switch (element.register) {
            case LONG -> ((long[]) array)[index];
            case DOUBLE -> ((double[]) array)[index];
            case BOOLEAN -> ((boolean[]) array)[index];
            case REFERENCE -> ((Object[]) array)[index];
        };
    }

    public void set(Object array, int index, Object value) {
        switch (element.register) {
            case LONG -> ((long[]) array)[index] = (Long) value;
            case DOUBLE -> ((double[]) array)[index] = (Double) value;
            case BOOLEAN -> ((boolean[]) array)[index] = (Boolean) value;
            case REFERENCE -> ((Object[]) array)[index] = value;
        }
    }

    @Override
    public StaticType storedAt(int index) {
        return element;
    }

    @Override
    boolean isShapedLike(ContainerType other) {
        return other instanceof ArrayType;
    }

    @Override
    public String toString() {
        return describe().toString();
    }

    @Override
    public Message describe() {
        return describe(MAX_NAMED_LEVELS);
    }

    private Message describe(int levels) {
        Object elements =
                element instanceof ArrayType inner ? (levels > 1 ? inner.describe(levels - 1) : "...") : element;
        return Message.of("{0} of {1}", noun, elements);
    }

    @Override
    public void preview(Object array, Preview out) {
        out.children(this, array, '[', ']');
    }

    @Override
    public int childCount(Object array) {
        return Array.getLength(array);
    }

    @Override
    public boolean isIndexed(Object array) {
        return true;
    }

    @Override
    public List<Child> children(Object array, int start, int count) {
        return Pages.of(childCount(array), start, count, i -> Child.at(i, get(array, i), element));
    }
}
