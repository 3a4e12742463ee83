package dev.quinteto.wardscript.runtime;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives literals with the same members one shape, also with the language's own nodes, so that caches keep hitting. */
public final class Shapes {
    private final Map<String, Shape> known = new HashMap<>();

    public Shapes() {
        known.put(key(Shape.LIST.names()), Shape.LIST);
        for (Chain chain : Chain.values()) {
            known.put(key(chain.shape.names()), chain.shape);
        }
    }

    /** The names must all be different. */
    public Shape of(List<String> names) {
        return known.computeIfAbsent(key(names), key -> new Shape(names));
    }

    private static String key(Collection<String> names) {
        return String.join(" ", names);
    }
}
