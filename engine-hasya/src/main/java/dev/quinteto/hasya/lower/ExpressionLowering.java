package dev.quinteto.hasya.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.number.Numerals;
import dev.quinteto.core.text.Text;
import dev.quinteto.hasya.runtime.OperatorsOps;
import dev.quinteto.hasya.runtime.SequencesOps;
import dev.quinteto.hasya.syntax.Expr;
import dev.quinteto.hasya.syntax.Suffix;
import dev.quinteto.hasya.syntax.TokenType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the IR that gives an expression's value. */
final class ExpressionLowering {
    private final Body body;

    ExpressionLowering(Body body) {
        this.body = body;
    }

    /** No expression assigns a variable, so the register keeps its value while others are evaluated. */
    Register value(Expr expression) {
        if (expression instanceof Expr.Postfix chain) {
            return body.postfixes.value(chain, chain.suffixes().size());
        } else if (expression instanceof Expr.Group group) {
            return value(group.inner());
        } else if (expression instanceof Expr.Items list) {
            return list(list, begin(list), values(list.operands()));
        } else if (isTest(expression)) {
            return body.conditions.asInteger(expression);
        } else if (expression instanceof Expr.Binary binary) {
            return new OperatorLowering(body).value(binary, new Label());
        }
        return expression instanceof Expr.Unary sign ? signed(sign, value(sign.operand())) : leaf(expression);
    }

    private static boolean isTest(Expr expression) {
        return expression instanceof Expr.Binary binary
                ? binary.isLogic() || binary.lastComparison() != null
                : expression instanceof Expr.Unary unary && unary.operator() == TokenType.NO;
    }

    List<Register> values(List<Expr> list) {
        List<Register> values = new ArrayList<>(list.size());
        for (Expr expression : list) {
            values.add(value(expression));
        }
        return values;
    }

    /** A pair is made before the calls that give its items, so that a tree lies in memory in the order that it is walked. */
    private @Nullable Register begin(Expr.Items node) {
        for (Expr item : node.operands()) {
            if (node.operands().size() == 2
                    && item instanceof Expr.Postfix chain
                    && chain.suffixes().get(0) instanceof Suffix.Call) {
                return body.at(node.position()).apply(SequencesOps.BEGIN_PAIR);
            }
        }
        return null;
    }

    private Register list(Expr.Items node, @Nullable Register begun, List<Register> items) {
        if (begun != null) {
            return body.at(node.position()).apply(SequencesOps.END_PAIR, begun, items.get(0), items.get(1));
        }
        if (items.size() == 2) {
            return body.at(node.position()).apply(SequencesOps.PAIR, items.get(0), items.get(1));
        }
        Register array = body.code.pack(items);
        return body.at(node.position()).apply(SequencesOps.LIST, array);
    }

    private Register leaf(Expr leaf) {
        if (leaf instanceof Expr.Constant constant) {
            return body.code.reference(constant.value() instanceof String string ? Text.of(string) : constant.value());
        }
        CodeBuilder code = body.at(leaf.position());
        if (leaf instanceof Expr.LongNumeral numeral) {
            return numeral.isFloat()
                    ? code.as(Type.REFERENCE, Numerals.floatLiteral(code, numeral.spelling()))
                    : Numerals.literal(code, numeral.spelling());
        }
        return body.variables.read(((Expr.Name) leaf).name());
    }

    private Register signed(Expr.Unary sign, Register operand) {
        boolean negates = sign.operator() == TokenType.MINUS;
        if (negates && operand.constant instanceof Long integer) {
            return body.code.reference(-integer);
        }
        if (negates && operand.constant instanceof Double real) {
            return body.code.reference(-real);
        }
        return body.at(sign.position()).apply(negates ? OperatorsOps.NEGATE : OperatorsOps.PLUS, operand);
    }
}
