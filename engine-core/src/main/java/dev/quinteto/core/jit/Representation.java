package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Type;
import org.jspecify.annotations.Nullable;

/** How bytecode holds a value. A reference register can have any of these; a register of a primitive type has only its own. */
enum Representation {
    LONG(Type.LONG, "J", "Long"),
    DOUBLE(Type.DOUBLE, "D", "Double"),
    BOOLEAN(Type.BOOLEAN, "Z", "Boolean"),
    REFERENCE(Type.REFERENCE, "Ljava/lang/Object;", "Reference"),
    /** An integer or a float, in the form of {@link NanBoxing}. */
    NUMBER(Type.REFERENCE, "J", "Number");

    /** The narrowest type of the IR that holds every value of this representation. */
    final Type type;

    final String descriptor;

    /** The word for it in the names of {@code Frame}'s accessors and their like. */
    final String word;

    /** How many JVM locals it takes. */
    final int size;

    Representation(Type type, String descriptor, String word) {
        this.type = type;
        this.descriptor = descriptor;
        this.word = word;
        this.size = descriptor.equals("J") || descriptor.equals("D") ? 2 : 1;
    }

    static Representation of(Type type) {
        return type == Type.LONG ? LONG : type == Type.DOUBLE ? DOUBLE : type == Type.BOOLEAN ? BOOLEAN : REFERENCE;
    }

    static Representation ofValue(@Nullable Object value) {
        return of(Type.of(value));
    }

    static Representation ofClass(Class<?> type) {
        return of(Type.ofClass(type));
    }

    boolean isNumeric() {
        return this == LONG || this == DOUBLE || this == NUMBER;
    }

    /** Tells whether a value of another representation can be converted to this one, perhaps after a guard. */
    boolean mayHold(Representation other) {
        return this == other
                || this == REFERENCE
                || other == REFERENCE
                || (isNumeric() && other.isNumeric() && (this == NUMBER || other == NUMBER));
    }

    boolean holds(@Nullable Object value) {
        return this == REFERENCE || (this == NUMBER ? NanBoxing.holds(value) : this == ofValue(value));
    }
}
