package dev.quinteto.core.typed;

import dev.quinteto.core.ir.Signature;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Conversion;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result and parameter types of a function. This is also the function's declaration in the Bindings, where a later
 * function of an equal type replaces an earlier function. {@code equals} and {@code hashCode} are written out because the
 * JVM is slow to link the methods that it generates for a record.
 */
public record FunctionType(StaticType result, List<Parameter> parameters) implements Measurable {
    private static final int PARAMETER_BYTES = 32;

    /**
     * One parameter. A by-reference parameter is also the conversion that wraps an argument from Java in a new lvalue.
     *
     * @param takesLValue whether the argument is an {@link LValue}, rather than a value
     */
    public record Parameter(StaticType type, boolean takesLValue, boolean readOnly) implements Conversion {
        public Type register() {
            return takesLValue ? Type.REFERENCE : type.register;
        }

        @Override
        public Object fromJava(Meter meter, @Nullable Object value) {
            return LValue.holding(type.fromJava(meter, value));
        }

        @Override
        public @Nullable Object toJava(Meter meter, Object value) {
            throw new IllegalStateException("an lvalue is only ever an argument");
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Parameter that
                    && type.equals(that.type)
                    && takesLValue == that.takesLValue
                    && readOnly == that.readOnly;
        }

        @Override
        public int hashCode() {
            return type.hashCode();
        }
    }

    public FunctionType {
        parameters = List.copyOf(parameters);
    }

    public Signature signature() {
        List<Conversion> conversions = new ArrayList<>();
        for (Parameter parameter : parameters) {
            conversions.add(parameter.takesLValue() ? parameter : parameter.type());
        }
        return new Signature(conversions, result);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FunctionType that && result.equals(that.result) && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return parameters.hashCode();
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(PARAMETER_BYTES * (parameters.size() + 1L));
        footprint.add(result);
        for (Parameter parameter : parameters) {
            footprint.add(parameter.type());
        }
    }
}
