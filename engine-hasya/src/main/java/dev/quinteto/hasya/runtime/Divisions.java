package dev.quinteto.hasya.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.number.Doubles;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Unboxed;
import dev.quinteto.core.run.Meter;

/** The three divisions, as in Python. */
public final class Divisions {
    private Divisions() {}

    @Op(variantsIn = Unboxed.class)
    public static Object divide(Meter meter, Object a, Object b) {
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.divide(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return Doubles.divide(Values.toDouble(a), Values.toDouble(b));
        }
        throw Errors.operands("/", a, b);
    }

    @Op(variantsIn = Unboxed.class)
    public static Object floorDivide(Meter meter, Object a, Object b) {
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.floorDivide(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return Doubles.floorDivide(Values.toDouble(a), Values.toDouble(b));
        }
        throw Errors.operands("//", a, b);
    }

    @Op(variantsIn = Unboxed.class)
    public static Object modulo(Meter meter, Object a, Object b) {
        if (Integers.isInteger(a) && Integers.isInteger(b)) {
            return Integers.modulo(meter, (Number) a, (Number) b);
        }
        if (Values.isNumber(a) && Values.isNumber(b)) {
            return Doubles.modulo(Values.toDouble(a), Values.toDouble(b));
        }
        throw Errors.operands("%", a, b);
    }
}
