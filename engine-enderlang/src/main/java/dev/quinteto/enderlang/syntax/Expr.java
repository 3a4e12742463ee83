package dev.quinteto.enderlang.syntax;

import java.util.List;

/** An expression. Parentheses and {@code ender_pearl} change nothing, so they leave no node. */
public sealed interface Expr {
    int position();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R intLiteral(IntLiteral node);

        R floatLiteral(FloatLiteral node);

        R textLiteral(TextLiteral node);

        R charLiteral(CharLiteral node);

        R boolLiteral(BoolLiteral node);

        R name(Name node);

        R call(Call node);

        R pair(Pair node);

        R elements(Elements node);

        R armorStand(ArmorStand node);

        R prefix(Prefix node);

        R chain(Chain node);

        R postfix(Postfix node);
    }

    record IntLiteral(int position, long value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.intLiteral(this);
        }
    }

    /** It keeps its spelling, from which a pumpkin is read. */
    record FloatLiteral(int position, String spelling) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.floatLiteral(this);
        }
    }

    record TextLiteral(int position, String value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.textLiteral(this);
        }
    }

    record CharLiteral(int position, int codePoint) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.charLiteral(this);
        }
    }

    record BoolLiteral(int position, boolean value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.boolLiteral(this);
        }
    }

    record Name(int position, String name) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.name(this);
        }
    }

    record Call(int position, String name, List<Expr> arguments) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** Two expressions that make a compass. */
    record Pair(int position, Expr first, Expr second) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pair(this);
        }
    }

    /** A literal of a bundle or a set. */
    record Elements(int position, Brackets brackets, List<Expr> items) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.elements(this);
        }
    }

    record ArmorStand(int position, List<FieldValue> fields) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.armorStand(this);
        }
    }

    record Prefix(int position, TokenType operator, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.prefix(this);
        }
    }

    /** Operators of one precedence. Its position is that of the last, which is applied last. */
    record Chain(int position, Expr first, List<Link> links) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.chain(this);
        }
    }

    /** Its position is that of the last suffix. */
    record Postfix(int position, Expr subject, List<Suffix> suffixes) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.postfix(this);
        }
    }

    enum Brackets {
        /** {@code [...]}, with or without {@code minecart}. */
        BUNDLE,
        /** With {@code firework_star}. */
        SET,
        /** Bare braces: a bundle if the target is one, else a set. */
        EITHER
    }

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
