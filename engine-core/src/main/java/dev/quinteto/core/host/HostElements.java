package dev.quinteto.core.host;

import static dev.quinteto.core.host.container.ElementLookup.ABSENT;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.container.ContainerEquality;
import dev.quinteto.core.host.container.Containers;
import dev.quinteto.core.host.container.ElementConverter;
import dev.quinteto.core.host.container.ElementLookup;
import dev.quinteto.core.host.convert.Converter;
import dev.quinteto.core.host.convert.DeclaredType;
import dev.quinteto.core.host.convert.DeclaredTypes;
import dev.quinteto.core.host.convert.JavaNumbers;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.describe.Wording;
import dev.quinteto.core.host.guard.HiddenSettings;
import dev.quinteto.core.host.guard.HostAccessPolicy;
import dev.quinteto.core.host.reflect.HostTypes;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * The elements of the host's lists, arrays, maps and other iterables, which scripts may use under any
 * {@code HostAccess}. The language is an operand: {@code code.reference(language)}. Indexes count from 0.
 */
public final class HostElements {

    /** The classes behind {@code Map.of} and {@code List.of}. */
    private static final List<Class<?>> IMMUTABLE = List.of(
            Map.of().getClass(),
            Map.of(0, 0).getClass(),
            List.of().getClass(),
            List.of(0).getClass());

    private HostElements() {}

    /** Reads {@code container[key]}. A key that a map lacks gives the language's "no value". */
    @Op
    public static Object read(Run run, Language language, Object container, Object key) {
        Object java = language.toJava(run, container);
        Object given = language.toJava(run, key);
        if (java != null && isSequence(java)) {
            return readAt(run, language, java, index(given, size(java)));
        }
        Object value = entry(run, language, requireMap(java), given);
        return Converter.fromJava(run, language, value == ABSENT ? null : value);
    }

    /** The Java value that a map has under a key or its equal, for a step; or {@code ABSENT}. */
    static @Nullable Object entry(Run run, Language language, Map<?, ?> map, @Nullable Object key) {
        run.step();
        Object value = quickGet(run, map, key);
        if (value == null) {
            Object known = new ElementLookup(run, language).key(map, key);
            value = known == ABSENT ? ABSENT : map.get(known);
            sampleClockAfter(run, map);
        }
        if (value != ABSENT) {
            DeclaredTypes.noteElement(run, map, value);
        }
        return value;
    }

    /** A plain {@code get} on a plain JDK map. Null means that the caller must ask {@link ElementLookup}. */
    public static @Nullable Object quickGet(Run run, Map<?, ?> map, @Nullable Object key) {
        // Some of these maps refuse to look for null.
        if (key == null || !isPlainJdk(map)) {
            return null;
        }
        ContainerEquality.chargeLookUp(run, map, key);
        return map.get(key);
    }

    /** As {@link #read}, for a {@code List} or an array in its Java form, and an index that is not negative. */
    public static Object readAt(Run run, Language language, Object sequence, int index) {
        run.step();
        requireIndex(index, size(sequence));
        Object element = get(sequence, index);
        sampleClockAfter(run, sequence);
        DeclaredTypes.noteElement(run, sequence, element);
        return Converter.fromJava(run, language, element);
    }

    private static @Nullable Object get(Object sequence, int index) {
        return sequence instanceof ArrayList<?> usual
                ? usual.get(index)
                : sequence.getClass().isArray() ? elementOf(sequence, index) : ((List<?>) sequence).get(index);
    }

