package dev.quinteto.core.host;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * The elements of the host's lists, arrays, maps and other iterables, which scripts may use under any
 * {@code HostAccess}. The language is an operand: {@code code.reference(language)}. Indexes count from 0.
 */
public final class HostElements {
    private static final Message WRONG_KEY = Message.of("the map's key must be {0}, but got {1}");
    private static final Message WRONG_ELEMENT = Message.of("the element must be {0}, but got {1}");

    private static final int ENTRY_BYTES = 48;

    private HostElements() {}

    /** Reads {@code container[key]}. A key that a map lacks gives the language's "no value". */
    @Op
    public static Object read(Run run, Language language, Object container, Object key) {
        Object java = language.toJava(run, container);
        Object given = language.toJava(run, key);
        if (java != null && isSequence(java)) {
            return readAt(run, language, java, index(given, size(java)));
        }
        run.step();
        Map<?, ?> map = requireMap(java);
        Object known = keyIn(map, given);
        return finishRead(run, language, map, known == Converter.UNFIT ? null : map.get(known));
    }

    /** As {@link #read}, for a {@code List} or an array in its Java form, and an index that is not negative. */
    public static Object readAt(Run run, Language language, Object sequence, int index) {
        run.step();
        requireIndex(index, size(sequence));
        Object element = sequence instanceof ArrayList<?> usual
                ? usual.get(index)
                : sequence.getClass().isArray() ? elementOf(sequence, index) : ((List<?>) sequence).get(index);
        return finishRead(run, language, sequence, element);
    }

    private static Object finishRead(Run run, Language language, Object container, @Nullable Object element) {
        sampleClockAfter(run, container);
        return Converter.fromJava(run, language, element);
    }

    /** Writes {@code container[key]}, converted to the element type as far as Java knows that. */
    @Op
    public static void write(Run run, Language language, Object container, Object key, Object value) {
        Object java = language.toJava(run, container);
        Object given = language.toJava(run, key);
        if (java != null && isSequence(java)) {
            writeAt(run, language, java, index(given, size(java)), value);
        } else {
            put(run, language, requireMap(java), given, value);
        }
    }

    /** As {@link #readAt}, to write. */
    public static void writeAt(Run run, Language language, Object sequence, int index, Object value) {
        run.step();
        requireIndex(index, size(sequence));
        if (sequence.getClass().isArray()) {
            Target type = Target.of(sequence.getClass().getComponentType());
            Object number = value instanceof Number ? Converter.fit(run, language, value, type) : Converter.UNFIT;
            store(sequence, index, number != Converter.UNFIT ? number : element(run, language, value, type));
            return;
        }
        Object element = element(run, language, value, typeArgument(sequence, List.class, 0));
        try {
            HostElements.<List<@Nullable Object>>unchecked(sequence).set(index, element);
        } catch (UnsupportedOperationException e) {
            throw readOnly("the host's list is read-only", e);
        }
        sampleClockAfter(run, sequence);
    }

    /** The usual classes are told without a test of any interface. */
    private static boolean isSequence(Object java) {
        return java instanceof ArrayList<?>
                || java.getClass().isArray()
                || (!(java instanceof Map<?, ?>) && java instanceof List<?>);
    }

    /** Of a {@code List} or an array. */
    public static int size(Object sequence) {
        if (sequence instanceof ArrayList<?> usual) {
            return usual.size();
        }
        return sequence.getClass().isArray() ? Array.getLength(sequence) : ((List<?>) sequence).size();
    }

    private static Map<?, ?> requireMap(@Nullable Object java) {
        if (java instanceof Map<?, ?> map) {
            return map;
        }
        throw noContainer(java);
    }

    /** As {@link Array#get}, which is a slow native method. */
    static @Nullable Object elementOf(Object array, int index) {
        if (array instanceof Object[] objects) {
            return objects[index];
        } else if (array instanceof int[] integers) {
            return integers[index];
        } else if (array instanceof long[] integers) {
            return integers[index];
        }
        return array instanceof double[] reals ? (Object) reals[index] : Array.get(array, index);
    }

