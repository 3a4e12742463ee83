package dev.quinteto.enderlang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the top level of a script holds: statements, routines, and the sections that group them. */
public sealed interface Item permits Stmt, Item.Routine, Item.Section {
    /**
     * A function or a procedure.
     *
     * @param result null for a procedure
     * @param body null for a prototype
     * @param end where the body's closing brace is
     * @param nesting how many levels deep the body goes
     */
    record Routine(
            int position,
            @Nullable TypeExpr result,
            String name,
            List<Parameter> parameters,
            Stmt.@Nullable Block body,
            int end,
            int nesting)
            implements Item {}

    record Parameter(int position, boolean hook, TypeExpr type, String name) {}

    /** One of the five declaration sections, or {@code spawn}, whose one item is its block. */
    record Section(String word, List<Item> items) implements Item {
        public boolean isBedrock() {
            return word.equals("bedrock");
        }

        public boolean isSpawn() {
            return word.equals("spawn");
        }
    }
}
