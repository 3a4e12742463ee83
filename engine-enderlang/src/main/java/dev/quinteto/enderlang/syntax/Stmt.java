package dev.quinteto.enderlang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. The position of a declaration is that of its name. */
public sealed interface Stmt extends Item {
    int position();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R block(Block node);

        R variable(Variable node);

        R namesakeVariable(NamesakeVariable node);

        R structure(Structure node);

        R anvil(Anvil node);

        R evaluate(Evaluate node);

        R assign(Assign node);

        R conditional(If node);

        R forLoop(For node);

        R untilLoop(Until node);

        R jukebox(Jukebox node);

        R painting(Painting node);

        R returns(Return node);

        R jump(Jump node);
    }

    /** Also stands for a lone semicolon. */
    record Block(int position, List<Stmt> statements) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.block(this);
        }
    }

    record Variable(
            int position,
            boolean constant,
            @Nullable TypeName type,
            String name,
            @Nullable Expr value) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variable(this);
        }
    }

    /** {@code structure N = e}, where one word names both a variable and its type. */
    record NamesakeVariable(int position, boolean constant, String name, Expr value) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.namesakeVariable(this);
        }
    }

    record Structure(int position, String name, List<Field> fields) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.structure(this);
        }
    }

    /** A name that is written after {@code egg} includes that word. */
    record Anvil(int position, String from, String to) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.anvil(this);
        }
    }

    record Evaluate(int position, Expr expression) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.evaluate(this);
        }
    }

    /** Its position is that of the assignment sign. */
    record Assign(int position, Expr place, TokenType operator, Expr value) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.assign(this);
        }
    }

    record If(int position, List<Branch> branches, @Nullable Block otherwise) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.conditional(this);
        }
    }

    /** A {@code note_block}, or a {@code repeater}, which has only the condition. */
    record For(
            int position,
            @Nullable Stmt start,
            @Nullable Expr condition,
            @Nullable Stmt step,
            Block body) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.forLoop(this);
        }
    }

    record Until(int position, Block body, Expr condition) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.untilLoop(this);
        }
    }

    record Jukebox(
            int position,
            Expr subject,
            List<Disc> discs,
            @Nullable Block otherwise) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.jukebox(this);
        }
    }

    record Painting(int position, Expr subject, Block body) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.painting(this);
        }
    }

    record Return(int position, @Nullable Expr value) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.returns(this);
        }
    }

    /** {@code piston}, {@code slime_block}, {@code end_portal} or {@code the_end}. */
    record Jump(int position, TokenType keyword) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.jump(this);
        }
    }

    record Field(int position, TypeName type, String name) {}

    record Branch(Expr condition, Block body) {}

    record Disc(List<Expr> labels, Block body) {}
}
