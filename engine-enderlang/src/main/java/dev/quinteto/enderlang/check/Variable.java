package dev.quinteto.enderlang.check;

import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import org.jspecify.annotations.Nullable;

/** A variable or parameter. What the checker learns of its uses tells lowering how to hold it. */
public final class Variable implements TypedExpression.Symbol {
    public enum Kind {
        LOCAL,
        /** A plain parameter, whose container may be the caller's. */
        PARAMETER,
        HOOK,
        /** The structure of a {@code painting}, which has no name and is not a copy. */
        SUBJECT,
        GLOBAL,
        /** A name that no script declares. */
        HOST_NAME
    }

    static final long NO_SIZE = -1;

    public final String name;
    public final Kind kind;
    final boolean constant;

    /** The value of a constant that can be the size of a field. */
    long plainSize = NO_SIZE;

    private final @Nullable StaticType type;
    private boolean hooked;
    private int incrementsInExpressions;

    /** @param type null if the declaration has an error */
    Variable(String name, Kind kind, boolean constant, @Nullable StaticType type) {
        this.name = name;
        this.kind = kind;
        this.constant = constant;
        this.type = type;
    }

    public static Variable of(TypedExpression.Read read) {
        return (Variable) read.variable();
    }

    public StaticType type() {
        if (type == null) {
            throw new ReportedError();
        }
        return type;
    }

    @Nullable
    StaticType typeUnlessErroneous() {
        return type;
    }

    TypedExpression read(int position) {
        return type == null
                ? new EnderLangExpression.Erroneous(position)
                : new TypedExpression.Read(position, type, this);
    }

    /** Tells whether some {@code tripwire_hook} stands for this variable, or for a character of it. */
    public boolean isHooked() {
        return hooked;
    }

    /** Tells whether a {@code ++} or {@code --} can change this between its reading and the use of what was read. */
    public boolean changesInExpressions() {
        return incrementsInExpressions > 0;
    }

    void markHooked() {
        hooked = true;
    }

    void countIncrements(int change) {
        incrementsInExpressions += change;
    }
}
