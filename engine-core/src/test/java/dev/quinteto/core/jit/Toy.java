package dev.quinteto.core.jit;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;

/** The operations of a language just big enough to fail every kind of speculation: integers overflow into floats. */
public final class Toy {
    private Toy() {}

    @Op
    public static Object add(Object left, Object right) {
        if (left instanceof Long a && right instanceof Long b && (a + b < a) == (b < 0)) {
            return a + b;
        }
        if (left instanceof Number a && right instanceof Number b) {
            return a.doubleValue() + b.doubleValue();
        }
        throw new ScriptError("not a number");
    }

    @Specialization
    public static long add(long left, long right) throws ArithmeticException {
        return Math.addExact(left, right);
    }

    @Specialization
    public static double add(double left, double right) {
        return left + right;
    }

    @Op
    public static boolean less(Object left, Object right) {
        return ((Number) left).doubleValue() < ((Number) right).doubleValue();
    }

    @Specialization
    public static boolean less(long left, long right) {
        return (double) left < (double) right;
    }

    @Op
    public static long sum(long left, long right) {
        return left + right;
    }

    @Op
    public static boolean below(long left, long right) {
        return left < right;
    }

    @Op
    public static boolean inBytecode() {
        return StackWalker.getInstance()
                .walk(frames -> frames.skip(1).findFirst().orElseThrow())
                .getClassName()
                .startsWith("dev.quinteto.generated.");
    }
}
