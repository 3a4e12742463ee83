package dev.quinteto.devanix.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.run.Meter;
import dev.quinteto.core.run.Nil;
import dev.quinteto.core.run.ScriptError;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.ContainerType;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.Walk;
import java.lang.reflect.Array;
import java.util.Arrays;

/**
 * Operations on arrays, boxes and unions. Each keeps its storage for life: assignment copies into it, so that whatever
 * stands for it or for a part of it sees the new contents.
 */
public final class Containers {
    private static final long MAX_SIZE = 100_000_000;

    /** A step pays for copying or clearing eight scalars. */
    private static final int SCALARS_PER_STEP_SHIFT = 3;

    private Containers() {}

    public static boolean isSize(long size) {
        return size >= 1 && size <= MAX_SIZE;
    }

    public static String badSize(long size) {
        return "expected a size from 1 to " + MAX_SIZE + ", but found " + size;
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
            throw new ScriptError("expected an array of " + Messages.count(expected, "element") + ", but found one of " + found);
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
        if (stores) {
            System.arraycopy(value, 0, target, 0, length);
        }
    }

    /** Goes through two values side by side: once to compare the lengths, and once to store. */
    private static final class Assigning extends Walk<Object> {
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

    @Op
    public static void failInactive(RecordType type, int field, int active) {
        String found = "none is";
        for (RecordType.Field other : type.fields) {
            if (active != RecordType.NO_CHOICE && other.choice() == active) {
                found = Messages.quote(other.name()) + " is";
                break;
            }
        }
        throw new ScriptError("the field " + Messages.quote(type.fields.get(field).name()) + " is not active; " + found);
    }

    /** Makes a choice that is not active the active one, with all its fields zero. */
    @Op
    public static void activate(Meter meter, RecordType type, Object record, int choice) {
        meter.work(type.fields.size() >> SCALARS_PER_STEP_SHIFT);
        for (int i = 0; i < type.fields.size(); i++) {
            RecordType.Field field = type.fields.get(i);
            if (field.choice() == choice && field.type().isMutable()) {
                new Clearing(meter).clear(field.type(), type.get(record, i));
            } else if (field.choice() == choice) {
                type.set(record, i, field.type().zero(meter));
            }
        }
        type.setActiveChoice(record, choice);
    }

    private static final class Clearing extends Walk<Nil> {
        Clearing(Meter meter) {
            super(meter);
        }

        void clear(StaticType type, Object container) {
            descend(type, container, Nil.VALUE);
        }

        @Override
        protected void visit(StaticType type, Object container, Nil nothing) {
            meter.work(1 + (Array.getLength(container) >> SCALARS_PER_STEP_SHIFT));
            if (container instanceof long[] longs) {
                Arrays.fill(longs, 0);
            } else if (container instanceof double[] doubles) {
                Arrays.fill(doubles, 0);
            } else if (container instanceof boolean[] booleans) {
                Arrays.fill(booleans, false);
            } else {
                clearParts((ContainerType) type, (Object[]) container);
            }
        }

        private void clearParts(ContainerType type, Object[] parts) {
            for (int i = 0; i < parts.length; i++) {
                if (type.storedAt(i).isMutable()) {
                    clear(type.storedAt(i), parts[i]);
                } else {
                    parts[i] = Text.EMPTY;
                }
            }
        }
    }
}
