package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.MAP;
import static dev.quinteto.enderlang.runtime.Types.PUMPKIN;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;
import static dev.quinteto.enderlang.runtime.Types.SPIDEREYE;

import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.typed.ArithmeticOps;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.enderlang.runtime.EqualityOps;
import dev.quinteto.enderlang.runtime.HostOperatorsOps;
import dev.quinteto.enderlang.runtime.Pairs;
import dev.quinteto.enderlang.runtime.PairsOps;
import dev.quinteto.enderlang.runtime.SetType;
import dev.quinteto.enderlang.runtime.Sets;
import dev.quinteto.enderlang.runtime.SetsOps;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.TokenType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the operation for an operator, by the types of its operands. */
final class OperatorChecker {
    private final Checker checker;

    OperatorChecker(Checker checker) {
        this.checker = checker;
    }

    /** The operator of a token, or of a compound assignment. */
    static Operator of(TokenType token) {
        return Operator.spelled(token.isAssignment() ? token.spelling().substring(0, 1) : token.spelling());
    }

    /** An operand of a logical operator, which has no target, so that no anvil applies. */
    TypedExpression truth(int position, TokenType operator, TypedExpression operand) {
        if (operand instanceof EnderLangExpression.Erroneous || operand.type() == REDSTONE_TORCH) {
            return operand;
        }
        if (operand.type() != HOST) {
            checker.report(
                    position, "{0} takes a redstone_torch, but found {1}", operator.description(), operand.type());
        }
        return new TypedExpression.Coercion(position, REDSTONE_TORCH, operand);
    }

    TypedExpression sign(int position, TokenType sign, TypedExpression operand) {
        StaticType type = operand.type();
        boolean negates = sign == TokenType.MINUS;
        if (type == HOST) {
            return new TypedExpression.Apply(
                    position, HOST, HostOperatorsOps.SIGN, operand, TypedExpressions.constant(position, negates));
        }
        if (!Types.isNumberOrPumpkin(type)) {
            throw checker.error(position, "{0} takes a number or a pumpkin, but found {1}", sign.description(), type);
        }
        StaticType result = type == SPIDEREYE ? GOLD_NUGGET : type;
        if (!negates) {
            return new TypedExpression.Coercion(position, result, operand);
        }
        Operation negate = type == PUMPKIN
                ? PairsOps.NEGATE
                : type == EMERALD ? ArithmeticOps.NEGATE_LONG : ArithmeticOps.NEGATE_DOUBLE;
        return new TypedExpression.Apply(position, result, negate, operand);
    }

    TypedExpression binary(int position, TypedExpression left, Operator operator, TypedExpression right) {
        StaticType one = left.type();
        StaticType other = right.type();
        if (one == EMERALD && other == EMERALD) {
            return direct(position, left, operator, right);
        }
        if (Types.isNumber(one) && Types.isNumber(other)) {
            return direct(position, Conversions.toGold(left), operator, Conversions.toGold(right));
        }
        if (operator == Operator.ADD && Types.join(one, other)) {
            return onTexts(position, left, operator, right);
        }
        if (one == HOST || other == HOST) {
            return withHost(position, left, operator, right);
        }
        TypedExpression result = operator.isComparison()
                ? comparison(position, left, operator, right)
                : combination(position, left, operator, right);
        if (result == null) {
            throw checker.error(position, Types.badOperands(operator, one.describe(), other.describe()));
        }
        return result;
    }

    private static TypedExpression direct(
            int position, TypedExpression left, Operator operator, TypedExpression right) {
        return new TypedExpression.Binary(
                position, operator.isComparison() ? REDSTONE_TORCH : left.type(), operator, List.of(left, right));
    }

    private static TypedExpression onTexts(
            int position, TypedExpression left, Operator operator, TypedExpression right) {
        return direct(position, Conversions.printed(position, left), operator, Conversions.printed(position, right));
    }

    private @Nullable TypedExpression comparison(
            int position, TypedExpression left, Operator operator, TypedExpression right) {
        StaticType type = left.type();
        if (Types.isBookOrText(type) && Types.isBookOrText(right.type())) {
            return type == right.type()
                    ? direct(position, left, operator, right)
                    : onTexts(position, left, operator, right);
        }
        if (!operator.isEquality() || !checker.inference.unify(position, type, right.type())) {
            return null;
        }
        if (type == REDSTONE_TORCH || type == MAP) {
            return direct(position, left, operator, right);
        }
        TypedExpression equal = new TypedExpression.Apply(
                position, REDSTONE_TORCH, EqualityOps.EQUAL, left, right, TypedExpressions.type(position, type));
        return operator == Operator.EQUAL ? equal : TypedExpressions.not(position, equal);
    }

    private @Nullable TypedExpression combination(
            int position, TypedExpression left, Operator operator, TypedExpression right) {
        StaticType type = left.type();
        TypedExpression which = TypedExpressions.operator(position, operator);
        if (Types.isNumberOrPumpkin(type) && Types.isNumberOrPumpkin(right.type()) && Pairs.combines(operator)) {
            return new TypedExpression.Apply(
                    position,
                    PUMPKIN,
                    PairsOps.COMBINE,
                    Conversions.toPumpkin(left),
                    which,
                    Conversions.toPumpkin(right));
        }
        return type instanceof SetType
                        && Sets.combines(operator)
                        && checker.inference.unify(position, type, right.type())
                ? new TypedExpression.Apply(position, type, SetsOps.COMBINE, left, which, right)
                : null;
    }

    private TypedExpression withHost(int position, TypedExpression left, Operator operator, TypedExpression right) {
        boolean compares = operator.isComparison();
        return new TypedExpression.Apply(
                position,
                compares ? REDSTONE_TORCH : HOST,
                compares ? HostOperatorsOps.COMPARE : HostOperatorsOps.ARITHMETIC,
                besideHost(left),
                TypedExpressions.operator(position, operator),
                besideHost(right));
    }

    private TypedExpression besideHost(TypedExpression operand) {
        StaticType type = operand.type();
        if (type == HOST || type == REDSTONE_TORCH || Types.isNumber(type)) {
            return operand;
        }
        int position = operand.position();
        checker.inference.fixForHost(position, type);
        return new TypedExpression.Apply(
                position, HOST, HostOperatorsOps.OPERAND, operand, TypedExpressions.type(position, type));
    }
}
