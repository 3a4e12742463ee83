package dev.quinteto.devanix.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type as it is written, in any of its spellings.
 *
 * @param position that of the base type
 * @param word the base type's reserved word, {@code BOX} or {@code UNION} before a name, or {@code NAME} for a name alone
 * @param dimensions one for each level of array, outermost first
 */
public record TypeExpr(int position, TokenType word, String name, List<Dimension> dimensions) {
    /**
     * One pair of brackets.
     *
     * @param size null for {@code []}
     */
    public record Dimension(int position, @Nullable Expr size) {}

    /** The type of an array of this. */
    TypeExpr within(List<Dimension> outer) {
        List<Dimension> all = new ArrayList<>(outer);
        all.addAll(dimensions);
        return new TypeExpr(position, word, name, all);
    }
}
