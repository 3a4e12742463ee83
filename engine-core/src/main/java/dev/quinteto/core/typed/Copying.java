package dev.quinteto.core.typed;

import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;

/** Copies a container in depth. */
final class Copying extends Walk<Object[]> {
    Copying(Meter meter) {
        super(meter);
    }

    Object copy(StaticType type, Object value) {
        if (!(type instanceof ContainerType container)) {
            return type.copy(meter, value);
        }
        Object copy = Storage.duplicate(meter, value);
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
