package dev.quinteto.enderlang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the top level of a script holds: statements, routines, and the sections that group them. */
public sealed interface Item permits Stmt, Item.Routine, Item.Section, Item.Spawn {
    /**
     * A function or a procedure.
     *
     * @param result null for a procedure
     * @param body null for a prototype
     * @param end where the body's closing brace is
     */
    record Routine(
            int position,
            @Nullable TypeName result,
            String name,
            List<Parameter> parameters,
            Stmt.@Nullable Block body,
            int end)
            implements Item {}

    record Parameter(int position, boolean hook, TypeName type, String name) {}

    /** One of the five declaration sections, of which only {@code bedrock} differs from the others. */
    record Section(boolean bedrock, List<Item> items) implements Item {}

    record Spawn(Stmt.Block body) implements Item {}
}
