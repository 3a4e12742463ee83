package dev.quinteto.heza.syntax;

import dev.quinteto.heza.syntax.Expr.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Its position is that of its first token. The end of a body is where the alias after {@code end:} is. */
public sealed interface Stmt {
    int position();

    void accept(Visitor visitor);

    interface Visitor {
        void declare(Declare node);

        void assign(Assign node);

        void output(Output node);

        void input(Input node);

        void clear(Clear node);

        void conditional(Conditional node);

        void whileLoop(While node);

        void forLoop(For node);

        void jump(Jump node);

        void function(Function node);

        void returnValue(Return node);

        void evaluate(Evaluate node);
    }

    record Declare(int position, boolean traced, List<Declarator> variables) implements Stmt {
        public Declare {
            variables = List.copyOf(variables);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.declare(this);
        }
    }

    /** Each target is a name, or a chain that ends in a property. */
    record Assign(int position, List<Expr> targets, List<Expr> values) implements Stmt {
        public Assign {
            targets = List.copyOf(targets);
            values = List.copyOf(values);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.assign(this);
        }
    }

    record Output(int position, List<Expr> values) implements Stmt {
        public Output {
            values = List.copyOf(values);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.output(this);
        }
    }

    record Input(int position, List<Name> variables) implements Stmt {
        public Input {
            variables = List.copyOf(variables);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.input(this);
        }
    }

    record Clear(int position) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.clear(this);
        }
    }

    /** Without a test, this is {@code default?}. */
    record Conditional(int position, @Nullable Expr test, Name alias, List<Stmt> body, int end) implements Stmt {
        public Conditional {
            body = List.copyOf(body);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.conditional(this);
        }
    }

    record While(int position, Expr test, Name alias, List<Stmt> body, int end) implements Stmt {
        public While {
            body = List.copyOf(body);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.whileLoop(this);
        }
    }

    record For(int position, Expr start, Expr limit, Expr step, Name alias, List<Stmt> body, int end) implements Stmt {
        public For {
            body = List.copyOf(body);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.forLoop(this);
        }
    }

    /** {@code endnow}, which leaves its loop, or {@code endlap}. */
    record Jump(int position, boolean leaves, Name alias) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.jump(this);
        }
    }

    record Function(int position, Name name, List<Name> parameters, List<Stmt> body, int end) implements Stmt {
        public Function {
            parameters = List.copyOf(parameters);
            body = List.copyOf(body);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.function(this);
        }
    }

    record Return(int position, @Nullable Expr value) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.returnValue(this);
        }
    }

    /** A call whose value is dropped, or the final expression, whose value is the program's. */
    record Evaluate(int position, Expr value, boolean isResult) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.evaluate(this);
        }
    }

    record Declarator(Name name, @Nullable Expr value) {}
}
