package dev.quinteto.core.typed;

import dev.quinteto.core.ir.Op;

/** Comparisons of unboxed values. {@link Operator} gets "greater" from these by swapping the operands. */
public final class Comparisons {
    private Comparisons() {}

    @Op
    public static boolean longsEqual(long left, long right) {
        return left == right;
    }

    @Op
    public static boolean longsDiffer(long left, long right) {
        return left != right;
    }

    @Op
    public static boolean longLess(long left, long right) {
        return left < right;
    }

    @Op
    public static boolean longAtMost(long left, long right) {
        return left <= right;
    }

    @Op
    public static boolean doublesEqual(double left, double right) {
        return left == right;
    }

    @Op
    public static boolean doublesDiffer(double left, double right) {
        return left != right;
    }

    @Op
    public static boolean doubleLess(double left, double right) {
        return left < right;
    }

    @Op
    public static boolean doubleAtMost(double left, double right) {
        return left <= right;
    }

    @Op
    public static boolean booleansEqual(boolean left, boolean right) {
        return left == right;
    }

    @Op
    public static boolean booleansDiffer(boolean left, boolean right) {
        return left != right;
    }
}
