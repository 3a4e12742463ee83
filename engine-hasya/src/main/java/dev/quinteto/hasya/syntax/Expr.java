package dev.quinteto.hasya.syntax;

import dev.quinteto.core.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression. It can be 200 brackets deep and must still be lowered on a small Java stack. So chains of operators and
 * of suffixes are flat lists, and there is no visitor, which would take three frames for each node.
 */
public sealed interface Expr {
    int position();

    /** The expressions directly inside it. */
    default List<Expr> operands() {
        return List.of();
    }

    /** A {@code Long}, a {@code Double}, a {@code String} or {@code Nil}. */
    record Constant(int position, Object value) implements Expr {}

    /** A number that may not fit in 64 bits, or may take long to read. */
    record LongNumeral(int position, boolean isFloat, String spelling) implements Expr {}

    record Name(int position, String name) implements Expr {}

    /** Parentheses, which make a name no longer a target, a wildcard or the bare name of a built-in. */
    record Group(int position, Expr inner) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(inner);
        }
    }

    /** A list, with or without its brackets. */
    record Items(int position, List<Expr> operands) implements Expr {}

    /** A sign, or {@code no} in either spelling. */
    record Unary(int position, TokenType operator, Expr operand) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }
    }

    /**
     * A run of {@code o} and {@code y}, or else of any other operators, as they are written between the operands.
     *
     * @param operators here {@link TokenType#NO} stands for {@code no en}
     */
    record Binary(int position, boolean isLogic, List<Expr> operands, List<Token<TokenType>> operators)
            implements Expr {
        /** Null for arithmetic or logic. */
        public @Nullable TokenType lastComparison() {
            for (int i = operators.size() - 1; i >= 0; i--) {
                if (operators.get(i).kind().precedence() == Precedence.COMPARISON) {
                    return operators.get(i).kind();
                }
            }
            return null;
        }
    }

    record Postfix(int position, Expr first, List<Suffix> suffixes) implements Expr {
        @Override
        public List<Expr> operands() {
            List<Expr> operands = new ArrayList<>(List.of(first));
            for (Suffix suffix : suffixes) {
                operands.addAll(suffix.operands());
            }
            return operands;
        }
    }
}
