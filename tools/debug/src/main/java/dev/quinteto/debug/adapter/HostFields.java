package dev.quinteto.debug.adapter;

import dev.quinteto.HostAccess;
import dev.quinteto.core.host.describe.MemberNames;
import dev.quinteto.core.value.JavaValueModel;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.value.ValueModel.Child;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Opens a host's object without running any of its code. It shows the fields that are named like a member which scripts
 * may use: public fields, a record's components, and the field behind a getter of the same name.
 */
final class HostFields {
    private final HostAccess access;
    private final Map<Class<?>, List<Field>> fieldsByClass = new HashMap<>();

    HostFields(HostAccess access) {
        this.access = access;
    }

    List<Child> of(Object value) {
        if (value instanceof Measurable || value instanceof ScriptView || value instanceof Enum<?>) {
            return List.of();
        }
        List<Child> children = new ArrayList<>();
        for (Field field : fieldsByClass.computeIfAbsent(value.getClass(), this::find)) {
            try {
                Object content = field.get(value);
                children.add(
                        new Child(field.getName(), content == null ? Nil.VALUE : content, JavaValueModel.INSTANCE));
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("the field was accessible before", e);
            }
        }
        return children;
    }

    private List<Field> find(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        try {
            Set<String> offered = MemberNames.ofClass(type, access);
            for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
                for (Field field : owner.getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers())
                            && offered.remove(field.getName())
                            && field.trySetAccessible()) {
                        fields.add(field);
                    }
                }
            }
        } catch (LinkageError absentClass) {
            // A plugin's class can have a field whose type belongs to a library that is not there.
        }
        return fields;
    }
}
