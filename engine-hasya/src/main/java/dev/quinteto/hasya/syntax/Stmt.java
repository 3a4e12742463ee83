package dev.quinteto.hasya.syntax;

import dev.quinteto.core.syntax.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Its position is that of its first token. */
public sealed interface Stmt {
    int position();

    void accept(Visitor visitor);

    interface Visitor {
        void expression(Expression node);

        void assign(Assign node);

        void augment(Augment node);

        void ifChain(If node);

        void match(Match node);

        void whileLoop(While node);

        void forLoop(For node);

        void def(Def node);

        void returnValue(Return node);

        void goTo(Goto node);

        void keyword(Keyword node);

        void globals(Globals node);

        void importNames(Import node);
    }

    record Expression(int position, Expr value) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.expression(this);
        }
    }

    /** Each target is a name, or a postfix chain that ends in an index or a member. */
    record Assign(int position, List<List<Expr>> groups, Expr value) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.assign(this);
        }
    }

    record Augment(int position, Expr target, Token<TokenType> operator, Expr value) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.augment(this);
        }
    }

    record If(int position, List<Branch> branches, @Nullable Block otherwise) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.ifChain(this);
        }
    }

    record Match(int position, List<Expr> subjects, List<Case> cases) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.match(this);
        }
    }

    record While(
            int position,
            boolean testsFirst,
            Expr condition,
            Block block,
            @Nullable Block otherwise) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.whileLoop(this);
        }
    }

    /** {@code para}, or {@code cada} if it writes back. */
    record For(
            int position,
            boolean writesBack,
            List<Expr.Name> names,
            Expr sequence,
            Block block,
            @Nullable Block otherwise)
            implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.forLoop(this);
        }
    }

    /** {@code lastLine} is where the last logical line of the function begins. */
    record Def(int position, int namePosition, String name, List<Parameter> parameters, Block block, int lastLine)
            implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.def(this);
        }
    }

    record Return(int position, @Nullable Expr value) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.returnValue(this);
        }
    }

    record Goto(int position, Expr line) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.goTo(this);
        }
    }

    /** {@code salir}, {@code continuar}, {@code pasar} or {@code DETENER}. */
    record Keyword(int position, TokenType word) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.keyword(this);
        }
    }

    record Globals(int position, List<Expr.Name> names) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.globals(this);
        }
    }

    /** Imports modules, or the members of the module {@code from}. */
    record Import(int position, Expr.@Nullable Name from, List<Alias> names) implements Stmt {
        @Override
        public void accept(Visitor visitor) {
            visitor.importNames(this);
        }
    }

    /**
     * The statements under a header.
     *
     * @param header where the clause begins, at its {@code si}, {@code sino}, {@code caso} or the like
     * @param inline whether its one statement is on the header's logical line
     * @param end the first position past it
     */
    record Block(int header, boolean inline, List<Stmt> statements, int end) {}

    record Branch(Expr condition, Block block) {}

    record Case(List<Expr> patterns, Block block) {
        public static boolean isWildcard(Expr pattern) {
            return pattern instanceof Expr.Name name && name.name().equals("_");
        }
    }

    record Parameter(int position, String name, @Nullable Expr defaultValue) {}

    /** Without {@code como}, both names are the same node. */
    record Alias(Expr.Name name, Expr.Name as) {}
}
