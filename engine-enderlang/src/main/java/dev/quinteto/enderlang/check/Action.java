package dev.quinteto.enderlang.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked statement. */
public sealed interface Action {
    int position();

    void accept(Visitor visitor);

    interface Visitor {
        void sequence(Sequence node);

        void declare(Declare node);

        void keep(Keep node);

        void evaluate(Evaluate node);

        void conditional(If node);

        void forLoop(For node);

        void untilLoop(Until node);

        void jukebox(Jukebox node);

        void returns(Return node);

        void jump(Jump node);
    }

    record Sequence(int position, List<Action> actions) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.sequence(this);
        }
    }

    record Declare(
            int position,
            Variable variable,
            List<Size> sizes,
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

    record If(int position, List<Branch> branches, @Nullable Action otherwise) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.conditional(this);
        }
    }

    record For(
            int position,
            @Nullable Term condition,
            @Nullable Action step,
            Action body) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.forLoop(this);
        }
    }

    record Until(int position, Action body, Term condition) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.untilLoop(this);
        }
    }

    /** The labels of empty arms at the end lead where no label does. */
    record Jukebox(
            int position,
            Term subject,
            List<Disc> discs,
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
            visitor.returns(this);
        }
    }

    record Jump(int position, Destination destination) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.jump(this);
        }
    }

    /** A size that is written for the bundles so many levels inside a variable. */
    record Size(int level, Term value) {}

    record Branch(Term condition, Action body) {}

    /** An arm, with a test for each label that compares it with the {@link Primary.Held} subject. */
    record Disc(List<Term> tests, Action body) {}

    enum Destination {
        PAST_LOOP_OR_JUKEBOX,
        NEXT_PASS,
        END_OF_SCRIPT
    }
}
