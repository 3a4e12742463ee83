package dev.quinteto.devanix.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Bulk;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.typed.ContainerType;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.ValueTraversal;
import dev.quinteto.core.value.Nil;
import java.lang.reflect.Array;

/** The choices of unions and variant parts. Whether one is active is tested in the IR; here is what follows if not. */
public final class Choices {
    private Choices() {}

    @Op
    public static void failInactive(RecordType type, int field, int active) {
        String name = Messages.quote(type.fields.get(field).name());
        for (RecordType.Field other : type.fields) {
            if (active != RecordType.NO_CHOICE && other.choice() == active) {
                throw new ScriptError("the field {0} is not active; {1} is", name, Messages.quote(other.name()));
            }
        }
        throw new ScriptError("the field {0} is not active; none is", name);
    }

    /** Makes a choice that is not active the active one, with all its fields zero. */
    @Op
    public static void activate(Meter meter, RecordType type, Object record, int choice) {
        meter.work(type.fields.size() >> Containers.SCALARS_PER_STEP_SHIFT);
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

    private static final class Clearing extends ValueTraversal<Nil> {
        Clearing(Meter meter) {
            super(meter);
        }

        void clear(StaticType type, Object container) {
            descend(type, container, Nil.VALUE);
        }

        @Override
        protected void visit(StaticType type, Object container, Nil nothing) {
            meter.work(1 + (Array.getLength(container) >> Containers.SCALARS_PER_STEP_SHIFT));
            if (container instanceof Object[] parts) {
                clearParts((ContainerType) type, parts);
            } else {
                Bulk.clear(meter, container);
            }
        }

        private void clearParts(ContainerType type, Object[] parts) {
            for (int i = 0; i < parts.length; i++) {
                Bulk.pollPeriodically(meter, i);
                if (type.storedAt(i).isMutable()) {
                    clear(type.storedAt(i), parts[i]);
                } else {
                    parts[i] = type.storedAt(i).zero(meter);
                }
            }
        }
    }
}
