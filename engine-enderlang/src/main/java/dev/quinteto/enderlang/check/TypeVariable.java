package dev.quinteto.enderlang.check;

import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.StaticType;
import org.jspecify.annotations.Nullable;

/** An <em>open</em> type: an element type that was not written. It only exists while a script is checked, so no value ever has it. */
final class TypeVariable extends StaticType {
    final boolean ofSet;

    /** The type that has fixed this one, or another open type that it is tied to. */
    @Nullable
    StaticType binding;

    TypeVariable(boolean ofSet) {
        super(Type.REFERENCE);
        this.ofSet = ofSet;
    }

    /** What a type stands for now: itself, unless it is an open type that is fixed or tied. */
    static StaticType resolve(StaticType type) {
        StaticType end = type;
        while (end instanceof TypeVariable open && open.binding != null) {
            end = open.binding;
        }
        // Shortening the way keeps a long row of tied types from being walked again and again.
        StaticType link = type;
        while (link instanceof TypeVariable open && open.binding != null) {
            link = open.binding;
            open.binding = end;
        }
        return end;
    }

    @Override
    public boolean isProvisional() {
        return true;
    }

    @Override
    public Object zero(Meter meter) {
        throw noValues();
    }

    @Override
    public Object fromJava(Meter meter, @Nullable Object value) {
        throw noValues();
    }

    @Override
    public Object toJava(Meter meter, Object value) {
        throw noValues();
    }

    private static IllegalStateException noValues() {
        return new IllegalStateException("an open type has no values");
    }

    @Override
    public String toString() {
        return describe().toString();
    }

    @Override
    public Message describe() {
        StaticType type = resolve(this);
        // A name is short, however deep the bundles go.
        return type instanceof TypeVariable
                ? Message.of("any type")
                : type instanceof ArrayType ? Message.of("bundles") : type.describe();
    }
}
