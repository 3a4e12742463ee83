package dev.quinteto.core.typed;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type of an array or a record. A value of either kind is held as a plain Java array: {@code long[]},
 * {@code double[]}, {@code boolean[]} or {@code Object[]}. Types can nest to any depth, so nothing here recurses
 * without a bound.
 */
public abstract sealed class ContainerType extends StaticType implements Measurable permits ArrayType, RecordType {
    private static final int OWN_BYTES = 64;

    /** The retained size of a record type's field: the {@code Field}, its name and its entry in the map of names. */
    private static final int FIELD_BYTES = 160;

    /** The types of the elements or fields. */
    public final List<StaticType> parts;

    private final boolean hasMutableParts;
    private final int hash;

    private final boolean provisional;
    private final int depth;

    /**
     * A token shared by types that have been found equal, so that a large type is compared once and not at each use. A
     * race on this field is harmless, since every token that the field ever holds is shared only with equal types.
     */
    private Object equalityToken = new Object();

    ContainerType(List<StaticType> parts, boolean hasMutableParts, int hash) {
        super(Type.REFERENCE);
        this.parts = List.copyOf(parts);
        this.hasMutableParts = hasMutableParts;
        this.hash = hash;
        boolean anyProvisional = false;
        int deepest = 0;
        for (StaticType part : parts) {
            anyProvisional |= part.isProvisional();
            deepest = Math.max(deepest, part.depth());
        }
        this.provisional = anyProvisional;
        this.depth = deepest + 1;
    }

    /** For a value that is held as an {@code Object[]}, the type of the entry at an index. */
    public abstract StaticType storedAt(int index);

    /** Tells whether two types are equal apart from the types of their parts, which the caller compares. */
    abstract boolean isShapedLike(ContainerType other);

    /** Tells whether a shallow copy would share mutable parts. A value with such parts is always an {@code Object[]}. */
    public final boolean hasMutableParts() {
        return hasMutableParts;
    }

    @Override
    public final boolean isMutable() {
        return true;
    }

    @Override
    public final boolean isProvisional() {
        return provisional;
    }

    @Override
    public final int depth() {
        return depth;
    }

    @Override
    public final Object zero(Meter meter) {
        return new ZeroInitializer(meter).zero(this, Lengths.NONE);
    }

    @Override
    public final Object copy(Meter meter, Object value) {
        return hasMutableParts ? new DeepCopier(meter).copy(this, value) : Allocator.duplicate(meter, value);
    }

    @Override
    public final Object fromJava(Meter meter, @Nullable Object value) {
        return new FromJavaConverter(meter).convert(this, value);
    }

    @Override
    public final Object toJava(Meter meter, Object value) {
        return requireNonNull(new ToJavaConverter(meter).convert(this, value));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ContainerType that
                && (equalityToken == that.equalityToken || (hash == that.hash && hasPartsOf(that)));
    }

    private boolean hasPartsOf(ContainerType other) {
        // Types share their parts, so a pair that has been seen is not compared again.
        IdentityHashMap<ContainerType, IdentityHashMap<ContainerType, Boolean>> seen = new IdentityHashMap<>(4);
        List<StaticType> pairs = new ArrayList<>(List.of(this, other));
        for (int next = 0; next < pairs.size(); next += 2) {
            if (!(pairs.get(next) instanceof ContainerType one && pairs.get(next + 1) instanceof ContainerType two)) {
                if (!pairs.get(next).equals(pairs.get(next + 1))) {
                    return false;
                }
            } else if (one.equalityToken != two.equalityToken
                    && seen.computeIfAbsent(one, type -> new IdentityHashMap<>(1))
                                    .put(two, true)
                            == null) {
                if (!one.isShapedLike(two)) {
                    return false;
                }
                for (int i = 0; i < one.parts.size(); i++) {
                    pairs.add(one.parts.get(i));
                    pairs.add(two.parts.get(i));
                }
            }
        }
        for (int next = 0; next < pairs.size(); next += 2) {
            if (pairs.get(next) instanceof ContainerType one) {
                one.shareEqualityToken((ContainerType) pairs.get(next + 1));
            }
        }
        return true;
    }

    /** Both types take the token with the lower hash code, so that any number of equal types converge on one token. */
    private void shareEqualityToken(ContainerType other) {
        Object shared = equalityToken.hashCode() < other.equalityToken.hashCode() ? equalityToken : other.equalityToken;
        equalityToken = shared;
        other.equalityToken = shared;
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    /** Measures the type itself, which a declaration keeps alive. */
    @Override
    public final void measure(Footprint footprint) {
        footprint.addBytes(OWN_BYTES + (this instanceof RecordType ? FIELD_BYTES * (parts.size() + 2L) : 0));
        footprint.addAll(parts);
    }
}
