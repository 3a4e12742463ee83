package dev.quinteto.devanix.syntax;

import java.util.List;

/** An expression. Its position is where it starts. */
public sealed interface Expr {
    int position();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R literal(Literal node);

        R name(Name node);

        R group(Group node);

        R prefix(Prefix node);

        R chain(Chain node);

        R call(Call node);

        R postfix(Postfix node);
    }

    /** The expression without the parentheses round it. */
    default Expr bare() {
        Expr inner = this;
        while (inner instanceof Group group) {
            inner = group.inner();
        }
        return inner;
    }

    /**
     * A literal.
     *
     * @param value a {@code Long}, {@code Double}, {@code Boolean}, {@code String}, or for a char an {@code Integer}
     */
    record Literal(int position, Object value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.literal(this);
        }
    }

    record Name(int position, String text) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.name(this);
        }
    }

    record Group(int position, Expr inner) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.group(this);
        }
    }

    record Prefix(int position, TokenType operator, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.prefix(this);
        }
    }

    /** Binary operators of one level, which group to the left. */
    record Chain(int position, Expr first, List<Link> links) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.chain(this);
        }
    }

    record Link(int position, TokenType operator, Expr operand) {}

    record Call(int position, String name, List<Expr> arguments) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    record Postfix(int position, Expr subject, List<Suffix> suffixes) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.postfix(this);
        }
    }

    /** What follows a value; its position is that of the {@code [} or the {@code .}. */
    sealed interface Suffix {
        int position();
    }

    record Index(int position, Expr index) implements Suffix {}

    record Member(int position, String name) implements Suffix {}

    record MethodCall(int position, String name, List<Expr> arguments) implements Suffix {}
}
