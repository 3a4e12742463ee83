package dev.quinteto.enderlang.syntax;

import java.util.List;

/** An expression. Parentheses and {@code ender_pearl} change nothing, so they leave no node. */
public sealed interface Expr {
    int position();

    /** Any but a chain or a postfix. One level of nesting can hold seven of those, too many to recurse through. */
    sealed interface Primary extends Expr {
        <R> R accept(Visitor<R> visitor);
    }

    interface Visitor<R> {
        R literal(Literal node);

        R name(Name node);

        R call(Call node);

        R pair(Pair node);

        R elements(Elements node);

        R armorStand(ArmorStand node);

        R prefix(Prefix node);
    }

    /**
     * A literal that is no container.
     *
     * @param value a {@code Long}, {@code Double}, {@code Boolean}, {@code String}, or for a book an {@code Integer}
     * @param spelling that of a {@code Double}, from which a pumpkin is read
     */
    record Literal(int position, Object value, String spelling) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.literal(this);
        }
    }

    record Name(int position, String name) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.name(this);
        }
    }

    record Call(int position, String name, List<Expr> arguments) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** Two expressions that make a compass. */
    record Pair(int position, Expr first, Expr second) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pair(this);
        }
    }

    /**
     * A literal of a bundle or a set.
     *
     * @param opener {@code [} for a bundle, {@code firework_star} for a set, or a brace, which the target decides
     */
    record Elements(int position, TokenType opener, List<Expr> items) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.elements(this);
        }
    }

    record ArmorStand(int position, List<FieldValue> fields) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.armorStand(this);
        }
    }

    record Prefix(int position, TokenType operator, Expr operand) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.prefix(this);
        }
    }

    /** Operators of one precedence. Its position is that of the last, which is applied last. */
    record Chain(int position, Expr first, List<Link> links) implements Expr {}

    /** Its position is that of the last suffix. */
    record Postfix(int position, Expr subject, List<Suffix> suffixes) implements Expr {}

    record FieldValue(int position, String name, Expr value) {}

    record Link(int position, TokenType operator, Expr operand) {}

    sealed interface Suffix {
        int position();
    }

    record Index(int position, Expr index) implements Suffix {}

    record Member(int position, String name) implements Suffix {}

    record MethodCall(int position, String name, List<Expr> arguments) implements Suffix {}

    record Increment(int position, TokenType operator) implements Suffix {}
}
