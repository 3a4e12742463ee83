package dev.quinteto.enderlang.check;

import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the name of a structure type stands for. A definition at top level is resolved when it is first needed. */
final class NamedType {
    /** Null once it is resolved. */
    Stmt.@Nullable Structure definition;

    boolean isBeingResolved;

    /** The fields that have been resolved so far, and are sound. */
    final List<RecordType.Field> fields = new ArrayList<>(0);

    /** The names of all that have been resolved so far. */
    final Set<String> names = new HashSet<>(0);

    int nextField;

    /** Null until it is resolved, and if it has an error. */
    @Nullable
    StaticType type;

    NamedType(Stmt.@Nullable Structure definition, @Nullable StaticType type) {
        this.definition = definition;
        this.type = type;
    }
}
