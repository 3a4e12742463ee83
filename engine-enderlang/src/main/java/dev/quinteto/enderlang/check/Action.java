package dev.quinteto.enderlang.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked statement. */
public sealed interface Action {
    int position();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R sequence(Sequence node);

        R declare(Declare node);

        R keep(Keep node);

        R evaluate(Evaluate node);

        R conditional(If node);

        R forLoop(For node);

        R untilLoop(Until node);

        R jukebox(Jukebox node);

        R returns(Return node);

        R jump(Jump node);
    }

    record Sequence(int position, List<Action> actions) implements Action {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.sequence(this);
        }
    }

    record Declare(int position, Variable variable, List<Size> sizes, @Nullable Term value) implements Action {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.declare(this);
        }
    }

    /** Leaves a fact for later evals; see {@link Kept}. */
    record Keep(int position, String key, Object fact) implements Action {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.keep(this);
        }
    }

    record Evaluate(int position, Term term) implements Action {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.evaluate(this);
        }
    }

    record If(int position, List<Branch> branches, @Nullable Action otherwise) implements Action {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.conditional(this);
        }
    }

    record For(int position, @Nullable Term condition, @Nullable Action step, Action body) implements Action {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.forLoop(this);
        }
    }

    record Until(int position, Action body, Term condition) implements Action {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.untilLoop(this);
        }
    }

    /** The labels of empty arms at the end lead where no label does. */
    record Jukebox(int position, Term subject, List<Disc> discs, List<Term> testsWithoutArm, @Nullable Action otherwise) implements Action {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.jukebox(this);
        }
    }

    record Return(int position, @Nullable Term value) implements Action {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.returns(this);
        }
    }

    record Jump(int position, Destination destination) implements Action {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.jump(this);
        }
    }

    /** A size that is written for the bundles so many levels inside a variable. */
    record Size(int level, Term value) {}

    record Branch(Term condition, Action body) {}

    /** @param tests one for each label, which compares it with the {@link Primary.Held} subject */
    record Disc(List<Term> tests, Action body) {}

    enum Destination {
        PAST_LOOP_OR_JUKEBOX,
        NEXT_PASS,
        END_OF_SCRIPT
    }
}
