package dev.quinteto.devanix.check;

import dev.quinteto.core.source.Source;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedStatement;
import dev.quinteto.devanix.syntax.TypeExpr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements that DeVaNix adds to those of the core. Declarations of functions and types leave no statement. */
public sealed interface DevanixStatement extends TypedStatement {

    void accept(Visitor visitor);

    interface Visitor {

        void predeclare(Predeclare node);

        void declare(Declare node);

        void assign(Assign node);

        void whileLoop(While node);

        void rangeLoop(ForRange node);

        void eachLoop(ForEach node);

        void write(Write node);

        void read(Read node);
    }

    /** Tells whether a statement is enough to end the body of a function that has a result. */
    static boolean surelyReturns(TypedStatement statement) {
        if (statement instanceof TypedStatement.Block block) {
            for (TypedStatement inner : block.statements()) {
                if (surelyReturns(inner)) {
                    return true;
                }
            }
            return false;
        }
        if (statement instanceof TypedStatement.If choice) {
            for (TypedStatement.Arm arm : choice.arms()) {
                if (!surelyReturns(arm.body())) {
                    return false;
                }
            }
            return choice.otherwise() != null && surelyReturns(choice.otherwise());
        }
        if (statement instanceof While node) {
            boolean endless = node.condition() instanceof TypedExpression.Constant constant
                    && constant.value().equals(true);
            return endless && node.loop().holdsReturn && !node.loop().isLeftByBreak;
        }
        return statement instanceof TypedStatement.Return;
    }

    /** Opens a block, and zeroes those of its variables that an inner function might use before their declaration has run. */
    record Predeclare(int blockPosition, List<Variable> variables) implements DevanixStatement {
        /** The script does not contain this statement, so coverage must not count a line for it. */
        @Override
        public int position() {
            return Source.NO_POSITION;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.predeclare(this);
        }
    }

    /**
     * One declaration of variables.
     *
     * @param sizes in text order
     */
    record Declare(int position, List<Size> sizes, List<Item> items, boolean parallel) implements DevanixStatement {
        @Override
        public void accept(Visitor visitor) {
            visitor.declare(this);
        }
    }

    /** What stands between the brackets at a position. */
    record Size(int position, TypedExpression length) {}

    /**
     * One variable of a declaration.
     *
     * @param type as it is written, for its dimensions
     */
    record Item(
            int position,
            Variable variable,
            TypeExpr type,
            @Nullable TypedExpression initial) {}

    record Assign(int position, List<TypedExpression> targets, List<TypedExpression> values)
            implements DevanixStatement {
        @Override
        public void accept(Visitor visitor) {
            visitor.assign(this);
        }
    }

    record While(int position, Loop loop, TypedExpression condition, TypedStatement body) implements DevanixStatement {
        @Override
        public void accept(Visitor visitor) {
            visitor.whileLoop(this);
        }
    }

    record ForRange(
            int position,
            Loop loop,
            Variable variable,
            TypedExpression low,
            TypedExpression high,
            @Nullable TypedExpression step,
            TypedStatement body)
            implements DevanixStatement {
        @Override
        public void accept(Visitor visitor) {
            visitor.rangeLoop(this);
        }
    }

    record ForEach(int position, Loop loop, Variable variable, TypedExpression subject, TypedStatement body)
            implements DevanixStatement {
        @Override
        public void accept(Visitor visitor) {
            visitor.eachLoop(this);
        }
    }

    record Write(int position, List<TypedExpression> items, boolean endsLine) implements DevanixStatement {
        @Override
        public void accept(Visitor visitor) {
            visitor.write(this);
        }
    }

    record Read(int position, List<TypedExpression> targets) implements DevanixStatement {
        @Override
        public void accept(Visitor visitor) {
            visitor.read(this);
        }
    }
}
