package dev.quinteto.hasya.lower;

import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.number.Numerals;
import dev.quinteto.core.text.Text;
import dev.quinteto.hasya.runtime.ArithmeticOps;
import dev.quinteto.hasya.runtime.BitsOps;
import dev.quinteto.hasya.runtime.DivisionsOps;
import dev.quinteto.hasya.runtime.PowersOps;
import dev.quinteto.hasya.runtime.SequencesOps;
import dev.quinteto.hasya.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** Writes the IR that gives an expression's value. */
final class ExpressionLowering implements Expr.Visitor<Register> {
    private final Body body;

    ExpressionLowering(Body body) {
        this.body = body;
    }

    @Override
    public Register constant(Expr.Constant node) {
        return body.code.reference(node.value() instanceof String string ? Text.of(string) : node.value());
    }

    @Override
    public Register longDigits(Expr.LongDigits node) {
        return Numerals.literal(body.at(node.position()), node.digits());
    }

    @Override
    public Register name(Expr.Name node) {
        body.at(node.position());
        return body.variables.read(node.name());
    }

    @Override
    public Register group(Expr.Group node) {
        return node.inner().accept(this);
    }

    @Override
    public Register items(Expr.Items node) {
        Register items = body.code.pack(body.values(node.items()));
        return body.at(node.position()).apply(SequencesOps.LIST, items);
    }

    @Override
    public Register sign(Expr.Sign node) {
        Register operand = node.operand().accept(this);
        if (node.negates() && operand.constant instanceof Long integer) {
            return body.code.reference(-integer);
        }
        if (node.negates() && operand.constant instanceof Double real) {
            return body.code.reference(-real);
        }
        return body.at(node.position()).apply(node.negates() ? ArithmeticOps.NEGATE : ArithmeticOps.PLUS, operand);
    }

    @Override
    public Register not(Expr.Not node) {
        return new ConditionLowering(body).asInteger(node);
    }

    @Override
    public Register logical(Expr.Logical node) {
        return new ConditionLowering(body).asInteger(node);
    }

    @Override
    public Register comparison(Expr.Comparison node) {
        return new ConditionLowering(body).asInteger(node);
    }

    @Override
    public Register binary(Expr.Binary node) {
        Register left = node.first().accept(this);
        for (Expr.Link link : node.links()) {
            left = apply(body, link, left, link.operand().accept(this));
        }
        return left;
    }

    @Override
    public Register power(Expr.Power node) {
        List<Register> bases = new ArrayList<>();
        Register right = node.first().accept(this);
        for (Expr.Link link : node.links()) {
            bases.add(right);
            right = link.operand().accept(this);
        }
        for (int i = bases.size() - 1; i >= 0; i--) {
            right = apply(body, node.links().get(i), bases.get(i), right);
        }
        return right;
    }

    @Override
    public Register postfix(Expr.Postfix node) {
        return new PostfixLowering(body).value(node, node.suffixes().size());
    }

    static Register apply(Body body, Expr.Link link, Register left, Register right) {
        Operation operation = switch (link.operator()) {
            case PLUS -> ArithmeticOps.ADD;
            case MINUS -> ArithmeticOps.SUBTRACT;
            case STAR -> ArithmeticOps.MULTIPLY;
            case SLASH -> DivisionsOps.DIVIDE;
            case SLASH_SLASH -> DivisionsOps.FLOOR_DIVIDE;
            case PERCENT -> DivisionsOps.MODULO;
            case STAR_STAR -> PowersOps.POWER;
            case STAR_SLASH -> PowersOps.ROOT;
            case SHIFT_LEFT -> BitsOps.SHIFT_LEFT;
            case SHIFT_RIGHT -> BitsOps.SHIFT_RIGHT;
            case AMPERSAND -> BitsOps.AND;
            case BAR -> BitsOps.OR;
            default -> throw new IllegalArgumentException(link.operator().name());
        };
        return body.at(link.position()).apply(operation, left, right);
    }
}
