package dev.quinteto.devanix.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.typed.ContainerType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.ValueTraversal;
import java.lang.reflect.Array;

/**
 * Operations on arrays, boxes and unions. Each keeps its storage for life: assignment copies into it, so that whatever
 * stands for it or for a part of it sees the new contents.
 */
public final class Containers {
    private static final long MAX_SIZE = 100_000_000;

    /** A step pays for copying or clearing eight scalars. */
    static final int SCALARS_PER_STEP_SHIFT = 3;

    private Containers() {}

    public static boolean isSize(long size) {
        return size >= 1 && size <= MAX_SIZE;
    }

    public static Message badSize(long size) {
        return Message.of("expected a size from 1 to {0}, but found {1}", MAX_SIZE, size);
    }

    @Op
    public static void requireSize(long size) {
        if (!isSize(size)) {
            throw new ScriptError(badSize(size));
        }
    }

    /** Fails unless all the arrays so many levels inside an array have a length. */
    @Op
    public static void requireLength(Meter meter, Object array, int level, long length) {
        meter.step();
        if (level == 0) {
            requireSameLength(length, Array.getLength(array));
            return;
        }
        for (Object row : (Object[]) array) {
            requireLength(meter, row, level - 1, length);
        }
    }

    private static void requireSameLength(long expected, int found) {
        if (found != expected) {
            throw new ScriptError(
                    expected == 1
                            ? "expected an array of {0} element, but found one of {1}"
                            : "expected an array of {0} elements, but found one of {1}",
                    expected,
                    found);
        }
    }

    /** Copies a value into a target of its type; if the length of any array differs, it fails and changes nothing. */
    @Op
    public static void assign(Meter meter, ContainerType type, Object target, Object value) {
        if (type.hasMutableParts()) {
            new Assigning(meter, false).assign(type, target, value);
            new Assigning(meter, true).assign(type, target, value);
        } else {
            copyLevel(meter, target, value, true);
        }
    }

    private static void copyLevel(Meter meter, Object target, Object value, boolean stores) {
        int length = Array.getLength(target);
        requireSameLength(length, Array.getLength(value));
        meter.work(1 + (length >> SCALARS_PER_STEP_SHIFT));
        if (stores && length <= Bulk.PIECE && target instanceof long[] scalars) {
            // The commonest case, which HotSpot copies inline once it knows the type.
            System.arraycopy((long[]) value, 0, scalars, 0, length);
        } else if (stores) {
            Bulk.copy(meter, value, target, length);
        }
    }

    /** Goes through two values side by side: once to compare the lengths, and once to store. */
    private static final class Assigning extends ValueTraversal<Object> {
        private final boolean stores;

        Assigning(Meter meter, boolean stores) {
            super(meter);
            this.stores = stores;
        }

        void assign(StaticType type, Object target, Object value) {
            descend(type, target, value);
        }

        @Override
        protected void visit(StaticType type, Object target, Object value) {
            ContainerType container = (ContainerType) type;
            copyLevel(meter, target, value, stores && !container.hasMutableParts());
            if (container.hasMutableParts()) {
                Object[] targets = (Object[]) target;
                Object[] values = (Object[]) value;
                for (int i = 0; i < targets.length; i++) {
                    if (container.storedAt(i).isMutable()) {
                        descend(container.storedAt(i), targets[i], values[i]);
                    } else if (stores) {
                        targets[i] = values[i];
                    }
                }
            }
        }
    }
}
