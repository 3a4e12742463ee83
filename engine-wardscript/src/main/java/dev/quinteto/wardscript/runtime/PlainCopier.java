package dev.quinteto.wardscript.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Copies a node's live map, and all that it reaches, to the JDK's own maps and lists. Each read of a member makes a new
 * {@link NodeMap}, so Java serialization could not find a cycle by itself.
 */
final class PlainCopier {
    /** By node for a map, and by the list itself for a list. */
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();

    private final Deque<Runnable> unfilled = new ArrayDeque<>();

    private PlainCopier() {}

    static Object copy(NodeMap map) {
        PlainCopier copier = new PlainCopier();
        Object copy = copier.ofMap(map);
        while (!copier.unfilled.isEmpty()) {
            copier.unfilled.pop().run();
        }
        return copy;
    }

    private @Nullable Object of(@Nullable Object value) {
        if (value instanceof NodeMap map) {
            return ofMap(map);
        }
        return value instanceof List<?> list ? ofList(list) : value;
    }

    private Object ofMap(NodeMap map) {
        return copies.computeIfAbsent(map.node, node -> {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            unfilled.push(() -> map.forEach((name, value) -> copy.put(name, of(value))));
            return copy;
        });
    }

    private Object ofList(List<?> list) {
        return copies.computeIfAbsent(list, same -> {
            List<@Nullable Object> copy = new ArrayList<>();
            unfilled.push(() -> list.forEach(item -> copy.add(of(item))));
            return copy;
        });
    }
}
