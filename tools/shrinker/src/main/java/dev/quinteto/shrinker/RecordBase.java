package dev.quinteto.shrinker;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that the compiler generates for a record, written once. {@link Records} copies this class into jars. */
abstract class RecordBase {
    @Override
    @SuppressWarnings("EqualsGetClass") // Records of two classes are never equal.
    public boolean equals(@Nullable Object other) {
        return other != null && other.getClass() == getClass() && values(this).equals(values(other));
    }

    @Override
    public int hashCode() {
        return values(this).hashCode();
    }

    @Override
    public String toString() {
        return getClass().getName().replaceFirst(".*[.$]", "") + values(this);
    }

    private static List<@Nullable Object> values(Object record) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Field field : record.getClass().getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                field.setAccessible(true);
                try {
                    values.add(field.get(record));
                } catch (IllegalAccessException e) {
                    throw new LinkageError(field.getName(), e);
                }
            }
        }
        return values;
    }
}
