package dev.quinteto.devanix.check;

import dev.quinteto.core.typed.Term;
import dev.quinteto.devanix.syntax.TypeExpr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked statement. Declarations of functions and types do nothing where they stand, and are gone. */
public sealed interface Action {
    int position();

    void accept(Visitor visitor);

    interface Visitor {
        void block(Block node);

        void declare(Declare node);

        void assign(Assign node);

        void evaluate(Evaluate node);

        void ifStatement(If node);

        void whileLoop(While node);

        void rangeLoop(ForRange node);

        void eachLoop(ForEach node);

        void jump(Jump node);

        void returnStatement(Return node);

        void write(Write node);

        void read(Read node);
    }

    /** Tells whether this is enough to end the body of a function that has a result. */
    default boolean surelyReturns() {
        return false;
    }

    /**
     * The statements of one scope.
     *
     * @param declaredAfterCalls its variables that an inner function might use before their declaration has run
     */
    record Block(int position, List<Action> actions, List<Variable> declaredAfterCalls) implements Action {
        @Override
        public boolean surelyReturns() {
            for (Action action : actions) {
                if (action.surelyReturns()) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.block(this);
        }
    }

    /**
     * One declaration of variables.
     *
     * @param sizes in text order
     */
    record Declare(int position, List<Size> sizes, List<Item> items, boolean parallel) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.declare(this);
        }
    }

    /** What stands between the brackets at a position. */
    record Size(int position, Term length) {}

    /**
     * One variable of a declaration.
     *
     * @param type as it is written, for its dimensions
     */
    record Item(
            int position,
            Variable variable,
            TypeExpr type,
            @Nullable Term initial) {}

    record Assign(int position, List<Term> targets, List<Term> values) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.assign(this);
        }
    }

    record Evaluate(int position, Term value) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.evaluate(this);
        }
    }

    record If(int position, List<Arm> arms, @Nullable Block otherwise) implements Action {
        @Override
        public boolean surelyReturns() {
            for (Arm arm : arms) {
                if (!arm.body().surelyReturns()) {
                    return false;
                }
            }
            return otherwise != null && otherwise.surelyReturns();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.ifStatement(this);
        }
    }

    record Arm(int position, Term condition, Block body) {}

    record While(int position, Loop loop, Term condition, Block body) implements Action {
        @Override
        public boolean surelyReturns() {
            boolean endless = condition instanceof Term.Constant constant
                    && constant.value().equals(true);
            return endless && loop.holdsReturn && !loop.isLeftByBreak;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.whileLoop(this);
        }
    }

    record ForRange(
            int position,
            Loop loop,
            Variable variable,
            Term low,
            Term high,
            @Nullable Term step,
            Block body) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.rangeLoop(this);
        }
    }

    record ForEach(int position, Loop loop, Variable variable, Term subject, Block body) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.eachLoop(this);
        }
    }

    record Jump(int position, Loop loop, boolean leaves) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.jump(this);
        }
    }

    record Return(int position, @Nullable Term value) implements Action {
        @Override
        public boolean surelyReturns() {
            return true;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.returnStatement(this);
        }
    }

    record Write(int position, List<Term> items, boolean endsLine) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.write(this);
        }
    }

    record Read(int position, List<Term> targets) implements Action {
        @Override
        public void accept(Visitor visitor) {
            visitor.read(this);
        }
    }
}
