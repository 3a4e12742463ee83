package dev.quinteto.devanix.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Its position is that of its keyword, of the {@code =} of an assignment, or of the name it declares. */
public sealed interface Stmt {
    int position();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R block(Block node);

        R declaration(Declaration node);

        R function(Function node);

        R typeDeclaration(TypeDeclaration node);

        R assign(Assign node);

        R evaluate(Evaluate node);

        R ifStatement(If node);

        R whileLoop(While node);

        R rangeLoop(ForRange node);

        R eachLoop(ForEach node);

        R jump(Jump node);

        R returnStatement(Return node);

        R write(Write node);

        R read(Read node);
    }

    /** Its end is where the closing brace is. */
    record Block(int position, List<Stmt> statements, int end) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.block(this);
        }
    }

    /**
     * Variables, in any of the three forms.
     *
     * @param parallel whether all values are computed before any of the names is visible
     */
    record Declaration(int position, List<Declarator> declarators, boolean parallel) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.declaration(this);
        }
    }

    record Declarator(
            Expr.Name name, TypeExpr type, @Nullable Initialiser initialiser) {}

    record Function(int position, String name, TypeExpr result, List<Parameter> parameters, Block body)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.function(this);
        }
    }

    /** What is written before a parameter's type. */
    enum Mark {
        NONE,
        /** {@code $} */
        REFERENCE,
        /** {@code $$} */
        READ_ONLY
    }

    record Parameter(Expr.Name name, TypeExpr type, Mark mark) {}

    /**
     * A box or a union.
     *
     * @param word {@code BOX} or {@code UNION}
     */
    record TypeDeclaration(
            int position,
            TokenType word,
            String name,
            List<Declarator> fixed,
            @Nullable Choices choices,
            int end) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.typeDeclaration(this);
        }
    }

    /** The body of a union, or the variant part of a box. */
    record Choices(int position, List<Choice> all) {}

    record Choice(int position, List<Declarator> fields) {}

    record Assign(int position, List<Expr> targets, List<Expr> values) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.assign(this);
        }
    }

    /** A call, or the expression that ends a source. */
    record Evaluate(int position, Expr value) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.evaluate(this);
        }
    }

    /** An {@code if} with all its {@code else if}s. */
    record If(int position, List<Arm> arms, @Nullable Block otherwise) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ifStatement(this);
        }
    }

    record Arm(int position, Expr condition, Block body) {}

    record While(int position, Expr.@Nullable Name label, Expr condition, Block body) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.whileLoop(this);
        }
    }

    record ForRange(
            int position,
            Expr.@Nullable Name label,
            Expr.Name variable,
            Expr low,
            Expr high,
            @Nullable Expr step,
            Block body)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.rangeLoop(this);
        }
    }

    record ForEach(int position, Expr.@Nullable Name label, Expr.Name variable, Expr subject, Block body)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.eachLoop(this);
        }
    }

    /**
     * Leaves a loop, or starts its next round.
     *
     * @param word {@code BREAK} or {@code NEXT}
     */
    record Jump(int position, TokenType word, Expr.@Nullable Name label) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.jump(this);
        }
    }

    record Return(int position, @Nullable Expr value) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.returnStatement(this);
        }
    }

    record Write(int position, List<Expr> items, boolean endsLine) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.write(this);
        }
    }

    record Read(int position, List<Expr> targets) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.read(this);
        }
    }
}
