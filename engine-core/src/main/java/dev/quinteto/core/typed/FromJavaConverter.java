package dev.quinteto.core.typed;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Messages;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Copies a Java collection or array to an array, and a {@code Map} to a record. The copy goes only as deep as the type
 * does, so a cyclic Java value needs no check.
 */
final class FromJavaConverter extends ValueTraversal<Object> {
    FromJavaConverter(Meter meter) {
        super(meter);
    }

    Object convert(StaticType type, @Nullable Object value) {
        meter.step();
        if (!(type instanceof ContainerType)) {
            return type.fromJava(meter, value);
        }
        if (value == null) {
            throw type.typeMismatch(null);
        }
        Object container = blankFor(type, value);
        descend(type, container, value);
        return container;
    }

    private Object blankFor(StaticType type, Object value) {
        if (type instanceof RecordType record && value instanceof Map<?, ?>) {
            return record.blank(meter);
        }
        if (type instanceof ArrayType array) {
            if (value instanceof Collection<?> items && (array.takesAnyCollection || items instanceof List<?>)) {
                return Allocator.blank(meter, array.element.register, items.size());
            }
            if (value.getClass().isArray()) {
                return Allocator.blank(meter, array.element.register, Array.getLength(value));
            }
        }
        throw type.typeMismatch(value);
    }

    @Override
    protected void visit(StaticType type, Object container, Object source) {
        if (type instanceof ArrayType array) {
            fillArray(array, container, source);
        } else {
            fillRecord((RecordType) type, container, (Map<?, ?>) source);
        }
    }

    private void fillArray(ArrayType type, Object array, Object source) {
        Iterator<?> items = source instanceof Collection<?> collection ? collection.iterator() : null;
        int length = Array.getLength(array);
        for (int i = 0; i < length; i++) {
            type.set(array, i, convert(type.element, items == null ? Array.get(source, i) : items.next()));
        }
    }

    private void fillRecord(RecordType type, Object record, Map<?, ?> source) {
        int active = chosen(type, source);
        if (active != RecordType.NO_CHOICE) {
            type.setActiveChoice(record, active);
        }
        for (int i = 0; i < type.fields.size(); i++) {
            RecordType.Field field = type.fields.get(i);
            if (!field.isPresentWith(active)) {
                type.set(record, i, new ZeroInitializer(meter).zero(field.type(), field.lengths()));
            } else if (source.containsKey(field.name())) {
                type.set(record, i, convert(field.type(), source.get(field.name())));
            } else {
                throw new ScriptError(
                        "expected {0} from the host, but found a map without the key {1}",
                        type, Messages.quote(field.name()));
            }
        }
    }

    /** The choice whose fields the map has keys for, or {@code NO_CHOICE}. Keys of two choices are an error. */
    private int chosen(RecordType type, Map<?, ?> source) {
        meter.work(type.fields.size());
        RecordType.Field first = null;
        for (RecordType.Field field : type.fields) {
            if (field.choice() != RecordType.NO_CHOICE && source.containsKey(field.name())) {
                if (first == null) {
                    first = field;
                } else if (first.choice() != field.choice()) {
                    throw new ScriptError(
                            "expected at most one choice of {0} from the host, but found both {1} and {2}",
                            type, Messages.quote(first.name()), Messages.quote(field.name()));
                }
            }
        }
        return first == null ? RecordType.NO_CHOICE : first.choice();
    }
}