    /** Writes {@code container[key]}, converted to the element type as far as Java has declared that. */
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
        Class<?> component = sequence.getClass().getComponentType();
        if (component != null && component.isPrimitive() && value instanceof Number) {
            Object number = Converter.fit(run, language, value, Target.componentOf(sequence.getClass()));
            if (number != Converter.UNFIT) {
                store(sequence, index, number);
                return;
            }
        }
        Object element = new ElementConverter(run, language, sequence)
                .replacement(value, language.toJava(run, value), get(sequence, index));
        if (component != null) {
            store(sequence, index, element);
            return;
        }
        try {
            HostElements.<List<@Nullable Object>>unchecked(sequence).set(index, element);
        } catch (UnsupportedOperationException e) {
            throw readOnlyList(e);
        }
        sampleClockAfter(run, sequence);
    }

    /** Tests classes before interfaces, since a failed test of an interface is slow. */
    private static boolean isSequence(Object java) {
        return java instanceof ArrayList<?>
                || java.getClass().isArray()
                || (!(java instanceof Map<?, ?>) && java instanceof List<?>);
    }

    /** The length of a {@code List} or an array. */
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
    public static @Nullable Object elementOf(Object array, int index) {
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
        ElementConverter converter = new ElementConverter(run, language, map);
        Object known = key;
        Object old = quickGet(run, map, key);
        if (old == null) {
            known = new ElementLookup(run, language).key(map, key);
            if (known == ABSENT) {
                run.allocate(Containers.ENTRY_BYTES);
                known = converter.newKey(key);
            } else {
                old = map.get(known);
            }
        }
        Object element = converter.replacement(value, language.toJava(run, value), old);
        try {
            HostElements.<Map<@Nullable Object, @Nullable Object>>unchecked(map).put(known, element);
        } catch (UnsupportedOperationException e) {
            throw new ScriptError(Kind.RUNTIME, Message.of("the host's map is read-only"), e);
        }
        sampleClockAfter(run, map);
    }

    /** The number of elements of anything that can be iterated, or the code points of a text. */
    @Op
    public static long length(Run run, Language language, Object container) {
        Object java = language.toJava(run, container);
        if (java instanceof CharSequence text) {
            run.work(text.length() / Long.SIZE);
            return Character.codePointCount(text, 0, text.length());
        } else if (java instanceof Collection<?> collection) {
            return collection.size();
        } else if (java instanceof Map<?, ?> map) {
            return ((Map<?, ?>) HiddenSettings.from(map)).size();
        } else if (java != null && java.getClass().isArray()) {
            return Array.getLength(java);
        }
        long count = 0;
        for (HostIterator elements = walk(run, language, java); elements.advance(run); ) {
            count++;
        }
        return count;
    }

    /** Tells whether a map has a key, or anything that can be iterated has an element. */
    public static boolean contains(Run run, Language language, Object container, Object item) {
        Object java = language.toJava(run, container);
        Object given = language.toJava(run, item);
        if (java instanceof Map<?, ?> map) {
            return hasKey(run, language, map, given);
        }
        ElementLookup lookup = new ElementLookup(run, language);
        if (java instanceof Set<?> set) {
            run.step();
            return lookup.key(set, given) != ABSENT;
        }
        HostIterator elements = walk(run, language, java);
        while (elements.advance(run)) {
            if (lookup.matches(given, elements.current())) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether {@link #iterate} takes a Java value. */
    public static boolean isIterable(@Nullable Object java) {
        return java instanceof Iterable<?>
                || java instanceof Map<?, ?>
                || java instanceof Iterator<?>
                || java instanceof BaseStream<?, ?>
                || java instanceof Enumeration<?>
                || (java != null && java.getClass().isArray());
    }

    /** Starts a walk over an {@code Iterable}, an array or the keys of a map; or uses up an iterator or a stream. */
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
        if (java == null || !isIterable(java)) {
            throw noContainer(java);
        }
        ArrayList<?> usual = java instanceof ArrayList<?> list && isPlainJdk(list) ? list : null;
        DeclaredType type = usual == null && java instanceof Map<?, ?> ? null : DeclaredTypes.nestedOf(run, java);
        Iterator<?> elements = usual != null ? usual.iterator() : iterator(run, java);
        return new HostIterator(language, java, elements, isPlainJdk(java), type == null ? null : type.element());
    }

    private static Iterator<?> iterator(Run run, Object java) {
        if (java.getClass().isArray()) {
            return HostIterator.over(java);
        }
        if (HostTypes.of(run, java).isClosed) {
            throw HostAccessPolicy.closed(java.getClass(), "iterator");
        }
        try {
            if (java instanceof Iterable<?> iterable) {
                return iterable.iterator();
            } else if (java instanceof Map<?, ?> map) {
                return ((Map<?, ?>) HiddenSettings.from(map)).keySet().iterator();
            } else if (java instanceof BaseStream<?, ?> stream) {
                // The stages of a parallel stream would run on other threads.
                return stream.sequential().iterator();
            }
            return java instanceof Iterator<?> iterator ? iterator : ((Enumeration<?>) java).asIterator();
        } catch (RuntimeException thrown) {
            throw Failures.ofHost(run, "iterator", thrown);
        }
    }

    /** Tells whether a map has a key or its equal, for a step. */
    public static boolean hasKey(Run run, Language language, Map<?, ?> map, @Nullable Object key) {
        run.step();
        boolean has = new ElementLookup(run, language).key(map, key) != ABSENT;
        sampleClockAfter(run, map);
        return has;
    }

    private static int index(@Nullable Object given, int length) {
        if (given instanceof Long index && index >= 0 && index < length) {
            return index.intValue();
        }
        if (!JavaNumbers.isInteger(given)) {
            throw new ScriptError("an index must be a whole number, but got {0}", Wording.value(given));
        }
        if (given instanceof Number number
                && JavaNumbers.convertInteger(number, Integer.class) instanceof Integer index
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

    public static ScriptError outside(@Nullable Object index, int length) {
        return new ScriptError(
                length == 1
                        ? "the index {0} is outside a list of {1} element"
                        : "the index {0} is outside a list of {1} elements",
                Wording.value(index),
                length);
    }

    private static ScriptError noContainer(@Nullable Object java) {
        return new ScriptError("expected a list or a map, but got {0}", Wording.value(java));
    }

    private static void sampleClockAfter(Run run, Object container) {
        if (!isPlainJdk(container)) {
            HostObjects.sampleClockAfter(run, container);
        }
    }

    /** Recognizes, by class alone, the common JDK containers, which run none of the host's code and hold no settings. */
    public static boolean isPlainJdk(Object container) {
        Class<?> type = container.getClass();
        return type == ArrayList.class || type == HashMap.class || isOtherPlainJdk(type);
    }

    private static boolean isOtherPlainJdk(Class<?> type) {
        return type == LinkedHashMap.class
                || type == HashSet.class
                || type.isArray()
                || type == ConcurrentHashMap.class
                || type == LinkedHashSet.class
                || IMMUTABLE.contains(type);
    }

    static ScriptError readOnlyList(UnsupportedOperationException cause) {
        return new ScriptError(Kind.RUNTIME, Message.of("the host's list is read-only"), cause);
    }

    // Java keeps no element type at run time; what it does know has been checked.
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public static <T> T unchecked(Object container) {
        return (T) container;
    }
}
