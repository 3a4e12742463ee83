package dev.quinteto.hasya.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Unboxed;
import dev.quinteto.core.run.Meter;
import dev.quinteto.core.text.Text;

/** Sums, differences, products and signs. */
public final class Arithmetic {
    private Arithmetic() {}

    @Op(variantsIn = Unboxed.class)
    public static Object add(Meter meter, Object a, Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return x + y;
        }
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.add(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return Values.toDouble(a) + Values.toDouble(b);
        }
        return join(meter, a, b);
    }

    private static Object join(Meter meter, Object a, Object b) {
        if (a instanceof Text left && b instanceof Text right) {
            return left.concat(meter, right);
        }
        if (a instanceof HasyaList left && b instanceof HasyaList right) {
            return Lists.concat(meter, left, right);
        }
        throw Errors.operands("+", a, b);
    }

    @Op(variantsIn = Unboxed.class)
    public static Object subtract(Meter meter, Object a, Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return x - y;
        }
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.subtract(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return Values.toDouble(a) - Values.toDouble(b);
        }
        throw Errors.operands("-", a, b);
    }

    @Op(variantsIn = Unboxed.class)
    public static Object multiply(Meter meter, Object a, Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return x * y;
        }
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.multiply(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return Values.toDouble(a) * Values.toDouble(b);
        }
        return repeat(meter, a, b);
    }

    private static Object repeat(Meter meter, Object a, Object b) {
        Object sequence = Integers.isInteger(a) ? b : a;
        Object times = Integers.isInteger(a) ? a : b;
        if (Integers.isInteger(times) && sequence instanceof Text text) {
            return text.repeat(meter, Integers.clamp((Number) times));
        }
        if (Integers.isInteger(times) && sequence instanceof HasyaList list) {
            return Lists.repeat(meter, list, Integers.clamp((Number) times));
        }
        throw Errors.operands("*", a, b);
    }

    @Op(variantsIn = Unboxed.class)
    public static Object negate(Meter meter, Object a) {
        if (a instanceof Double real) {
            return -real;
        }
        return Integers.negate(meter, Values.number("after '-'", a));
    }

    @Op
    public static Object plus(Object a) {
        return Values.number("after '+'", a);
    }
}
