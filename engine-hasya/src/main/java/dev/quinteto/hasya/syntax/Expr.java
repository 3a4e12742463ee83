package dev.quinteto.hasya.syntax;

import java.util.List;

/** An expression. Chains of operators and of suffixes are flat lists, so that no pass recurses along them. */
public sealed interface Expr {
    int position();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R constant(Constant node);

        R longDigits(LongDigits node);

        R name(Name node);

        R group(Group node);

        R items(Items node);

        R sign(Sign node);

        R not(Not node);

        R logical(Logical node);

        R comparison(Comparison node);

        R binary(Binary node);

        R power(Power node);

        R postfix(Postfix node);
    }

    /** A {@code Long}, a {@code Double}, a {@code String} or {@code Nil}. */
    record Constant(int position, Object value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    /** An integer that may not fit in 64 bits. */
    record LongDigits(int position, String digits) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.longDigits(this);
        }
    }

    record Name(int position, String name) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.name(this);
        }
    }

    /** Parentheses, which make a name no longer a target, a wildcard or the bare name of a built-in. */
    record Group(int position, Expr inner) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.group(this);
        }
    }

    /** A list, with or without its brackets. */
    record Items(int position, List<Expr> items) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.items(this);
        }
    }

    record Sign(int position, boolean negates, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.sign(this);
        }
    }

    record Not(int position, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.not(this);
        }
    }

    record Logical(int position, boolean isOr, List<Expr> operands) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.logical(this);
        }
    }

    /** Here the operator {@link TokenType#NO} stands for {@code no en}. */
    record Comparison(int position, Expr first, List<Link> links) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.comparison(this);
        }
    }

    /** Operators that group to the left. */
    record Binary(int position, Expr first, List<Link> links) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.binary(this);
        }
    }

    /** Powers and roots, which group to the right. */
    record Power(int position, Expr first, List<Link> links) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.power(this);
        }
    }

    record Postfix(int position, Expr first, List<Suffix> suffixes) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.postfix(this);
        }
    }

    /** An operator and the operand after it. */
    record Link(int position, TokenType operator, Expr operand) {}
}
