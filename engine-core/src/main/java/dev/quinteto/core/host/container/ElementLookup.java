package dev.quinteto.core.host.container;

import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.host.ScriptContainer;
import dev.quinteto.core.host.convert.Converter;
import dev.quinteto.core.host.convert.JavaNumbers;
import dev.quinteto.core.host.guard.HostAccessPolicy;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.PriorityBlockingQueue;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * Finds the key or element of a host's container that a script's value equals. A script has one kind of integer, one of
 * float and one of text, and cannot know which of Java's types a container was filled with.
 */
public final class ElementLookup {
    /** Stands for "not found". Null cannot, since a container can hold null. */
    public static final Object ABSENT = new Object();

    /** Up to this size, looking at each key is as quick as asking for each form that the key could have. */
    private static final int SMALL_SIZE = 16;

    /** A whole number is looked for as a {@code BigDecimal} of up to so many decimal places. */
    private static final int MAX_SCALE = 4;

    private static final int COMPARISONS_PER_STEP = 16;
    private static final int MAX_DEPTH = 100;

    private final Run run;
    private final Language language;
    private int comparisons;

    public ElementLookup(Run run, Language language) {
        this.run = run;
        this.language = language;
    }

    /** The key under which a map or a set holds a value, or {@link #ABSENT}. */
    public @Nullable Object key(Object keyed, @Nullable Object wanted) {
        boolean isPlainJdk = HostElements.isPlainJdk(keyed);
        if (isPlainJdk && wanted instanceof String text && keyed instanceof HashMap<?, ?> map) {
            return textKey(map, text);
        }
        if (!isPlainJdk && keyed instanceof Bindings) {
            Object name = wanted instanceof CharSequence || isName(wanted) ? textOf(wanted) : wanted;
            return has(keyed, HostAccessPolicy.unlessSetting(name)) ? name : ABSENT;
        }
        if (!isPlainJdk && keyed instanceof ScriptContainer own && own.findsEveryFormOf(wanted)) {
            return has(keyed, wanted) ? wanted : ABSENT;
        }
        ContainerEquality.chargeLookUp(run, keyed, wanted);
        // A sorted container throws when it is asked for a key of another class, which is slow.
        Object usual = !isPlainJdk && isSorted(keyed) ? asSample(keyed, wanted) : wanted;
        if (has(keyed, usual)) {
            return usual;
        }
        try {
            return wanted != null && hasOtherForms(wanted) ? otherKey(keyed, wanted) : ABSENT;
        } catch (UnsupportedOperationException cannotListItsKeys) {
            return ABSENT;
        }
    }

    /** The commonest look-up. A small map whose keys are all strings needs no second look. */
    private @Nullable Object textKey(Map<?, ?> map, String wanted) {
        ContainerEquality.chargeLookUp(run, map, wanted);
        if (map.containsKey(wanted)) {
            return wanted;
        }
        if (map.size() > SMALL_SIZE) {
            return otherKey(map, wanted);
        }
        for (Object key : map.keySet()) {
            if (!(key instanceof String)) {
                return otherKey(map, wanted);
            }
        }
        return ABSENT;
    }

    private @Nullable Object otherKey(Object keyed, Object wanted) {
        if (Containers.sizeOfKeyed(keyed) <= SMALL_SIZE || wanted instanceof List<?>) {
            return first(keyed, keysOf(keyed), wanted);
        }
        for (Object form : otherForms(wanted)) {
            if (has(keyed, form)) {
                return form;
            }
        }
        // Finding the first of many consecutive integers in a hash table takes a pass over half of the table.
        Object sample = JavaNumbers.isInteger(wanted) ? null : sample(keyed);
        if (sample instanceof Enum<?>) {
            Object constant = asSample(keyed, wanted);
            return has(keyed, constant) ? constant : ABSENT;
        }
        boolean hashesOtherwise =
                sample instanceof BigDecimal || (sample instanceof CharSequence && !(sample instanceof String));
        return hashesOtherwise ? first(keyed, keysOf(keyed), wanted) : ABSENT;
    }

