package dev.quinteto.core.typed;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.JavaCopies;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Copies an array to a {@code List}, and a record to a {@code Map} of its fields, without those of inactive choices. */
final class ToJavaConverter extends ValueTraversal<BiConsumer<String, @Nullable Object>> {
    private static final int ELEMENT_BYTES = 20;
    private static final int ENTRY_BYTES = 56;

    ToJavaConverter(Meter meter) {
        super(meter);
    }

    @Nullable
    Object convert(StaticType type, Object value) {
        meter.step();
        if (type instanceof ArrayType) {
            int length = Array.getLength(value);
            meter.allocate(length + 2L, ELEMENT_BYTES);
            List<@Nullable Object> list = JavaCopies.newList(length);
            descend(type, value, (fieldName, element) -> list.add(element));
            return list;
        }
        if (type instanceof RecordType record) {
            meter.allocate(record.fields.size() + 2L, ENTRY_BYTES);
            Map<String, @Nullable Object> map = JavaCopies.newMap();
            descend(type, value, map::put);
            return map;
        }
        return type.toJava(meter, value);
    }

    @Override
    protected void visit(StaticType type, Object container, BiConsumer<String, @Nullable Object> destination) {
        if (type instanceof ArrayType array) {
            int length = Array.getLength(container);
            for (int i = 0; i < length; i++) {
                destination.accept("", convert(array.element, array.get(container, i)));
            }
            return;
        }
        RecordType record = (RecordType) type;
        int active = record.activeChoice(container);
        for (int i = 0; i < record.fields.size(); i++) {
            RecordType.Field field = record.fields.get(i);
            if (field.isPresentWith(active)) {
                destination.accept(field.name(), convert(field.type(), record.get(container, i)));
            }
        }
    }
}
