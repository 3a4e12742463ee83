package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The member names of a node, in the order written. All nodes of one literal share one, and it never changes. */
public final class Shape implements Measurable {
    private static final int MEMBER_BYTES = 112;

    /** That of the lists that the language makes. */
    static final Shape LIST = new Shape(List.of("$root"));

    /** A member's place in the nodes of one shape. Being immutable, it can be cached without synchronising. */
    record Slot(Shape shape, int index, String name) {}

    private final Map<String, Slot> slots;

    // The first three slots, which find tries before it uses the table.
    private final @Nullable Slot first;
    private final @Nullable Slot second;
    private final @Nullable Slot third;

    /** The names must all be different. */
    public Shape(List<String> names) {
        Map<String, Slot> byName = new LinkedHashMap<>();
        for (String name : names) {
            byName.put(name, new Slot(this, byName.size(), name));
        }
        this.slots = Collections.unmodifiableMap(byName);
        Iterator<Slot> leading = byName.values().iterator();
        this.first = leading.hasNext() ? leading.next() : null;
        this.second = leading.hasNext() ? leading.next() : null;
        this.third = leading.hasNext() ? leading.next() : null;
    }

    /** That of a standard module or object: these members, and then each function under its name. */
    static Shape withFunctions(List<? extends Native> functions, String... members) {
        List<String> names = new ArrayList<>(List.of(members));
        for (Native function : functions) {
            names.add(function.label());
        }
        return new Shape(names);
    }

    /** A new map of the language's own shapes, each under its names joined by spaces. */
    public static Map<String, Shape> standard() {
        Map<String, Shape> shapes = new HashMap<>();
        for (Shape shape : List.of(LIST, Chain.STRING.shape, Chain.LIST.shape, Chain.NUMBER.shape)) {
            shapes.put(String.join(" ", shape.names()), shape);
        }
        return shapes;
    }

    Set<String> names() {
        return slots.keySet();
    }

    int size() {
        return slots.size();
    }

    /** The standard modules ask for the first members of their own shapes by the very strings that named them. */
    @SuppressWarnings({"ReferenceEquality", "StringEquality"})
    @Nullable
    Slot find(String name) {
        if (first != null && first.name() == name) {
            return first;
        }
        if (second != null && second.name() == name) {
            return second;
        }
        return (third != null && third.name() == name) ? third : slots.get(name);
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(MEMBER_BYTES);
        for (String name : slots.keySet()) {
            footprint.addBytes(MEMBER_BYTES + name.length());
        }
    }
}
