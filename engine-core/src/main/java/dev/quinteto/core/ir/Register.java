package dev.quinteto.core.ir;

import org.jspecify.annotations.Nullable;

/**
 * An operand of one function's instructions. Variables and temporaries can be written, and start as zero or as null,
 * which means "not set". The others are filled in before the function starts, and only read.
 */
public final class Register {
    public enum Role {
        VARIABLE,
        TEMPORARY,
        CONSTANT,
        /** The cell of a top-level name. */
        CELL,
        /** A value that the running closure was made with. */
        CAPTURE,
        /** The running closure. */
        SELF
    }

    public final Role role;
    public final Type type;

    /** Its place among a frame's references, or among its primitives. */
    public final int slot;

    /** Numbers the writable registers from 0; for a cell or a capture, its place in the closure. */
    public final int index;

    public final @Nullable Object constant;

    Register(Role role, Type type, int slot, int index, @Nullable Object constant) {
        this.role = role;
        this.type = type;
        this.slot = slot;
        this.index = index;
        this.constant = constant;
    }

    public boolean isWritable() {
        return role == Role.VARIABLE || role == Role.TEMPORARY;
    }
}
