package dev.quinteto.enderlang.check;

import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.syntax.Stmt;
import org.jspecify.annotations.Nullable;

/** The name of a structure type. A definition at top level is resolved when it is first needed. */
final class StructureName {
    /** The definition, until the work on it starts. */
    Stmt.@Nullable Structure unresolved;

    boolean isBeingResolved;

    /** Null until it is resolved, and if it has an error. */
    @Nullable
    StaticType type;

    StructureName(Stmt.@Nullable Structure unresolved, @Nullable StaticType type) {
        this.unresolved = unresolved;
        this.type = type;
    }
}
