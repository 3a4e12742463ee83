package dev.quinteto.hasya.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.syntax.Token;
import dev.quinteto.core.value.Nil;
import dev.quinteto.hasya.runtime.BitsOps;
import dev.quinteto.hasya.runtime.ComparisonsOps;
import dev.quinteto.hasya.runtime.OperatorsOps;
import dev.quinteto.hasya.runtime.SequencesOps;
import dev.quinteto.hasya.syntax.Expr;
import dev.quinteto.hasya.syntax.Precedence;
import dev.quinteto.hasya.syntax.TokenType;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes one run of arithmetic and comparisons. An operator waits, with its left operand, until one follows that binds no
 * more tightly.
 */
final class OperatorLowering {
    private final Body body;
    private final Deque<Register> values = new ArrayDeque<>(2);
    private final Deque<Token<TokenType>> waiting = new ArrayDeque<>(2);

    OperatorLowering(Body body) {
        this.body = body;
    }

    /**
     * Gives what {@link #apply} gives for the operator that is applied last.
     *
     * @param fails where a chain of comparisons goes as soon as one before its last does not hold
     */
    Register value(Expr.Binary node, Label fails) {
        values.push(body.expressions.value(node.operands().get(0)));
        for (int i = 0; i < node.operators().size(); i++) {
            Token<TokenType> operator = node.operators().get(i);
            applyWaiting(operator.kind().precedence(), fails);
            waiting.push(operator);
            values.push(body.expressions.value(node.operands().get(i + 1)));
        }
        applyWaiting(Precedence.NONE, fails);
        return values.pop();
    }

    private void applyWaiting(Precedence next, Label fails) {
        while (!waiting.isEmpty()
                && next != Precedence.POWER
                && !next.isTighterThan(waiting.element().kind().precedence())) {
            Token<TokenType> operator = waiting.pop();
            Register right = values.pop();
            Register result = apply(body.at(operator.position()), operator.kind(), values.pop(), right);
            boolean chains = next == Precedence.COMPARISON && operator.kind().precedence() == next;
            if (chains) {
                body.branch(isNegated(operator.kind()), result, fails);
            }
            values.push(chains ? right : result);
        }
    }

    static boolean isNegated(TokenType comparison) {
        return comparison == TokenType.NOT_EQUAL || comparison == TokenType.NO;
    }

    /** A comparison gives a boolean, which is the opposite of its truth if it {@link #isNegated is negated}. */
    static Register apply(CodeBuilder code, TokenType operator, Register left, Register right) {
        Operation operation = operation(operator);
        if (operation == ComparisonsOps.EQUAL && right.constant == Nil.VALUE) {
            return code.apply(ComparisonsOps.IS_NADA, left);
        }
        return switch (operator) {
            case GREATER, GREATER_EQUAL, EN, NO -> code.apply(operation, right, left);
            default -> code.apply(operation, left, right);
        };
    }

    private static Operation operation(TokenType operator) {
        return switch (operator) {
            case PLUS -> OperatorsOps.ADD;
            case MINUS -> OperatorsOps.SUBTRACT;
            case STAR -> OperatorsOps.MULTIPLY;
            case SLASH -> OperatorsOps.DIVIDE;
            case SLASH_SLASH -> OperatorsOps.FLOOR_DIVIDE;
            case PERCENT -> OperatorsOps.MODULO;
            case STAR_STAR -> OperatorsOps.POWER;
            case STAR_SLASH -> OperatorsOps.ROOT;
            case SHIFT_LEFT -> BitsOps.SHIFT_LEFT;
            case SHIFT_RIGHT -> BitsOps.SHIFT_RIGHT;
            case AMPERSAND -> BitsOps.AND;
            case BAR -> BitsOps.OR;
            case EQUAL, NOT_EQUAL -> ComparisonsOps.EQUAL;
            case LESS, GREATER -> ComparisonsOps.LESS;
            case LESS_EQUAL, GREATER_EQUAL -> ComparisonsOps.LESS_OR_EQUAL;
            case EN, NO -> SequencesOps.CONTAINS;
            default -> throw new IllegalArgumentException(operator.name());
        };
    }
}
