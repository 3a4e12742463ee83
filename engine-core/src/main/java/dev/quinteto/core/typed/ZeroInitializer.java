package dev.quinteto.core.typed;

import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;

/** Makes the zero value of a container. */
final class ZeroInitializer extends ValueTraversal<Lengths> {
    ZeroInitializer(Meter meter) {
        super(meter);
    }

    Object zero(StaticType type, Lengths lengths) {
        Object value;
        if (type instanceof ArrayType array) {
            value = Allocator.blank(meter, array.element.register, lengths.outer);
        } else if (type instanceof RecordType record) {
            value = record.blank(meter);
        } else {
            return type.zero(meter);
        }
        if (value instanceof Object[]) {
            descend(type, value, lengths);
        }
        return value;
    }

    @Override
    protected void visit(StaticType type, Object container, Lengths lengths) {
        Object[] parts = (Object[]) container;
        if (type instanceof RecordType record) {
            for (int i = 0; i < record.fields.size(); i++) {
                RecordType.Field field = record.fields.get(i);
                if (field.type().register == Type.REFERENCE) {
                    parts[record.slot(i)] = zero(field.type(), field.lengths());
                }
            }
            return;
        }
        StaticType element = ((ArrayType) type).element;
        for (int i = 0; i < parts.length; i++) {
            meter.step();
            parts[i] = zero(element, lengths.inner());
        }
    }
}
