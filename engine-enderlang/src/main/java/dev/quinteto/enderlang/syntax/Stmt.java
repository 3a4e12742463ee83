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

        R structure(Structure node);

        R anvil(Anvil node);

        R evaluate(Evaluate node);

        R assign(Assign node);

        R ifStatement(If node);

        R loop(Loop node);

        R jukebox(Jukebox node);

        R painting(Painting node);

        R returnStatement(Return node);

        R jump(Jump node);
    }

    /** Also stands for a lone semicolon. Its end is where the token after its statements is. */
    record Block(int position, List<Stmt> statements, int end) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.block(this);
        }
    }

    record Variable(
            int position,
            boolean constant,
            @Nullable TypeExpr type,
            String name,
            @Nullable Expr value) implements Stmt {
        /** Tells whether this is {@code structure N = e}, where one word names both the variable and its type. */
        public boolean isNamesake() {
            return type != null && type.position() == position;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variable(this);
        }
    }

    record Structure(int position, String name, List<Field> fields, int end) implements Stmt {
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

    record If(int position, List<Arm> arms, @Nullable Block otherwise) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ifStatement(this);
        }
    }

    /** A {@code note_block}; a {@code repeater}, which has only the condition; or a {@code spawner}, which tests it last. */
    record Loop(
            int position,
            @Nullable Stmt start,
            @Nullable Expr condition,
            @Nullable Stmt step,
            Block body,
            boolean testsLast)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.loop(this);
        }
    }

    record Jukebox(
            int position,
            Expr subject,
            List<Arm> arms,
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
            return visitor.returnStatement(this);
        }
    }

    /** {@code piston}, {@code slime_block}, {@code end_portal} or {@code the_end}. */
    record Jump(int position, TokenType keyword) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.jump(this);
        }
    }

    record Field(int position, TypeExpr type, String name) {}

    /** A branch of a {@code target} with its condition, or an arm of a jukebox with its labels. */
    record Arm(List<Expr> tests, Block body) {}
}
