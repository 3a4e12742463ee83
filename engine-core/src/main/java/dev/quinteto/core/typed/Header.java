package dev.quinteto.core.typed;

import dev.quinteto.core.ir.Signature;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Conversion;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a call needs to know of a function, and so its declaration in the Bindings: a later function with an equal header
 * takes an earlier one's place. Equality is written out because the generated one is slow to link.
 */
public record Header(StaticType result, List<Parameter> parameters) {
    /**
     * One parameter. One that takes a place is also the conversion that puts Java's argument in a temporary.
     *
     * @param takesPlace whether it is given a {@link LValue}, rather than a value
     */
    public record Parameter(StaticType type, boolean takesPlace, boolean readOnly) implements Conversion {
        public Type register() {
            return takesPlace ? Type.REFERENCE : type.register;
        }

        @Override
        public Object fromJava(Meter meter, @Nullable Object value) {
            return LValue.holding(type.fromJava(meter, value));
        }

        @Override
        public @Nullable Object toJava(Meter meter, Object value) {
            throw new IllegalStateException("a place is only ever an argument");
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Parameter that
                    && type.equals(that.type)
                    && takesPlace == that.takesPlace
                    && readOnly == that.readOnly;
        }

        @Override
        public int hashCode() {
            return type.hashCode();
        }
    }

    public Header {
        parameters = List.copyOf(parameters);
    }

    public Signature signature() {
        List<Conversion> conversions = new ArrayList<>();
        for (Parameter parameter : parameters) {
            conversions.add(parameter.takesPlace() ? parameter : parameter.type());
        }
        return new Signature(conversions, result);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Header that && result.equals(that.result) && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return parameters.hashCode();
    }
}
