package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.typed.Operator;

/**
 * Operations on compasses and pumpkins. Most pairs are gone at once, so one is only charged when it is stored in a
 * container.
 */
public final class Pairs {
    private Pairs() {}

    @Op
    public static Pair compass(double x, double y) {
        return new Pair(x, y);
    }

    @Op
    public static Pair pumpkin(double value, double uncertainty) {
        return new Pair(value, Math.abs(uncertainty));
    }

    @Op
    public static double first(Pair pair) {
        return pair.first();
    }

    @Op
    public static double second(Pair pair) {
        return pair.second();
    }

    @Op
    public static double distance(Pair from, Pair to) {
        double dx = from.first() - to.first();
        double dy = from.second() - to.second();
        return Math.sqrt(dx * dx + dy * dy);
    }

    @Op
    public static Pair negate(Pair pumpkin) {
        return new Pair(-pumpkin.first(), pumpkin.second());
    }

    /** Tells whether {@link #combine} knows an operator. */
    public static boolean combines(Operator operator) {
        return !operator.isComparison() && operator != Operator.REMAINDER;
    }

    /** Arithmetic on pumpkins, whose uncertainty is the worst case to first order. */
    @Op
    public static Pair combine(Pair left, Operator operator, Pair right) {
        double a = left.first();
        double b = right.first();
        if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
            return new Pair(operator == Operator.ADD ? a + b : a - b, left.second() + right.second());
        }
        double spread = Math.abs(a) * right.second() + Math.abs(b) * left.second();
        return operator == Operator.MULTIPLY ? new Pair(a * b, spread) : new Pair(a / b, spread / (b * b));
    }
}
