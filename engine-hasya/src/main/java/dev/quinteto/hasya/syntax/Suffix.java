package dev.quinteto.hasya.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows an operand in a postfix chain. */
public sealed interface Suffix {
    int position();

    /** The expressions in it, in the order of their evaluation. */
    List<Expr> operands();

    /**
     * A call of the operand, or of its member {@code method}.
     *
     * @param names those of the last arguments, which are the named ones
     */
    record Call(int position, @Nullable String method, List<Expr> operands, List<Expr.Name> names) implements Suffix {}

    record Index(int position, Expr index) implements Suffix {
        @Override
        public List<Expr> operands() {
            return List.of(index);
        }
    }

    /** Its operands are the start, the end and the step, with {@code Nada} for an absent one. */
    record Slice(int position, List<Expr> operands) implements Suffix {}

    record Member(int position, String name) implements Suffix {
        @Override
        public List<Expr> operands() {
            return List.of();
        }
    }
}
