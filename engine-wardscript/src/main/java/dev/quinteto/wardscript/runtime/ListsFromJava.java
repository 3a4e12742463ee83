package dev.quinteto.wardscript.runtime;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.Language;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies a Java list or array, and those in it, without recursion. One that is met again becomes the same list. */
final class ListsFromJava {
    private final Meter meter;
    private final Language language;
    private final IdentityHashMap<Object, Node> copies = new IdentityHashMap<>(2);
    private final Deque<Object> unfilled = new ArrayDeque<>(2);

    /** The class of the last item that needed no conversion. Finding that out takes several slow tests of interfaces. */
    private @Nullable Class<?> unconverted;

    ListsFromJava(Meter meter, Language language) {
        this.meter = meter;
        this.language = language;
    }

    Object convert(@Nullable Object list) {
        Object copy = item(list);
        while (!unfilled.isEmpty()) {
            fill(unfilled.pop());
        }
        return copy;
    }

    private Object item(@Nullable Object java) {
        meter.step();
        return java != null && java.getClass() == unconverted ? java : otherItem(java);
    }

    private Object otherItem(@Nullable Object java) {
        if (java == null || java instanceof Number || java instanceof String) {
            return JavaValues.fromJava(meter, language, java);
        }
        if (!JavaValues.isList(java)) {
            Object item = JavaValues.fromJava(meter, language, java);
            unconverted = item == java && !(java instanceof ScriptView) ? java.getClass() : unconverted;
            return item;
        }
        Node copy = copies.get(java);
        if (copy == null) {
            copy = Node.of(meter, Shape.LIST, Nil.VALUE);
            copies.put(java, copy);
            unfilled.push(java);
        }
        return copy;
    }

    private void fill(Object java) {
        meter.allocate(java instanceof List<?> list ? list.size() : Array.getLength(java), 2L * Integer.BYTES);
        Object array = java instanceof List<?> list ? list.toArray() : java;
        Object[] items = new Object[Array.getLength(array)];
        for (int i = 0; i < items.length; i++) {
            items[i] = item(
                    array instanceof byte[] bytes
                            ? (Object) Byte.toUnsignedInt(bytes[i])
                            : HostElements.elementOf(array, i));
        }
        requireNonNull(copies.get(java)).first = Chain.LIST.of(meter, items);
    }
}
