package dev.quinteto.core.ir;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A top-level name, as code refers to it.
 *
 * @param declaration null in a dynamic language, and for a host's name. In a typed one it is an immutable description
 *     with {@code equals}: code that refers to equal ones shares a cell, and a later eval that declares the name
 *     otherwise leaves older code its old cell. That of a variable is also the {@code Conversion} of its values.
 */
public record Global(Space space, String name, @Nullable Object declaration) {
    public enum Space {
        /** An entry of the Bindings. */
        VARIABLE,
        /** For languages where functions are apart from variables. It shows in the Bindings if the name is free. */
        FUNCTION,
        /** Never in the Bindings, but swapped and cleared with them: a type, a history, a flag. */
        PRIVATE
    }

    public static Global variable(String name) {
        return new Global(Space.VARIABLE, name, null);
    }

    // Written out, since the generated methods are slow to link in a new JVM.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Global global
                && space == global.space
                && name.equals(global.name)
                && Objects.equals(declaration, global.declaration);
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + space.ordinal();
    }
}
