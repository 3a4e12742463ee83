package dev.quinteto.devanix.check;

import dev.quinteto.core.typed.StaticType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a call needs to know of a function. A later function with an equal header takes an earlier one's place. Equality
 * is written out because the generated one would pin a plugin's class loader.
 */
public record Header(StaticType result, List<Parameter> parameters) {
    public record Parameter(StaticType type, boolean byReference, boolean readOnly) {
        /** An array, box or union keeps its storage for life, so it can stand for its own place. */
        public boolean takesPlace() {
            return byReference && !type.isMutable();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Parameter that
                    && type.equals(that.type)
                    && byReference == that.byReference
                    && readOnly == that.readOnly;
        }

        @Override
        public int hashCode() {
            return type.hashCode();
        }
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
