package dev.quinteto.enderlang.check;

import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.Term;
import org.jspecify.annotations.Nullable;

/** A variable or parameter. What the checker learns of its uses tells lowering how to hold it. */
public final class Variable {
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

    public StaticType type() {
        if (type == null) {
            throw new Mistake();
        }
        return type;
    }

    @Nullable
    StaticType typeUnlessWrong() {
        return type;
    }

    Term read(int position) {
        return type == null ? new OwnTerm.Wrong(position) : new OwnTerm.Read(position, type, this);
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
