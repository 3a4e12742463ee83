package dev.quinteto.heza.runtime;

import static dev.quinteto.heza.runtime.Values.isNumber;
import static dev.quinteto.heza.runtime.Values.number;

import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.number.Unboxed;
import dev.quinteto.core.text.Text;

/** The six comparisons. Numbers go by their exact values, so an integer is never rounded to meet a decimal. */
public final class Comparisons {
    private Comparisons() {}

    @Op(specializationsIn = Unboxed.class)
    public static boolean equal(Meter meter, Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            return x.longValue() == y.longValue();
        }
        if (a instanceof Text x) {
            return b instanceof Text y
                    ? x.contentEquals(meter, y)
                    : (Values.isHostObject(b) && HostObjects.isNameOf(meter, b, x));
        }
        if (b instanceof Text y) {
            return Values.isHostObject(a) && HostObjects.isNameOf(meter, a, y);
        }
        if (isNumber(a)) {
            return isNumber(b) && Numbers.compare(meter, number(a), number(b)) == 0;
        }
        return (Values.isHostObject(a) && Values.isHostObject(b)) ? HostObjects.equal(meter, a, b) : a == b;
    }

    @Op(specializationsIn = Unboxed.class)
    public static boolean notEqual(Meter meter, Object a, Object b) {
        return !equal(meter, a, b);
    }

    @Op(specializationsIn = Unboxed.class)
    public static boolean less(Meter meter, Object a, Object b) {
        return (a instanceof Long x && b instanceof Long y) ? x < y : order(meter, a, b, "<") < 0;
    }

    @Op(specializationsIn = Unboxed.class)
    public static boolean lessOrEqual(Meter meter, Object a, Object b) {
        return (a instanceof Long x && b instanceof Long y) ? x <= y : order(meter, a, b, "<=") <= 0;
    }

    @Op(specializationsIn = Unboxed.class)
    public static boolean greater(Meter meter, Object a, Object b) {
        return (a instanceof Long x && b instanceof Long y) ? x > y : order(meter, a, b, ">") > 0;
    }

    @Op(specializationsIn = Unboxed.class)
    public static boolean greaterOrEqual(Meter meter, Object a, Object b) {
        return (a instanceof Long x && b instanceof Long y) ? x >= y : order(meter, a, b, ">=") >= 0;
    }

    /** Below, at or above zero; or NaN, which fails every test of order. */
    private static double order(Meter meter, Object a, Object b, String operator) {
        if (isNumber(a) && isNumber(b)) {
            return Numbers.compare(meter, number(a), number(b));
        }
        if (a instanceof Text x && b instanceof Text y) {
            return x.compareTo(meter, y);
        }
        Integer order = (Values.isHostObject(a) || Values.isHostObject(b)) ? HostObjects.compare(meter, a, b) : null;
        if (order != null) {
            return order;
        }
        throw Values.wrongOperands(
                "expected two numbers or two strings for {0}, but found {1} and {2}", operator, a, b);
    }
}
