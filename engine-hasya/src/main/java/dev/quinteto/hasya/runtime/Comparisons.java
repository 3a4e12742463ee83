package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.number.Unboxed;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;

/** Equality and order. The other three relations are these, negated or with their operands swapped. */
public final class Comparisons {
    private Comparisons() {}

    @Op
    public static boolean isNada(Object value) {
        return value == Nil.VALUE;
    }

    @Op(specializationsIn = Unboxed.class)
    public static boolean equal(Meter meter, Object a, Object b) {
        return (a instanceof Long x && b instanceof Long y) ? x.longValue() == y.longValue() : areEqual(meter, a, b);
    }

    @Op(specializationsIn = Unboxed.class)
    public static boolean less(Meter meter, Object a, Object b) {
        return (a instanceof Long x && b instanceof Long y) ? x.longValue() < y.longValue() : order(meter, a, b) < 0;
    }

    @Op(specializationsIn = Unboxed.class)
    public static boolean lessOrEqual(Meter meter, Object a, Object b) {
        return (a instanceof Long x && b instanceof Long y) ? x.longValue() <= y.longValue() : order(meter, a, b) <= 0;
    }

    private static boolean areEqual(Meter meter, Object a, Object b) {
        if (a instanceof Text left) {
            return b instanceof Text right
                    ? left.contentEquals(meter, right)
                    : (Values.isHostObject(b) && HostObjects.isNameOf(meter, b, left));
        }
        if (Values.isNumber(a)) {
            return Values.isNumber(b) && Numbers.compare(meter, (Number) a, (Number) b) == 0;
        }
        if (a instanceof HasyaList left) {
            return b instanceof HasyaList right && compareLists(meter, left, right, false) == 0;
        }
        if (Values.isHostObject(a)) {
            return b instanceof Text name
                    ? HostObjects.isNameOf(meter, a, name)
                    : (Values.isHostObject(b) && HostObjects.equal(meter, a, b));
        }
        return Functions.identity(a) == Functions.identity(b);
    }

    /** Below, at or above zero; NaN if a float that is no number decides. */
    private static double order(Meter meter, Object a, Object b) {
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return Numbers.compare(meter, (Number) a, (Number) b);
        }
        if (a instanceof Text left && b instanceof Text right) {
            return left.compareTo(meter, right);
        }
        if (a instanceof HasyaList left && b instanceof HasyaList right) {
            return compareLists(meter, left, right, true);
        }
        Integer order = (Values.isHostObject(a) || Values.isHostObject(b)) ? HostObjects.compare(meter, a, b) : null;
        if (order != null) {
            return order;
        }
        throw new ScriptError(
                "expected two numbers, two strings or two lists to put in order, but found {0} and {1}",
                Values.describe(a), Values.describe(b));
    }

    /** Zero if the lists are equal; otherwise their order if that is asked for, or else just not zero. */
    private static double compareLists(Meter meter, HasyaList a, HasyaList b, boolean ordering) {
        Descent left = new Descent(a);
        Descent right = new Descent(b);
        while (left != null && right != null) {
            int longer = left.list.size() - right.list.size();
            if (!left.hasNext() || !right.hasNext() || (longer != 0 && !ordering)) {
                if (longer != 0) {
                    return longer;
                }
                left = left.outer;
                right = right.outer;
                continue;
            }
            Object x = left.next(meter);
            Object y = right.next(meter);
            if (x instanceof HasyaList innerLeft && y instanceof HasyaList innerRight) {
                left = left.into(meter, innerLeft);
                right = right.into(meter, innerRight);
                if (left.goesRound() && right.goesRound()) {
                    throw Descent.endless("cannot compare a list that contains itself");
                }
            } else if (!equal(meter, x, y)) {
                return ordering ? order(meter, x, y) : 1;
            }
        }
        return 0;
    }
}
