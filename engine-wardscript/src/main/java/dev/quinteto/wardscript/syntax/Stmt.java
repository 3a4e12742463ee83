package dev.quinteto.wardscript.syntax;

import java.util.List;

/** A statement. Stores joined by commas are one each, and a lone ';' is none. */
public sealed interface Stmt {
    int position();

    void accept(Visitor visitor);

    interface Visitor {
        void evaluate(Evaluate node);

        void store(Store node);

        void memberStore(MemberStore node);

        void conditional(If node);

        void loop(Loop node);

        void exit(Exit node);
    }

    record Evaluate(int position, Expr expression) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.evaluate(this);
        }
    }

    record Store(int position, Expr.Name target, Expr value) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.store(this);
        }
    }

    record MemberStore(int position, Expr owner, Expr.Member member, Expr value) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.memberStore(this);
        }
    }

    /** A whole else-if chain. */
    record If(int position, List<Arm> arms, List<Stmt> otherwise) implements Stmt {
        public If {
            arms = List.copyOf(arms);
            otherwise = List.copyOf(otherwise);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.conditional(this);
        }
    }

    record Loop(int position, List<Stmt> body) implements Stmt {
        public Loop {
            body = List.copyOf(body);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.loop(this);
        }
    }

    record Exit(int position) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.exit(this);
        }
    }

    record Arm(int position, Expr condition, List<Stmt> body) {
        public Arm {
            body = List.copyOf(body);
        }
    }
}
