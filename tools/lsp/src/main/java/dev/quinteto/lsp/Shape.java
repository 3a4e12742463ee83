package dev.quinteto.lsp;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is known about a value without running anything: its members, and the shape of its elements. */
record Shape(Map<String, Target> members, Supplier<@Nullable Shape> element) {
    static Shape of(Map<String, Target> members) {
        return new Shape(members, () -> null);
    }

    /** Null if the description lacks the type. */
    static @Nullable Shape of(Description description, @Nullable String typeName) {
        Description.Type type = description.type(typeName);
        if (type == null) {
            return null;
        }
        Map<String, Target> members = new TreeMap<>();
        type.members().forEach((name, overloads) -> members.put(name, new Target.Described(description, overloads)));
        return of(members);
    }
}
