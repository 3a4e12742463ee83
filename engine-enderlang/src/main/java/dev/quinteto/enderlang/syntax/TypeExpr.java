package dev.quinteto.enderlang.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A type as it is written. A bundle has one pair of brackets: the element of {@code bundle[r][c]} is {@code bundle[c]}.
 *
 * @param word {@code BUNDLE}, {@code STRUCTURE}, or {@code NAME} for any other type
 * @param name that of a structure, or else the type's words, such as {@code "emerald"} or {@code "egg compass"}
 * @param element null in a bundle or set whose element type is left open, and in any other type
 */
public record TypeExpr(
        int position,
        TokenType word,
        String name,
        @Nullable Expr size,
        @Nullable TypeExpr element) {
    TypeExpr(int position, TokenType word, String name) {
        this(position, word, name, null, null);
    }

    public boolean isBundle() {
        return word == TokenType.BUNDLE;
    }

    public boolean isSet() {
        return word == TokenType.NAME && name.equals("banner_pattern");
    }

    /** This and the element types in it, innermost first. */
    public Deque<TypeExpr> levels() {
        Deque<TypeExpr> levels = new ArrayDeque<>(2);
        for (TypeExpr level = this; level != null; level = level.element) {
            levels.push(level);
        }
        return levels;
    }
}
