package dev.quinteto.hasya.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.run.Nil;
import dev.quinteto.hasya.runtime.ComparisonsOps;
import dev.quinteto.hasya.runtime.SequencesOps;
import dev.quinteto.hasya.runtime.ValuesOps;
import dev.quinteto.hasya.syntax.Expr;
import dev.quinteto.hasya.syntax.TokenType;

/** Writes tests as branches. Their 1 or 0 is only made where it is used as a value. */
final class ConditionLowering {
    private final Body body;
    private final CodeBuilder code;

    ConditionLowering(Body body) {
        this.body = body;
        this.code = body.code;
    }

    Register asInteger(Expr test) {
        Register result = code.temporary(Type.REFERENCE);
        Label fails = new Label();
        Label end = new Label();
        jumpWhen(false, test, fails);
        code.move(result, code.constant(1L));
        code.jump(end);
        code.place(fails);
        code.move(result, code.constant(0L));
        code.place(end);
        return result;
    }

    void jumpWhen(boolean truth, Expr condition, Label target) {
        if (condition instanceof Expr.Group group) {
            jumpWhen(truth, group.inner(), target);
        } else if (condition instanceof Expr.Not not) {
            jumpWhen(!truth, not.operand(), target);
        } else if (condition instanceof Expr.Logical logical) {
            logical(truth, logical, target);
        } else if (condition instanceof Expr.Comparison comparison) {
            comparison(truth, comparison, target);
        } else if (condition instanceof Expr.Constant constant && constant.value() instanceof Long integer) {
            if ((integer != 0) == truth) {
                code.jump(target);
            }
        } else {
            branch(truth, code.apply(ValuesOps.IS_TRUE, body.value(condition)), target);
        }
    }

    private void logical(boolean truth, Expr.Logical node, Label target) {
        Label past = new Label();
        int last = node.operands().size() - 1;
        for (int i = 0; i < last; i++) {
            jumpWhen(node.isOr(), node.operands().get(i), truth == node.isOr() ? target : past);
        }
        jumpWhen(truth, node.operands().get(last), target);
        code.place(past);
    }

    private void comparison(boolean truth, Expr.Comparison node, Label target) {
        Label past = new Label();
        Register left = body.value(node.first());
        int remaining = node.links().size();
        for (Expr.Link link : node.links()) {
            Register right = body.value(link.operand());
            body.at(link.position());
            Register holds = compare(link.operator(), left, right);
            boolean negated = link.operator() == TokenType.NOT_EQUAL || link.operator() == TokenType.NO;
            if (--remaining == 0) {
                branch(truth != negated, holds, target);
            } else {
                branch(negated, holds, truth ? past : target);
            }
            left = right;
        }
        code.place(past);
    }

    /** For {@code !=} and {@code no en}, gives the opposite. */
    Register compare(TokenType operator, Register left, Register right) {
        return switch (operator) {
            case EQUAL, NOT_EQUAL ->
                right.constant == Nil.VALUE
                        ? code.apply(ComparisonsOps.IS_NADA, left)
                        : code.apply(ComparisonsOps.EQUAL, left, right);
            case LESS -> code.apply(ComparisonsOps.LESS, left, right);
            case LESS_EQUAL -> code.apply(ComparisonsOps.LESS_OR_EQUAL, left, right);
            case GREATER -> code.apply(ComparisonsOps.LESS, right, left);
            case GREATER_EQUAL -> code.apply(ComparisonsOps.LESS_OR_EQUAL, right, left);
            case EN, NO -> code.apply(SequencesOps.CONTAINS, right, left);
            default -> throw new IllegalArgumentException(operator.name());
        };
    }

    private void branch(boolean truth, Register test, Label target) {
        if (truth) {
            code.jumpIf(test, target);
        } else {
            code.jumpUnless(test, target);
        }
    }
}
