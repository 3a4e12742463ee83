package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;

import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.enderlang.runtime.JavaValuesOps;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.TokenType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks one chain of binary operators, an operand at a time. Each pair of parentheses can hold chains of six
 * precedences, one inside the other, so an inner chain is linked to its outer one instead of being recursed into.
 */
final class ChainChecker {
    final @Nullable ChainChecker outer;

    TypedExpression soFar;

    private final Checker checker;
    private final OperatorChecker operators;
    private final Expr.Chain node;
    private final TargetType target;

    /** The operands of {@code &&} or {@code ||}; null for other operators, which are applied as they come. */
    private final @Nullable List<TypedExpression> conditions;

    /** From this link on, all operators are {@code +}. */
    private int joinsFrom;

    /** The link whose operand is next; -1 for the first operand. */
    private int next = -1;

    ChainChecker(Checker checker, Expr.Chain node, TargetType target, @Nullable ChainChecker outer) {
        TokenType operator = node.links().get(0).operator();
        boolean logical = operator == TokenType.AND || operator == TokenType.OR;
        this.checker = checker;
        this.operators = new OperatorChecker(checker);
        this.node = node;
        this.outer = outer;
        this.target = logical || OperatorChecker.of(operator).isComparison() ? TargetType.NONE : target;
        this.conditions = logical ? new ArrayList<>() : null;
        this.soFar = conditions == null
                ? new EnderLangExpression.Erroneous(node.position())
                : new TypedExpression.Logical(node.position(), REDSTONE_TORCH, operator == TokenType.OR, conditions);
        joinsFrom = node.links().size();
        while (joinsFrom > 0 && node.links().get(joinsFrom - 1).operator() == TokenType.PLUS) {
            joinsFrom--;
        }
    }

    Expr nextOperand() {
        return next < 0 ? node.first() : node.links().get(next).operand();
    }

    TargetType nextTarget() {
        return target.forOperand(Math.max(0, next) >= joinsFrom);
    }

    /** Takes the next operand, and tells whether it was the last. */
    boolean endsWith(TypedExpression expression) {
        checker.count();
        TypedExpression operand = floated(checker.requireValue(expression));
        Expr.Link link = node.links().get(Math.max(0, next));
        if (conditions != null) {
            conditions.add(operators.truth(link.position(), link.operator(), operand));
        } else {
            soFar = next < 0 ? operand : applied(link, operand);
        }
        return ++next == node.links().size();
    }

    private TypedExpression floated(TypedExpression operand) {
        if (!target.floating() || operand instanceof EnderLangExpression.Erroneous) {
            return operand;
        }
        if (operand.type() == HOST) {
            return new TypedExpression.Apply(operand.position(), HOST, JavaValuesOps.FLOATING, operand);
        }
        return operand.type() == EMERALD ? Conversions.toGold(operand) : operand;
    }

    private TypedExpression applied(Expr.Link link, TypedExpression right) {
        try {
            return operators.binary(link.position(), soFar, OperatorChecker.of(link.operator()), right);
        } catch (ReportedError reported) {
            return new EnderLangExpression.Erroneous(link.position());
        }
    }
}
