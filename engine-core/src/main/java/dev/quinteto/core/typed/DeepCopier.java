package dev.quinteto.core.typed;

import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;

/** Makes a deep copy of a container. */
final class DeepCopier extends ValueTraversal<Object[]> {
    DeepCopier(Meter meter) {
        super(meter);
    }

    Object copy(StaticType type, Object value) {
        if (!(type instanceof ContainerType container)) {
            return type.copy(meter, value);
        }
        Object copy = Allocator.duplicate(meter, value);
        if (container.hasMutableParts()) {
            descend(type, copy, (Object[]) value);
        }
        return copy;
    }

    @Override
    protected void visit(StaticType type, Object container, Object[] original) {
        Object[] copy = (Object[]) container;
        for (int i = 0; i < copy.length; i++) {
            Bulk.pollPeriodically(meter, i);
            copy[i] = copy(((ContainerType) type).storedAt(i), original[i]);
        }
    }
}
