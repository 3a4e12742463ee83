package dev.quinteto.wardscript.syntax;

import java.util.List;

/** An expression. Chains of operators and of suffixes are flat, so that their length is no depth. */
public sealed interface Expr {
    int position();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R byteLiteral(ByteLiteral node);

        R stringLiteral(StringLiteral node);

        R listLiteral(ListLiteral node);

        R nodeLiteral(NodeLiteral node);

        R name(Name node);

        R function(Function node);

        R not(Not node);

        R once(Once node);

        R binary(Binary node);

        R postfix(Postfix node);
    }

    record ByteLiteral(int position, int value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.byteLiteral(this);
        }
    }

    /** The string has one char for each byte. */
    record StringLiteral(int position, String bytes) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.stringLiteral(this);
        }
    }

    record ListLiteral(int position, List<Expr> items) implements Expr {
        public ListLiteral {
            items = List.copyOf(items);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.listLiteral(this);
        }
    }

    record NodeLiteral(int position, List<Pair> members) implements Expr {
        public NodeLiteral {
            members = List.copyOf(members);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.nodeLiteral(this);
        }
    }

    record Name(int position, String name, boolean isNonlocal) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.name(this);
        }
    }

    /**
     * Both forms: the short one has no body, and the long one has its return variable as the result.
     *
     * @param end where its last token is
     */
    record Function(int position, List<Name> parameters, List<Stmt> body, Expr result, int end) implements Expr {
        public Function {
            parameters = List.copyOf(parameters);
            body = List.copyOf(body);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.function(this);
        }
    }

    record Not(int position, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.not(this);
        }
    }

    /** {@code #operand} */
    record Once(int position, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.once(this);
        }
    }

    /** Operands and operators as written. They are not grouped by precedence, which would make a tree four times as deep. */
    record Binary(int position, Expr first, List<Term> terms) implements Expr {
        public Binary {
            terms = List.copyOf(terms);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.binary(this);
        }
    }

    record Postfix(int position, Expr first, List<Suffix> suffixes) implements Expr {
        public Postfix {
            suffixes = List.copyOf(suffixes);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.postfix(this);
        }
    }

    /** {@code name := value} */
    record Pair(int position, String name, Expr value) {}

    record Term(int position, TokenType operator, Expr operand) {}

    sealed interface Suffix {
        List<Expr> arguments();
    }

    record Member(int position, String name) implements Suffix {
        @Override
        public List<Expr> arguments() {
            return List.of();
        }
    }

    record Call(int position, List<Expr> arguments) implements Suffix {
        public Call {
            arguments = List.copyOf(arguments);
        }
    }

    /** {@code :m(...)}, which passes the receiver, or {@code .m(...)}. Either can call a host object's method. */
    record MemberCall(Member member, boolean passesReceiver, Call call) implements Suffix {
        @Override
        public List<Expr> arguments() {
            return call.arguments();
        }
    }
}