    private List<Object> otherForms(Object wanted) {
        if (!(wanted instanceof Number number)) {
            String text = textOf(wanted);
            List<Object> forms = wanted instanceof String ? List.of() : List.of(text);
            return text.length() == 1 ? List.of(text, text.charAt(0)) : forms;
        }
        List<Object> forms = new ArrayList<>();
        for (Class<?> type : JavaNumbers.TYPES) {
            Object form =
                    type == Character.class || type.isInstance(number) ? null : JavaNumbers.convert(run, number, type);
            if (form != null) {
                forms.add(form);
            }
        }
        for (int scale = 1; scale <= MAX_SCALE && JavaNumbers.isSmallInteger(number); scale++) {
            forms.add(BigDecimal.valueOf(number.longValue()).setScale(scale));
        }
        Boolean truth = language.truthOf(run, number);
        if (truth != null) {
            forms.add(truth);
        }
        return forms;
    }

    /** The first element of a collection, or value of a map, that a value equals; or {@link #ABSENT}. */
    @Nullable
    Object element(Object container, @Nullable Object wanted) {
        return container instanceof Set<?> ? key(container, wanted) : first(container, valuesOf(container), wanted);
    }

    /** All the elements of a collection that a value equals, in their order. */
    List<@Nullable Object> allElements(Collection<?> collection, @Nullable Object wanted) {
        if (collection instanceof Set<?>) {
            List<@Nullable Object> found = new ArrayList<>(1);
            Object key = key(collection, wanted);
            if (key != ABSENT) {
                found.add(key);
            }
            return found;
        }
        return scan(collection, collection, wanted, Integer.MAX_VALUE);
    }

    private @Nullable Object first(Object container, Collection<?> items, @Nullable Object wanted) {
        List<@Nullable Object> found = scan(container, items, wanted, 1);
        return found.isEmpty() ? ABSENT : found.get(0);
    }

    private List<@Nullable Object> scan(Object container, Collection<?> items, @Nullable Object wanted, int most) {
        List<@Nullable Object> found = new ArrayList<>(0);
        synchronized (lockOf(container)) {
            for (Iterator<?> each = items.iterator(); found.size() < most && each.hasNext(); ) {
                Object item = each.next();
                if (matches(wanted, item)) {
                    found.add(item);
                }
            }
        }
        return found;
    }

    /** A synchronized container is safe to search only under its own lock. No other container is ever locked. */
    private Object lockOf(Object container) {
        return Containers.isSynchronized(container) ? container : this;
    }

    /** Tells whether a script can count a value as equal to an object that Java's {@code equals} rejects, as 1L and 1. */
    static boolean hasOtherForms(@Nullable Object value) {
        return value instanceof String
                || JavaNumbers.isNumber(value)
                || isName(value)
                || value instanceof CharSequence
                || value instanceof List<?>;
    }

    /** Tells whether a script's value, in its Java form, equals a value that a container holds. */
    public boolean matches(@Nullable Object wanted, @Nullable Object held) {
        return matches(wanted, held, 0);
    }

    private boolean matches(@Nullable Object wanted, @Nullable Object held, int depth) {
        if (++comparisons % COMPARISONS_PER_STEP == 0) {
            run.step();
        }
        if (wanted == held || wanted == null || held == null) {
            return wanted == held;
        }
        if (wanted instanceof String && held instanceof String) {
            Containers.chargeScan(run, wanted);
            return wanted.equals(held);
        }
        if (wanted instanceof Number number && JavaNumbers.isNumber(number)) {
            Containers.chargeScan(run, wanted);
            return held instanceof Number other
                    ? isSameNumber(number, other)
                    : held.equals(language.truthOf(run, number));
        }
        if (isText(wanted) && isText(held) && !(wanted instanceof Enum<?> && held instanceof Enum<?>)) {
            Containers.chargeScan(run, wanted);
            return textOf(wanted).equals(textOf(held));
        }
        return (wanted instanceof List<?> ones && held instanceof List<?> others && depth < MAX_DEPTH)
                ? allMatch(ones, others, depth + 1)
                : HostObjects.equal(run, wanted, held);
    }

    private boolean allMatch(List<?> wanted, List<?> held, int depth) {
        boolean equal = wanted.size() == held.size();
        Iterator<?> others = held.iterator();
        for (Iterator<?> ones = wanted.iterator(); equal && ones.hasNext(); ) {
            equal = matches(ones.next(), others.next(), depth);
        }
        return equal;
    }

