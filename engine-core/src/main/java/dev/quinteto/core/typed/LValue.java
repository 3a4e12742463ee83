package dev.quinteto.core.typed;

import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.value.Nil;
import org.jspecify.annotations.Nullable;

/**
 * What a by-reference parameter refers to at run time: a global, an element, a field, or a local variable, whose value
 * then lives in this object. One class serves all four, so that no access is a virtual call. Lvalues are not charged to the
 * meter: no script value can hold an lvalue, so the call depth bounds their number.
 */
public final class LValue implements Measurable {
    private static final int OWN_BYTES = 32;

    /** A {@code Cell}, the Java array of an array or a record, or null for a local variable. */
    final @Nullable Object storage;

    final int index;

    /** The value of a local variable that is a scalar; a double is held as its raw bits. */
    long bits;

    Object reference = Nil.VALUE;

    LValue(@Nullable Object storage, int index) {
        this.storage = storage;
        this.index = index;
    }

    /** A new local variable that holds a value. A scalar is given boxed. */
    static LValue holding(Object value) {
        LValue lvalue = new LValue(null, 0);
        lvalue.reference = value;
        if (value instanceof Long number) {
            lvalue.bits = number;
        } else if (value instanceof Double number) {
            lvalue.bits = Double.doubleToRawLongBits(number);
        } else if (value instanceof Boolean truth) {
            lvalue.bits = truth ? 1 : 0;
        }
        return lvalue;
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(OWN_BYTES);
        footprint.addStorage(storage);
        footprint.addStorage(reference);
    }
}