    private static void store(Object array, int index, @Nullable Object element) {
        if (array instanceof int[] integers && element instanceof Integer integer) {
            integers[index] = integer;
        } else if (array instanceof double[] reals && element instanceof Double real) {
            reals[index] = real;
        } else if (array instanceof long[] integers && element instanceof Long integer) {
            integers[index] = integer;
        } else if (array instanceof Object[] objects) {
            objects[index] = element;
        } else {
            Array.set(array, index, element);
        }
    }

    static void put(Run run, Language language, Map<?, ?> map, @Nullable Object key, Object value) {
        run.step();
        Object known = keyIn(map, key);
        if (known == Converter.UNFIT) {
            run.allocate(ENTRY_BYTES);
            known = Converter.require(run, language, null, key, typeArgument(map, Map.class, 0), WRONG_KEY);
        }
        Object element = element(run, language, value, typeArgument(map, Map.class, 1));
        try {
            HostElements.<Map<@Nullable Object, @Nullable Object>>unchecked(map).put(known, element);
        } catch (UnsupportedOperationException e) {
            throw readOnly("the host's map is read-only", e);
        }
        sampleClockAfter(run, map);
    }

    /** The length of a collection, map or array, or the code points of a text. */
    @Op
    public static long length(Run run, Language language, Object container) {
        Object java = language.toJava(run, container);
        if (java instanceof CharSequence text) {
            run.work(text.length() / Long.SIZE);
            return Character.codePointCount(text, 0, text.length());
        } else if (java instanceof Collection<?> collection) {
            return collection.size();
        }
        return java instanceof Map<?, ?> map ? map.size() : Array.getLength(requireArray(java));
    }

