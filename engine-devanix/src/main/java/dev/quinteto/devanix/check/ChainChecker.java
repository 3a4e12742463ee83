package dev.quinteto.devanix.check;

import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.devanix.runtime.Operators;
import dev.quinteto.devanix.runtime.OperatorsOps;
import dev.quinteto.devanix.runtime.Types;
import dev.quinteto.devanix.syntax.Expr;
import dev.quinteto.devanix.syntax.TokenType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks one chain of binary operators, an operand at a time. Each pair of parentheses can hold chains of six
 * precedences, one inside the other, so an inner chain is linked to its outer one instead of being recursed into.
 */
final class ChainChecker {
    final @Nullable ChainChecker outer;

    TypedExpression soFar = ExpressionChecker.INVALID;

    private final ExpressionChecker expressions;
    private final Expr.Chain node;

    /** The operands of "and" or "or"; null for other operators, which are applied as they come. */
    private final @Nullable List<TypedExpression> conditions;

    /** The link whose operand is next; -1 for the first operand. */
    private int next = -1;

    ChainChecker(ExpressionChecker expressions, Expr.Chain node, @Nullable ChainChecker outer) {
        TokenType operator = node.links().get(0).operator();
        boolean isOr = operator == TokenType.OR || operator == TokenType.BARS;
        this.expressions = expressions;
        this.node = node;
        this.outer = outer;
        this.conditions =
                isOr || operator == TokenType.AND || operator == TokenType.AMPERSANDS ? new ArrayList<>() : null;
        if (conditions != null) {
            soFar = new TypedExpression.Logical(node.position(), Types.BOOL, isOr, conditions);
        }
    }

    Expr nextOperand() {
        return next < 0 ? node.first() : node.links().get(next).operand();
    }

    /** Takes the next operand, and tells whether it was the last. */
    boolean endsWith(TypedExpression operand) {
        Expr.Link link = node.links().get(Math.max(0, next));
        if (conditions != null) {
            Message complaint = Message.of(
                    next < 0 ? "expected {1} before {0}, but found {2}" : "expected {1} after {0}, but found {2}",
                    link.operator().description());
            conditions.add(expressions.fit(operand, nextOperand(), Types.BOOL, link.position(), complaint));
        } else {
            soFar = next < 0
                    ? operand
                    : applied(link.position(), Operator.spelled(link.operator().spelling()), operand);
        }
        return ++next == node.links().size();
    }

    private TypedExpression applied(int position, Operator operator, TypedExpression right) {
        StaticType common = Operators.operandType(operator, soFar.type(), right.type());
        if (common == null) {
            Message mismatch = Operators.mismatch(
                    operator, soFar.type().describe(), right.type().describe());
            common = expressions
                    .invalid(position, Operators.withConversionHint(mismatch, soFar.type(), right.type()))
                    .type();
        }
        boolean hasHostOperand = soFar.type() == Types.HOST || right.type() == Types.HOST;
        if (hasHostOperand && (common == Types.INT || common == Types.FLOAT) && expressions.hasExactDecimals()) {
            // The host's operand may be a decimal, which must not be converted to the type of the other operand.
            common = Types.HOST;
        }
        StaticType result = operator.isComparison() ? Types.BOOL : common;
        if (common != Types.HOST) {
            return new TypedExpression.Binary(
                    position,
                    result,
                    operator,
                    List.of(
                            as(position, common, compared(operator, common, soFar)),
                            as(position, common, compared(operator, common, right))));
        }
        Operation operation = operator.isComparison() ? OperatorsOps.COMPARE : OperatorsOps.CALCULATE;
        return new TypedExpression.Apply(
                position,
                result,
                operation,
                new TypedExpression.Constant(position, Types.HOST, operator),
                as(position, common, soFar),
                as(position, common, right));
    }

    private static TypedExpression compared(Operator operator, StaticType common, TypedExpression operand) {
        boolean mayBeConstant = operator.isEquality()
                && operand.type() == Types.HOST
                && (common == Types.STRING || common == Types.CHAR);
        return mayBeConstant
                ? new TypedExpression.Apply(operand.position(), Types.HOST, OperatorsOps.NAME_IF_CONSTANT, operand)
                : operand;
    }

    /** Converts a host value, or a char that is joined to a string. */
    private static TypedExpression as(int position, StaticType type, TypedExpression operand) {
        if (operand.type() == type) {
            return operand;
        }
        return operand.type() == Types.CHAR
                ? new TypedExpression.Apply(position, type, TextsOps.OF_CODE_POINT, operand)
                : new TypedExpression.Coercion(position, type, operand);
    }
}