    /** A fraction finds the {@code Float} that storing it would have made. */
    private boolean isSameNumber(Number wanted, Number held) {
        if (JavaNumbers.isSmallInteger(wanted) && JavaNumbers.isSmallInteger(held)) {
            return wanted.longValue() == held.longValue();
        }
        if (held instanceof Float && held.equals(JavaNumbers.convert(run, wanted, Float.class))) {
            return true;
        }
        Number one = Numbers.fromJava(run, wanted);
        Number other = Numbers.fromJava(run, held);
        return one != null && other != null && (one.equals(other) || Numbers.compare(run, one, other) == 0);
    }

    /**
     * The form in which a new key or element goes into a container whose type is not declared. The key is unchanged,
     * unless the container compares it with the other keys, or holds the constants of an enum.
     */
    @Nullable
    Object asNewKey(Object container, @Nullable Object key) {
        boolean isKeyed = container instanceof Map<?, ?> || container instanceof Set<?>;
        boolean followsSample = (!HostElements.isPlainJdk(container) && restrictsKeyClass(container, isKeyed, key))
                || (isKeyed && key instanceof String && sample(container) instanceof Enum<?>);
        return followsSample ? asSample(container, key) : key;
    }

    private static boolean restrictsKeyClass(Object container, boolean isKeyed, @Nullable Object key) {
        return isSorted(container) || (isKeyed && ask(container, key) == null);
    }

    /** Gives a value in the class of a container's keys, or as it is if that class does not hold it. */
    @Nullable
    Object asSample(Object container, @Nullable Object value) {
        Object sample = sample(container);
        Object converted = null;
        if (sample instanceof Boolean) {
            converted = language.truthOf(run, value);
        } else if (sample instanceof Number && value instanceof Number number && JavaNumbers.isNumber(number)) {
            converted =
                    sample.getClass() == value.getClass() ? null : JavaNumbers.convert(run, number, sample.getClass());
        } else if (sample != null
                && value != null
                && isText(value)
                && !sample.getClass().isInstance(value)) {
            Class<?> type = sample instanceof Enum<?> constant ? constant.getDeclaringClass() : sample.getClass();
            converted = value instanceof Enum<?> && sample instanceof Enum<?>
                    ? null
                    : Converter.ofText(textOf(value), type);
        }
        return converted != null ? converted : value;
    }

    private static @Nullable Object sample(Object container) {
        try {
            Collection<?> keys = container instanceof EnumSet<?> set && set.isEmpty()
                    ? EnumSet.complementOf(set)
                    : keysOf(container);
            Iterator<?> each = keys.iterator();
            return each.hasNext() ? each.next() : null;
        } catch (UnsupportedOperationException | ConcurrentModificationException | NoSuchElementException noSample) {
            return null;
        }
    }

    private static boolean isSorted(Object container) {
        return container instanceof SortedMap<?, ?>
                || container instanceof SortedSet<?>
                || container instanceof PriorityQueue<?>
                || container instanceof PriorityBlockingQueue<?>;
    }

    private static boolean has(Object keyed, @Nullable Object key) {
        Boolean has = ask(keyed, key);
        return has != null && has;
    }

    /** Gives null if the set or map refuses to look for a key of that kind. */
    private static @Nullable Boolean ask(Object keyed, @Nullable Object key) {
        try {
            return keyed instanceof Map<?, ?> map ? map.containsKey(key) : ((Set<?>) keyed).contains(key);
        } catch (ClassCastException | NullPointerException | IllegalArgumentException wrongKind) {
            return null;
        }
    }

    private static Collection<?> keysOf(Object container) {
        return container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container;
    }

    private static Collection<?> valuesOf(Object container) {
        return container instanceof Map<?, ?> map ? map.values() : (Collection<?>) container;
    }

    private static boolean isName(@Nullable Object value) {
        return value instanceof Character || value instanceof Enum<?>;
    }

    private static boolean isText(Object value) {
        return value instanceof String || isName(value) || value instanceof CharSequence;
    }

    private static String textOf(@Nullable Object text) {
        return text instanceof Enum<?> constant ? constant.name() : String.valueOf(text);
    }
}
