package dev.quinteto.devanix.check;

import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.devanix.syntax.TokenType;
import org.jspecify.annotations.Nullable;

/**
 * A box or union, as its declaration makes it known.
 *
 * @param word {@code BOX} or {@code UNION}
 */
record NamedType(TokenType word, StaticType type) implements Measurable {
    // Written out as in FunctionType.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NamedType that && type.equals(that.type);
    }

    @Override
    public int hashCode() {
        return type.hashCode();
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.add(type);
    }
}
