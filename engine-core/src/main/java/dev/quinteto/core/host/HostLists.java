package dev.quinteto.core.host;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.container.Containers;
import dev.quinteto.core.host.container.ElementConverter;
import dev.quinteto.core.host.convert.Converter;
import dev.quinteto.core.host.convert.DeclaredType;
import dev.quinteto.core.host.convert.DeclaredTypes;
import dev.quinteto.core.host.convert.JavaNumbers;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.lang.reflect.Array;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes the length or the order of a host's {@code List} or array, for a language whose lists can be the host's. */
public final class HostLists {
    private HostLists() {}

    /** Inserts a script's value, converted to the element type as far as Java has declared that. */
    public static void insert(Run run, Language language, Object sequence, int index, Object value) {
        Object java = language.toJava(run, value);
        add(run, sequence, index, new ElementConverter(run, language, sequence).newElement(value, java));
    }

    /** Inserts the elements of another sequence of the host's, which keep their Java types if they can. */
    public static void insertAll(Run run, Language language, Object sequence, int index, Object source) {
        @Nullable Object[] elements = snapshot(run, source);
        ElementConverter converter = new ElementConverter(run, language, sequence);
        for (int i = 0; i < elements.length; i++) {
            add(run, sequence, index + i, converter.newElement(null, elements[i]));
        }
    }

    private static void add(Run run, Object sequence, int index, @Nullable Object element) {
        run.allocate(Containers.ELEMENT_BYTES);
        try {
            resizable(run, sequence, index).add(index, element);
        } catch (UnsupportedOperationException e) {
            throw fixedLength(e);
        }
    }

    /** Removes the elements from one index up to, but without, another. */
    public static void remove(Run run, Object sequence, int from, int to) {
        try {
            resizable(run, sequence, from).subList(from, to).clear();
        } catch (UnsupportedOperationException e) {
            throw fixedLength(e);
        }
    }

    /**
     * Permutes a sequence's elements without converting them. The work is charged first, since a stop halfway would
     * lose elements.
     *
     * @param length the length that the order was made for
     * @param oldIndex for each new index, that of the element which goes there
     */
    public static void reorder(Run run, Object sequence, int length, IntUnaryOperator oldIndex) {
        @Nullable Object[] elements = snapshot(run, sequence);
        if (elements.length != length) {
            throw HostIterator.changed(null);
        }
        if (!(sequence instanceof List<?>)) {
            for (int i = 0; i < length; i++) {
                Array.set(sequence, i, elements[oldIndex.applyAsInt(i)]);
            }
            return;
        }
        List<@Nullable Object> list = HostElements.unchecked(sequence);
        try {
            for (int i = 0; i < length; i++) {
                list.set(i, elements[oldIndex.applyAsInt(i)]);
            }
        } catch (UnsupportedOperationException e) {
            throw HostElements.readOnlyList(e);
        }
    }

    /**
     * An element of a script's list as Java reads it through the live view. A host that has kept the view as, say, a
     * {@code List<Integer>} gets an {@code Integer} for what the script has added since.
     */
    public static @Nullable Object asDeclared(
            Meter meter, Runner runner, Language language, ScriptView view, @Nullable Object element) {
        DeclaredType declared = DeclaredTypes.ofView(runner, view);
        if (declared == null) {
            return element;
        }
        Class<?> type = declared.element().target().raw();
        Object converted = null;
        if (type == Boolean.class) {
            converted = language.truthOf(meter, element);
        } else if (element instanceof Number number && !type.isInstance(number)) {
            converted = JavaNumbers.convert(meter, number, type);
        } else if (element instanceof String text) {
            converted = Converter.ofText(text, type);
        }
        return converted != null ? converted : element;
    }

    private static @Nullable Object[] snapshot(Run run, Object sequence) {
        int length = HostElements.size(sequence);
        run.allocate(length, Containers.REFERENCE_BYTES);
        run.work(length);
        if (sequence instanceof List<?> list) {
            return list.toArray();
        }
        @Nullable Object[] elements = new Object[length];
        for (int i = 0; i < length; i++) {
            elements[i] = HostElements.elementOf(sequence, i);
        }
        return elements;
    }

    /** Charges a change at an index. */
    private static List<@Nullable Object> resizable(Run run, Object sequence, int index) {
        if (!(sequence instanceof List<?> list)) {
            throw new ScriptError("the host's array cannot change its length");
        }
        run.work(1L + list.size() - index);
        run.pollSafepoint();
        return HostElements.unchecked(list);
    }

    private static ScriptError fixedLength(UnsupportedOperationException cause) {
        return new ScriptError(Kind.RUNTIME, Message.of("the host's list cannot change its length"), cause);
    }
}
