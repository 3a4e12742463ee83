package dev.quinteto.enderlang.check;

import dev.quinteto.core.typed.Term;
import dev.quinteto.enderlang.syntax.TokenType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked statement. */
public sealed interface Action {
    int position();

    void accept(Visitor visitor);

    interface Visitor {
        void block(Block node);

        void declare(Declare node);

        void keep(Keep node);

        void evaluate(Evaluate node);

        void ifStatement(If node);

        void loop(Loop node);

        void jukebox(Jukebox node);

        void returnStatement(Return node);

        void jump(Jump node);
    }

    record Block(int position, List<Action> actions) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.block(this);
        }
    }

    /** It has a size, or null, for each level of bundle that is written, outermost first. */
    record Declare(
            int position,
            Variable variable,
            List<@Nullable Term> sizes,
            @Nullable Term value) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.declare(this);
        }
    }

    /** Leaves a fact for later evals; see {@link Kept}. */
    record Keep(int position, String key, Object fact) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.keep(this);
        }
    }

    record Evaluate(int position, Term term) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.evaluate(this);
        }
    }

    record If(int position, List<Arm> arms, @Nullable Action otherwise) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.ifStatement(this);
        }
    }

    /** A loop that tests last ends when its condition is true, any other when it is false. */
    record Loop(
            int position,
            @Nullable Term condition,
            @Nullable Action step,
            Action body,
            boolean testsLast) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.loop(this);
        }
    }

    /** The labels of empty arms at the end lead where no label does. */
    record Jukebox(
            int position,
            Term subject,
            List<Arm> arms,
            List<Term> testsWithoutArm,
            @Nullable Action otherwise) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.jukebox(this);
        }
    }

    record Return(int position, @Nullable Term value) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.returnStatement(this);
        }
    }

    record Jump(int position, TokenType keyword) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.jump(this);
        }
    }

    /** A branch with its condition, or a jukebox's arm with a test for each label, which uses the {@link OwnTerm.Held} subject. */
    record Arm(List<Term> tests, Action body) {}
}