    /** Tells whether a map has a key, or anything that can be iterated has an element. */
    @Op
    public static boolean contains(Run run, Language language, Object container, Object item) {
        Object java = language.toJava(run, container);
        Object given = language.toJava(run, item);
        if (java instanceof Map<?, ?> map) {
            return hasKey(run, map, given);
        }
        if (java instanceof Set<?> set) {
            run.step();
            return has(set, given) || has(set, otherWidth(given));
        }
        HostIterator elements = walk(run, language, java);
        while (elements.advance(run)) {
            Object element = elements.current();
            if (HostObjects.equal(run, given, element) || HostObjects.equal(run, otherWidth(given), element)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether {@link #iterate} takes a Java value. */
    public static boolean isIterable(@Nullable Object java) {
        return java instanceof Iterable<?>
                || java instanceof Map<?, ?>
                || (java != null && java.getClass().isArray());
    }

    /** Starts a walk over an {@code Iterable}, an array, or the keys of a map. */
    @Op
    public static HostIterator iterate(Run run, Language language, Object container) {
        return walk(run, language, language.toJava(run, container));
    }

    /** Gives the next element, for a step, or null at the end: test it with {@code jumpIfSet}. */
    @Op
    public static @Nullable Object next(Run run, HostIterator iterator) {
        return iterator.advance(run) ? Converter.fromJava(run, iterator.language, iterator.current()) : null;
    }

    private static HostIterator walk(Run run, Language language, @Nullable Object java) {
        return new HostIterator(language, iterator(run, java), java != null && isUsual(java));
    }

    private static Iterator<?> iterator(Run run, @Nullable Object java) {
        if (java instanceof Iterable<?> iterable) {
            if (HostTypes.of(run, java).isClosed) {
                throw HostAccessPolicy.closed(java.getClass(), "iterator");
            }
            return iterable.iterator();
        }
        return java instanceof Map<?, ?> map ? map.keySet().iterator() : HostIterator.over(requireArray(java));
    }

    static boolean hasKey(Run run, Map<?, ?> map, @Nullable Object key) {
        run.step();
        boolean has = keyIn(map, key) != Converter.UNFIT;
        sampleClockAfter(run, map);
        return has;
    }

    /** The key under which a map holds an entry, or {@link Converter#UNFIT}. */
    private static @Nullable Object keyIn(Map<?, ?> map, @Nullable Object key) {
        if (!isUsual(map) && map instanceof Bindings) {
            HostAccessPolicy.unlessSetting(key);
        }
        if (has(map, key)) {
            return key;
        }
        Object other = otherWidth(key);
        return other != key && has(map, other) ? other : Converter.UNFIT;
    }

    /** A script has one kind of integer, and cannot know which of Java's a container was filled with. */
    private static @Nullable Object otherWidth(@Nullable Object key) {
        if (key instanceof Integer small) {
            return small.longValue();
        }
        return key instanceof Long large && large == large.intValue() ? (Object) large.intValue() : key;
    }

    /** Sets and maps may throw for a key of a kind that they cannot hold. */
    private static boolean has(Object setOrMap, @Nullable Object key) {
        try {
            return setOrMap instanceof Map<?, ?> map ? map.containsKey(key) : ((Set<?>) setOrMap).contains(key);
        } catch (ClassCastException | NullPointerException | IllegalArgumentException wrongKind) {
            return false;
        }
    }

    private static int index(@Nullable Object given, int length) {
        if (given instanceof Long index && index >= 0 && index < length) {
            return index.intValue();
        }
        if (!JavaNumbers.isInteger(given)) {
            throw new ScriptError("an index must be a whole number, but got {0}", Wording.value(given));
        }
        if (given instanceof Number number
                && JavaNumbers.convert(number, Integer.class) instanceof Integer index
                && index >= 0
                && index < length) {
            return index;
        }
        throw outside(given, length);
    }

    /** A list can shrink while a built-in goes through it. */
    private static void requireIndex(int index, int length) {
        if (index >= length) {
            throw outside(index, length);
        }
    }

    private static ScriptError outside(@Nullable Object index, int length) {
        return new ScriptError(
                length == 1
                        ? "the index {0} is outside a list of {1} element"
                        : "the index {0} is outside a list of {1} elements",
                Wording.value(index),
                length);
    }

    private static Object requireArray(@Nullable Object java) {
        if (java == null || !java.getClass().isArray()) {
            throw noContainer(java);
        }
        return java;
    }

    private static ScriptError noContainer(@Nullable Object java) {
        return new ScriptError("expected a list or a map, but got {0}", Wording.value(java));
    }

    private static void sampleClockAfter(Run run, Object container) {
        if (!isUsual(container)) {
            HostObjects.sampleClockAfter(run, container);
        }
    }

    /** Tells the containers that are known to be quick, and to hold no settings, without a test of any interface. */
    private static boolean isUsual(Object container) {
        Class<?> type = container.getClass();
        return type == ArrayList.class || type == HashMap.class || type == LinkedHashMap.class || type.isArray();
    }

    private static Target typeArgument(Object container, Class<?> kind, int index) {
        // The JDK's containers are all generic, or nearly so, and the search is slow.
        Target known = HostAccessPolicy.isOfJdk(container.getClass())
                ? null
                : Target.of(container.getClass()).as(kind);
        return known == null ? Target.OBJECT : known.argument(index);
    }

    private static @Nullable Object element(Run run, Language language, Object value, Target type) {
        return Converter.require(run, language, value, language.toJava(run, value), type, WRONG_ELEMENT);
    }

    private static ScriptError readOnly(@Template String complaint, UnsupportedOperationException cause) {
        return new ScriptError(Kind.RUNTIME, Message.of(complaint), cause);
    }

    // Java keeps no element type at run time; what it does know has been checked.
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T unchecked(Object container) {
        return (T) container;
    }
}
