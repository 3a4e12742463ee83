package dev.quinteto.core.typed;

import dev.quinteto.core.value.Nil;
import org.jspecify.annotations.Nullable;

/**
 * What a by-reference parameter stands for: a local variable, which then lives here; a top-level variable; an element;
 * or a field. It is one class, so that no access is a virtual call. No value can hold a place, so the call depth bounds
 * their number, and they are not charged.
 */
public final class LValue {
    /** A {@code Cell}, the Java array of an array or a record, or null for a local variable. */
    final @Nullable Object storage;

    final int index;

    long bits;
    Object reference = Nil.VALUE;

    LValue(@Nullable Object storage, int index) {
        this.storage = storage;
        this.index = index;
    }

    /** A temporary for a value that is boxed if it is a scalar. */
    static LValue holding(Object value) {
        LValue place = new LValue(null, 0);
        place.reference = value;
        if (value instanceof Long number) {
            place.bits = number;
        } else if (value instanceof Double number) {
            place.bits = Double.doubleToRawLongBits(number);
        } else if (value instanceof Boolean truth) {
            place.bits = truth ? 1 : 0;
        }
        return place;
    }
}
