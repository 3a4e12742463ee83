package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.typed.StaticType;
import org.jspecify.annotations.Nullable;

/** Probabilities: doubles that are checked wherever another type becomes one. */
final class SpidereyeType extends StaticType {
    SpidereyeType() {
        super(Type.DOUBLE);
    }

    @Override
    public Object zero(Meter meter) {
        return 0.0;
    }

    @Override
    public Object fromJava(Meter meter, @Nullable Object value) {
        if (value instanceof Number number) {
            return Casts.toSpidereye(number.doubleValue());
        }
        throw typeMismatch(value);
    }

    @Override
    public Object toJava(Meter meter, Object value) {
        return value;
    }

    @Override
    public String toString() {
        return "egg spidereye";
    }
}
