package dev.quinteto.enderlang.runtime;

import static dev.quinteto.enderlang.runtime.Types.HOST;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.Elements;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;

/** Compares two values of one type, part by part. */
public final class Equality {
    private Equality() {}

    @Op
    public static boolean equal(Meter meter, Object left, Object right, StaticType type) {
        meter.step();
        if (type instanceof ArrayType bundle) {
            return bundlesEqual(meter, left, right, bundle);
        }
        if (type instanceof RecordType structure) {
            return structuresEqual(meter, left, right, structure);
        }
        if (type == HOST) {
            return HostOperators.equal(meter, left, right, 0);
        }
        if (left instanceof OrderedSet set) {
            return Sets.equal(meter, set, (OrderedSet) right);
        }
        if (left instanceof Text text) {
            return text.contentEquals(meter, (Text) right);
        }
        if (left instanceof Pair one && right instanceof Pair other) {
            return one.first() == other.first() && one.second() == other.second();
        }
        // Double.equals would make nan equal to itself, and 0.0 differ from -0.0.
        return left instanceof Double number ? number.doubleValue() == (double) right : left.equals(right);
    }

    private static boolean bundlesEqual(Meter meter, Object left, Object right, ArrayType type) {
        long length = Elements.length(left);
        boolean equal = length == Elements.length(right);
        for (int i = 0; equal && i < length; i++) {
            equal = equal(meter, type.get(left, i), type.get(right, i), type.element);
        }
        return equal;
    }

    private static boolean structuresEqual(Meter meter, Object left, Object right, RecordType type) {
        boolean equal = true;
        for (int i = 0; equal && i < type.fields.size(); i++) {
            equal = equal(
                    meter,
                    type.get(left, i),
                    type.get(right, i),
                    type.fields.get(i).type());
        }
        return equal;
    }
}
