package dev.quinteto.core.typed;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.typed.TypedStatement.JumpTarget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Emits the IR for the statements of one function. A language's subclass emits the nodes that the language adds.
 *
 * @param <E> the language's lowering of expressions
 */
public abstract class TypedStatementLowering<E extends TypedExpressionLowering> {
    protected final CodeBuilder code;
    protected final E expressions;

    private final Map<JumpTarget, Label> breakLabels = new HashMap<>();
    private final Map<JumpTarget, Label> continueLabels = new HashMap<>();

    protected TypedStatementLowering(E expressions) {
        this.code = expressions.code;
        this.expressions = expressions;
    }

    /** Emits a node that the language adds to those of {@link TypedStatement}. */
    protected abstract void emitExtension(TypedStatement statement);

    /** Tells whether a result can be returned without a copy, as when it belongs to a variable that ends with the call. */
    protected abstract boolean canElideCopy(TypedExpression result);

    public final void emit(List<TypedStatement> statements) {
        for (TypedStatement statement : statements) {
            emit(statement);
        }
    }

    public final void emit(TypedStatement statement) {
        if (statement instanceof TypedStatement.Block block) {
            int scope = code.debugInfo.openBlock();
            emit(block.statements());
            code.debugInfo.closeBlock(scope);
        } else if (statement instanceof TypedStatement.Evaluate node) {
            evaluate(node);
        } else if (statement instanceof TypedStatement.If node) {
            ifStatement(node);
        } else if (statement instanceof TypedStatement.Return node) {
            returnStatement(node);
        } else if (statement instanceof TypedStatement.Jump node) {
            jump(node);
        } else {
            emitExtension(statement);
        }
    }

    private void evaluate(TypedStatement.Evaluate node) {
        code.beginStatement(node.position());
        expressions.value(node.value());
        code.endStatement();
    }

    protected void ifStatement(TypedStatement.If node) {
        Label end = new Label();
        for (int i = 0; i < node.arms().size(); i++) {
            TypedStatement.Arm arm = node.arms().get(i);
            Label nextArm = new Label();
            test(arm.position(), arm.condition(), false, nextArm);
            emit(arm.body());
            if (i < node.arms().size() - 1 || node.otherwise() != null) {
                code.jump(end);
            }
            code.place(nextArm);
        }
        if (node.otherwise() != null) {
            emit(node.otherwise());
        }
        code.place(end);
    }

    /** Emits a condition as a statement of its own, which jumps forward if the condition comes out as {@code when}. */
    protected final void test(int position, TypedExpression condition, boolean when, Label destination) {
        code.beginStatement(position);
        expressions.branch(condition, when, destination);
        code.endStatement();
    }

    private void returnStatement(TypedStatement.Return node) {
        code.beginStatement(node.position());
        TypedExpression result = node.value();
        Register value = result == null
                ? code.nil()
                : canElideCopy(result) ? expressions.value(result) : expressions.owned(result);
        code.at(node.position()).returnValue(value);
        code.endStatement();
    }

    /** Says where a break out of a loop or a switch goes. */
    protected final void breakTo(JumpTarget target, Label end) {
        breakLabels.put(target, end);
    }

    /** Emits the body of a loop. A continue goes to the point just after the body, and a break goes to {@code end}. */
    protected final void loopBody(JumpTarget loop, TypedStatement body, Label end) {
        Label next = new Label();
        breakTo(loop, end);
        continueLabels.put(loop, next);
        emit(body);
        code.place(next);
    }

    private void jump(TypedStatement.Jump node) {
        code.beginStatement(node.position());
        code.jump(requireNonNull((node.isBreak() ? breakLabels : continueLabels).get(node.target())));
        code.endStatement();
    }
}
