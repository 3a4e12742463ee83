package dev.quinteto.enderlang.syntax;

import org.jspecify.annotations.Nullable;

/** The binary operators, all left-associative. */
public enum Operator {
    OR("||", 1),
    AND("&&", 2),
    EQUAL("==", 3),
    NOT_EQUAL("!=", 3),
    LESS("<", 4),
    LESS_EQUAL("<=", 4),
    GREATER(">", 4),
    GREATER_EQUAL(">=", 4),
    ADD("+", 5),
    SUBTRACT("-", 5),
    MULTIPLY("*", 6),
    DIVIDE("/", 6),
    REMAINDER("%", 6);

    public final String symbol;
    final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public boolean isLogical() {
        return this == OR || this == AND;
    }

    public boolean isEquality() {
        return this == EQUAL || this == NOT_EQUAL;
    }

    public boolean isArithmetic() {
        return precedence >= ADD.precedence;
    }

    static @Nullable Operator of(TokenType token) {
        return switch (token) {
            case OR -> OR;
            case AND -> AND;
            case EQUAL -> EQUAL;
            case NOT_EQUAL -> NOT_EQUAL;
            case LESS -> LESS;
            case LESS_EQUAL -> LESS_EQUAL;
            case GREATER -> GREATER;
            case GREATER_EQUAL -> GREATER_EQUAL;
            case PLUS -> ADD;
            case MINUS -> SUBTRACT;
            case STAR -> MULTIPLY;
            case SLASH -> DIVIDE;
            case PERCENT -> REMAINDER;
            default -> null;
        };
    }

    /** The operator inside {@code +=} and its kin. */
    static @Nullable Operator ofCompoundAssignment(TokenType token) {
        return switch (token) {
            case PLUS_ASSIGN -> ADD;
            case MINUS_ASSIGN -> SUBTRACT;
            case STAR_ASSIGN -> MULTIPLY;
            case SLASH_ASSIGN -> DIVIDE;
            case PERCENT_ASSIGN -> REMAINDER;
            default -> null;
        };
    }
}
