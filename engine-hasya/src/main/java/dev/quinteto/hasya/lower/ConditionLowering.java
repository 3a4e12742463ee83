package dev.quinteto.hasya.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.hasya.runtime.ValuesOps;
import dev.quinteto.hasya.syntax.Expr;
import dev.quinteto.hasya.syntax.TokenType;
import org.jspecify.annotations.Nullable;

/** Writes tests as branches. Their 1 or 0 is only made where it is used as a value. */
final class ConditionLowering {
    private final Body body;
    private final CodeBuilder code;

    ConditionLowering(Body body, CodeBuilder code) {
        this.body = body;
        this.code = code;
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

    /**
     * Jumps if the truth of a condition is as given. It is one or more alternatives, with {@code o} between them, each of
     * tests that must all hold.
     */
    void jumpWhen(boolean truth, Expr condition, Label target) {
        if (!(condition instanceof Expr.Binary logic && logic.isLogic())) {
            test(truth, condition, target);
            return;
        }
        int last = logic.operators().size();
        int lastAlternative = last;
        while (lastAlternative > 0 && !endsAlternative(logic, lastAlternative - 1)) {
            lastAlternative--;
        }
        Label past = new Label();
        Label next = new Label();
        for (int i = 0; i < last; i++) {
            if (endsAlternative(logic, i)) {
                test(true, logic.operands().get(i), truth ? target : past);
                code.place(next);
                next = new Label();
            } else {
                test(false, logic.operands().get(i), i < lastAlternative ? next : truth ? past : target);
            }
        }
        test(truth, logic.operands().get(last), target);
        code.place(past);
    }

    private static boolean endsAlternative(Expr.Binary logic, int operand) {
        return logic.operators().get(operand).kind() == TokenType.OR;
    }

    private void test(boolean truth, Expr test, Label target) {
        if (test instanceof Expr.Group group) {
            jumpWhen(truth, group.inner(), target);
        } else if (test instanceof Expr.Unary unary && unary.operator() == TokenType.NO) {
            jumpWhen(!truth, unary.operand(), target);
        } else if (test instanceof Expr.Binary binary) {
            Label past = new Label();
            Register value = new OperatorLowering(body).value(binary, truth ? past : target);
            branch(truth, value, binary.lastComparison(), target);
            code.place(past);
        } else if (test instanceof Expr.Constant constant && constant.value() instanceof Long integer) {
            if ((integer != 0) == truth) {
                code.jump(target);
            }
        } else {
            branch(truth, body.expressions.value(test), null, target);
        }
    }

    /** @param comparison the operator that gave the value, if it is a comparison */
    private void branch(boolean truth, Register value, @Nullable TokenType comparison, Label target) {
        if (comparison == null) {
            body.branch(truth, code.apply(ValuesOps.IS_TRUE, value), target);
        } else {
            body.branch(truth != OperatorLowering.isNegated(comparison), value, target);
        }
    }
}
