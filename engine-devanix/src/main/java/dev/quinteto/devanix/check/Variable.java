package dev.quinteto.devanix.check;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import org.jspecify.annotations.Nullable;

/** A declared variable, a parameter, or a name of the host's. How it is used is known once its scope has been checked. */
public final class Variable implements TypedExpression.Symbol {
    public enum Kind {
        /** It has storage of its own. */
        DECLARED,
        PARAMETER,
        /** The variable of a {@code for}. */
        LOOP,
        HOST
    }

    public final String name;
    public final StaticType type;
    public final Kind kind;

    /** The cell of a top-level variable or a host's name. */
    public final @Nullable Global global;

    /** The {@link Routine#depth} of the function that declares it. */
    public final int depth;

    final boolean readOnly;

    /** How many calls stand in the top level before its declaration ends. */
    int callsBefore;

    private int captureIndex = -1;
    private boolean passedByReference;

    Variable(String name, StaticType type, Kind kind, @Nullable Global global, int depth, boolean readOnly) {
        this.name = name;
        this.type = type;
        this.kind = kind;
        this.global = global;
        this.depth = depth;
        this.readOnly = readOnly;
    }

    public static Variable of(TypedExpression.Read read) {
        return (Variable) read.variable();
    }

    public boolean isCaptured() {
        return captureIndex >= 0;
    }

    /** Its index in {@link Routine#captured}. */
    public int captureIndex() {
        return captureIndex;
    }

    /** Tells whether other functions can store in it, so that a register will not do. */
    public boolean needsLValue() {
        return !type.isMutable() && (passedByReference || isCaptured());
    }

    void capture(Routine owner) {
        if (!isCaptured()) {
            captureIndex = owner.captured.size();
            owner.captured.add(this);
        }
    }

    void passByReference() {
        passedByReference = true;
    }
}
