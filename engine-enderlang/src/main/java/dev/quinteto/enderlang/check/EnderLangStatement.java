package dev.quinteto.enderlang.check;

import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedStatement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements that EnderLang adds to those of the core. */
public sealed interface EnderLangStatement extends TypedStatement {

    void accept(Visitor visitor);

    interface Visitor {

        void declare(Declare node);

        void persist(Persist node);

        void loop(Loop node);

        void jukebox(Jukebox node);

        void halt(Halt node);
    }

    /** It has a size, or null, for each level of bundle that is written, outermost first. */
    record Declare(
            int position,
            Variable variable,
            List<@Nullable TypedExpression> sizes,
            @Nullable TypedExpression value) implements EnderLangStatement {
        @Override
        public void accept(Visitor visitor) {
            visitor.declare(this);
        }
    }

    /** Leaves a fact for later evals; see {@link PersistentSymbols}. */
    record Persist(int position, String key, Object fact) implements EnderLangStatement {
        @Override
        public void accept(Visitor visitor) {
            visitor.persist(this);
        }
    }

    /** A loop that tests last ends when its condition is true, any other when it is false. */
    record Loop(
            int position,
            JumpTarget target,
            @Nullable TypedExpression condition,
            @Nullable TypedStatement step,
            TypedStatement body,
            boolean testsLast)
            implements EnderLangStatement {
        @Override
        public void accept(Visitor visitor) {
            visitor.loop(this);
        }
    }

    /** The labels of empty arms at the end lead where no label does. */
    record Jukebox(
            int position,
            JumpTarget target,
            TypedExpression subject,
            List<Disc> arms,
            List<TypedExpression> testsWithoutArm,
            @Nullable TypedStatement otherwise)
            implements EnderLangStatement {
        @Override
        public void accept(Visitor visitor) {
            visitor.jukebox(this);
        }
    }

    /** An arm of a jukebox, with a test for each label. The tests use the {@link EnderLangExpression.Held} subject. */
    record Disc(List<TypedExpression> tests, TypedStatement body) {}

    /** Ends the whole script. */
    record Halt(int position) implements EnderLangStatement {
        @Override
        public void accept(Visitor visitor) {
            visitor.halt(this);
        }
    }
}
