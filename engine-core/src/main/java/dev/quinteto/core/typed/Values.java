package dev.quinteto.core.typed;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.run.Meter;

/** Operations on whole values of any {@link StaticType}. {@link TypedCode} picks faster ones where it can. */
public final class Values {
    private Values() {}

    @Op
    public static Lengths lengths(long outer, Lengths inner) {
        return new Lengths(outer, inner);
    }

    @Op
    public static Object zero(Meter meter, StaticType type, Lengths lengths) {
        return new Zeroing(meter).zero(type, lengths);
    }

    @Op
    public static Object copy(Meter meter, StaticType type, Object value) {
        return type.copy(meter, value);
    }
}
