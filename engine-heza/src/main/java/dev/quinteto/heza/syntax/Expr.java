package dev.quinteto.heza.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. Its position is that of its first token. */
public sealed interface Expr {
    int position();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R literal(Literal node);

        R name(Name node);

        R trace(Trace node);

        R group(Group node);

        R unary(Unary node);

        R binary(Binary node);

        R call(Call node);

        R chain(Chain node);
    }

    /** A number, a string, or a reserved word that stands for a value. */
    record Literal(int position, TokenType kind, String text) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.literal(this);
        }
    }

    /** A variable or a constant. Statements use it for aliases and functions too. */
    record Name(int position, String name) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.name(this);
        }
    }

    record Trace(int position, Name variable) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.trace(this);
        }
    }

    /** Parentheses. They stay in the tree, as what is inside is neither a target nor a statement. */
    record Group(int position, Expr inner) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.group(this);
        }
    }

    record Unary(int position, TokenType operator, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unary(this);
        }
    }

    /**
     * A run of {@code and} and {@code or}, or else of any other operators as they are written. A tree of their
     * precedences in each of 200 parentheses would be too deep for a small Java stack.
     */
    record Binary(int position, Expr first, boolean isLogic, List<Operand> rest) implements Expr {
        public Binary {
            rest = List.copyOf(rest);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.binary(this);
        }
    }

    record Call(int position, String function, List<Expr> arguments) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** A name or a call, followed by one or more members. */
    record Chain(int position, Expr head, List<Member> members) implements Expr {
        public Chain {
            members = List.copyOf(members);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.chain(this);
        }
    }

    /** An operator, at its position, and what stands to its right. */
    record Operand(int position, TokenType operator, Expr value) {}

    /** A method that is called, or a property if there are no arguments. The position is that of the name. */
    record Member(int position, String name, @Nullable List<Expr> arguments) {
        public static final String REVERSE = "Reverse";
        public static final String EQUALS = "Equals";

        public boolean isBuiltInMethod() {
            return arguments != null && (name.equals(REVERSE) || name.equals(EQUALS));
        }
    }
}
