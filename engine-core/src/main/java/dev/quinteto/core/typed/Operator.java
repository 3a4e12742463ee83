package dev.quinteto.core.typed;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.DecimalArithmetic;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.text.TextsOps;

/**
 * The binary operators. {@link #emit} serves operands whose types are known statically. {@link #onIntegers},
 * {@link #onFloats} and {@link #onDecimal} serve host values, whose types are known only at run time. To compare two
 * texts at run time, pass the result of their comparison and zero to {@code onIntegers}.
 */
public enum Operator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    REMAINDER("%"),
    EQUAL("=="),
    NOT_EQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    public final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public static Operator spelled(String symbol) {
        for (Operator operator : values()) {
            if (operator.symbol.equals(symbol)) {
                return operator;
            }
        }
        throw new IllegalArgumentException(symbol + " is no operator on values");
    }

    public boolean isComparison() {
        return compareTo(EQUAL) >= 0;
    }

    public boolean isEquality() {
        return this == EQUAL || this == NOT_EQUAL;
    }

    /** Emits this operator on two longs, doubles or texts; an equality also takes two booleans. */
    public Register emit(CodeBuilder code, Register left, Register right) {
        if (left.type == Type.REFERENCE) {
            return code.apply(onTexts(), left, right);
        }
        if (left.type == Type.BOOLEAN) {
            return code.apply(
                    this == EQUAL ? ComparisonsOps.BOOLEANS_EQUAL : ComparisonsOps.BOOLEANS_DIFFER, left, right);
        }
        Operation operation = left.type == Type.LONG ? onLongs() : onDoubles();
        boolean swapped = this == GREATER || this == AT_LEAST;
        return swapped ? code.apply(operation, right, left) : code.apply(operation, left, right);
    }

    private Operation onTexts() {
        return switch (this) {
            case ADD -> TextsOps.CONCAT;
            case EQUAL -> TextsOps.EQUAL;
            case NOT_EQUAL -> TextsOps.NOT_EQUAL;
            case LESS -> TextsOps.LESS;
            case AT_MOST -> TextsOps.LESS_OR_EQUAL;
            case GREATER -> TextsOps.GREATER;
            case AT_LEAST -> TextsOps.GREATER_OR_EQUAL;
            default -> throw new IllegalArgumentException(this + " takes no texts");
        };
    }

    private Operation onLongs() {
        return switch (this) {
            case ADD -> ArithmeticOps.ADD_LONGS;
            case SUBTRACT -> ArithmeticOps.SUBTRACT_LONGS;
            case MULTIPLY -> ArithmeticOps.MULTIPLY_LONGS;
            case DIVIDE -> ArithmeticOps.DIVIDE_LONGS;
            case REMAINDER -> ArithmeticOps.REMAINDER_LONGS;
            case EQUAL -> ComparisonsOps.LONGS_EQUAL;
            case NOT_EQUAL -> ComparisonsOps.LONGS_DIFFER;
            case LESS, GREATER -> ComparisonsOps.LONG_LESS;
            case AT_MOST, AT_LEAST -> ComparisonsOps.LONG_AT_MOST;
        };
    }

    private Operation onDoubles() {
        return switch (this) {
            case ADD -> ArithmeticOps.ADD_DOUBLES;
            case SUBTRACT -> ArithmeticOps.SUBTRACT_DOUBLES;
            case MULTIPLY -> ArithmeticOps.MULTIPLY_DOUBLES;
            case DIVIDE -> ArithmeticOps.DIVIDE_DOUBLES;
            case REMAINDER -> ArithmeticOps.REMAINDER_DOUBLES;
            case EQUAL -> ComparisonsOps.DOUBLES_EQUAL;
            case NOT_EQUAL -> ComparisonsOps.DOUBLES_DIFFER;
            case LESS, GREATER -> ComparisonsOps.DOUBLE_LESS;
            case AT_MOST, AT_LEAST -> ComparisonsOps.DOUBLE_AT_MOST;
        };
    }

    /** Gives a {@code Long}, or for a comparison a {@code Boolean}. */
    public Object onIntegers(long left, long right) {
        return switch (this) {
            case ADD -> Arithmetic.addLongs(left, right);
            case SUBTRACT -> Arithmetic.subtractLongs(left, right);
            case MULTIPLY -> Arithmetic.multiplyLongs(left, right);
            case DIVIDE -> Arithmetic.divideLongs(left, right);
            case REMAINDER -> Arithmetic.remainderLongs(left, right);
            default -> holds(left, right);
        };
    }

    /**
     * Applies this operator to two Java numbers, of which at least one is a {@code BigDecimal}. Arithmetic gives a
     * decimal if the run's decimals are exact; in all other cases the result is as from {@link #onFloats}.
     */
    public Object onDecimal(Meter meter, Number left, Number right) {
        Number a = HostValues.toNumber(meter, left);
        Number b = HostValues.toNumber(meter, right);
        if (isComparison()) {
            return onFloats(Numbers.compare(meter, a, b), 0);
        }
        if (!DecimalArithmetic.applies(meter, a, b)) {
            return onFloats(Numbers.toDouble(meter, a), Numbers.toDouble(meter, b));
        }
        return switch (this) {
            case ADD -> DecimalArithmetic.add(meter, a, b);
            case SUBTRACT -> DecimalArithmetic.subtract(meter, a, b);
            case MULTIPLY -> DecimalArithmetic.multiply(meter, a, b);
            case DIVIDE -> DecimalArithmetic.divide(meter, a, b);
            default -> DecimalArithmetic.remainder(meter, a, b);
        };
    }

    /** Gives a {@code Double}, or for a comparison a {@code Boolean}. */
    public Object onFloats(double left, double right) {
        return switch (this) {
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> left / right;
            case REMAINDER -> left % right;
            default -> holds(left, right);
        };
    }

    /**
     * Applies a comparison. This is no switch, because HotSpot folds these tests for a constant operator, but would not
     * fold a switch on an enum.
     */
    public boolean holds(long left, long right) {
        if (left < right) {
            return this == LESS || this == AT_MOST || this == NOT_EQUAL;
        }
        return left > right
                ? this == GREATER || this == AT_LEAST || this == NOT_EQUAL
                : this == EQUAL || this == AT_MOST || this == AT_LEAST;
    }

    public boolean holds(double left, double right) {
        if (left < right) {
            return holds(0L, 1L);
        }
        // NaN differs from everything, and has no order.
        return left > right ? holds(1L, 0L) : left == right ? holds(0L, 0L) : this == NOT_EQUAL;
    }
}
