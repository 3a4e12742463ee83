package dev.quinteto.core.typed;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Type;
import dev.quinteto.core.run.Meter;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An array or a record. Either is held as a plain Java array: {@code long[]}, {@code double[]}, {@code boolean[]} or
 * {@code Object[]}. Types can nest to any depth, so nothing here recurses without a bound.
 */
public abstract sealed class ContainerType extends StaticType permits ArrayType, RecordType {
    private final boolean hasMutableParts;
    private final int hash;

    ContainerType(boolean hasMutableParts, int hash) {
        super(Type.REFERENCE);
        this.hasMutableParts = hasMutableParts;
        this.hash = hash;
    }

    /** The type of what a value that is an {@code Object[]} holds at an index. */
    public abstract StaticType storedAt(int index);

    /** The types of the elements or fields. */
    abstract List<StaticType> parts();

    /** Tells whether two types are equal if their {@link #parts} are. */
    abstract boolean isShapedLike(ContainerType other);

    /** If not, a copy of one level is a whole copy; if so, a value is an {@code Object[]}. */
    public final boolean hasMutableParts() {
        return hasMutableParts;
    }

    @Override
    public final boolean isMutable() {
        return true;
    }

    @Override
    public final Object zero(Meter meter) {
        return new Zeroing(meter).zero(this, Lengths.NONE);
    }

    @Override
    public final Object copy(Meter meter, Object value) {
        return hasMutableParts ? new Copying(meter).copy(this, value) : Storage.duplicate(meter, value);
    }

    @Override
    public final Object fromJava(Meter meter, @Nullable Object value) {
        return new Importing(meter).convert(this, value);
    }

    @Override
    public final Object toJava(Meter meter, Object value) {
        return requireNonNull(new Exporting(meter).convert(this, value));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other || (other instanceof ContainerType that && hash == that.hash && hasPartsOf(that));
    }

    @SuppressWarnings("ReferenceEquality") // Calling equals here would recurse.
    private boolean hasPartsOf(ContainerType other) {
        // Types share their parts, so a pair that has been seen is not compared again.
        IdentityHashMap<StaticType, Set<StaticType>> seen = new IdentityHashMap<>(4);
        Queue<StaticType> pairs = new ArrayDeque<>(List.of(this, other));
        while (!pairs.isEmpty()) {
            StaticType left = pairs.remove();
            StaticType right = pairs.remove();
            if (!(left instanceof ContainerType one && right instanceof ContainerType two)) {
                if (!left.equals(right)) {
                    return false;
                }
            } else if (one != two && isNewPair(seen, one, two)) {
                if (!one.isShapedLike(two)) {
                    return false;
                }
                for (int i = 0; i < one.parts().size(); i++) {
                    pairs.add(one.parts().get(i));
                    pairs.add(two.parts().get(i));
                }
            }
        }
        return true;
    }

    private static boolean isNewPair(
            IdentityHashMap<StaticType, Set<StaticType>> seen, StaticType left, StaticType right) {
        return seen.computeIfAbsent(left, type -> Collections.newSetFromMap(new IdentityHashMap<>(1)))
                .add(right);
    }

    @Override
    public final int hashCode() {
        return hash;
    }
}
