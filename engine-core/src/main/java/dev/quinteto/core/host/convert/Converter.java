package dev.quinteto.core.host.convert;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.host.container.ContainerEquality;
import dev.quinteto.core.host.container.Containers;
import dev.quinteto.core.host.describe.Wording;
import dev.quinteto.core.host.guard.HiddenSettings;
import dev.quinteto.core.host.proxy.ScriptInterfaces;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.HostText;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts the Java form of a script's value to the type that a parameter, field or result is declared with. */
public final class Converter {
    /** Stands for "does not fit". Null cannot, since null is a valid Java value. */
    public static final Object UNFIT = new Object();

    private static final int ENTRY_BYTES = 64;

    private final Run run;
    private final Language language;
    private final boolean coerces;

    /** A converter that coerces asks the language for a second form of a value that does not fit. */
    public Converter(Run run, Language language, boolean coerces) {
        this.run = run;
        this.language = language;
        this.coerces = coerces;
    }

    public static Object fromJava(Run run, Language language, @Nullable Object value) {
        if (language.hasPlainNumbers()) {
            if (value instanceof Double || value instanceof Long) {
                return value;
            }
            if (value instanceof Integer small) {
                return small.longValue();
            }
        }
        return value instanceof String text ? language.fromString(run, text) : fromAny(run, language, value);
    }

    private static Object fromAny(Run run, Language language, @Nullable Object value) {
        if (language.hasPlainNumbers() && value instanceof Number number) {
            if (number instanceof Float) {
                return number.doubleValue();
            }
            if (JavaNumbers.isSmallInteger(number)) {
                return number.longValue();
            }
        }
        return run.runner.passThrough.fromJava(run, language, value);
    }

    /** Converts a script's value without coercion, or gives {@link #UNFIT}. */
    public static @Nullable Object fit(Run run, Language language, Object value, Target target) {
        boolean isPlain = language.hasPlainNumbers() && (value instanceof Double || value instanceof Long);
        Object java = isPlain ? value : language.toJava(run, value);
        Class<?> raw = target.raw();
        if (raw == double.class ? java instanceof Double : raw == String.class && java instanceof String) {
            return java;
        }
        if (java instanceof Long || java instanceof Integer) {
            long number = ((Number) java).longValue();
            if (raw == long.class) {
                return number;
            }
            if (raw == int.class && number == (int) number) {
                return (int) number;
            }
        }
        return new Converter(run, language, false).convert(value, java, target);
    }

    /**
     * Converts a value, with coercion if need be, or throws.
     *
     * @param complaint a sentence whose two open placeholders stand for what was expected and what was found
     */
    public static @Nullable Object require(
            Run run,
            Language language,
            @Nullable Object value,
            @Nullable Object java,
            Target target,
            Message complaint) {
        Object converted = new Converter(run, language, true).convert(value, java, target);
        if (converted == UNFIT) {
            throw mismatch(complaint, target, java);
        }
        return converted;
    }

    public static ScriptError mismatch(Message complaint, Target target, @Nullable Object java) {
        return new ScriptError(Wording.mismatch(complaint, target, java));
    }

    /**
     * Gives {@link #UNFIT} if the value does not fit.
     *
     * @param value the script's own form of {@code java}, if it is at hand
     */
    public @Nullable Object convert(@Nullable Object value, @Nullable Object java, Target target) {
        Class<?> raw = target.raw();
        HostText text = value == null ? null : language.hostTextOf(value);
        if (text != null && text.isJavaForm(java) && !raw.isInstance(java)) {
            // Pass the host's own CharSequence if the target takes its class, else the text that the script saw.
            return convertJava(raw.isInstance(text.source()) ? text.source() : text.snapshot(), target);
        }
        Object converted = java == null ? (raw.isPrimitive() ? UNFIT : null) : convertJava(java, target);
        // A language's "no value" may be its empty text too.
        boolean mayBeText = java == null && (raw == String.class || raw == CharSequence.class);
        if (mayBeText || (converted == UNFIT && coerces)) {
            Object second = language.coerce(run, value != null ? value : language.fromJava(run, java), raw);
            return second == null ? converted : convertJava(second, target);
        }
        return converted;
    }

    private @Nullable Object convertJava(Object java, Target target) {
        Class<?> type = JavaNumbers.boxed(target.raw());
        if (java instanceof Closure closure) {
            run.share(closure);
        }
        if (type.isInstance(java) && (target.arguments().isEmpty() || type.isArray())) {
            return java;
        }
        Object converted = null;
        if (java instanceof Number number) {
            converted = target.isOctet() ? JavaNumbers.toOctet(run, number) : JavaNumbers.convert(run, number, type);
        } else if (java instanceof CharSequence || java instanceof Character) {
            converted = ofText(java.toString(), type);
        } else if (java instanceof Map<?, ?> map && type.isAssignableFrom(LinkedHashMap.class)) {
            return ofMap(map, target);
        } else if (java instanceof Collection<?> || java.getClass().isArray()) {
            return ofElements(java, target);
        } else if (!type.isInstance(java) && type.isInterface() && HostFunctions.isFunction(run, java)) {
            converted = ScriptInterfaces.ofFunction(run, language, java, target);
        }
        return converted != null ? converted : asItIs(java, target);
    }

    private static Object asItIs(Object java, Target target) {
        return target.raw().isInstance(java) ? java : UNFIT;
    }

    /** Gives null if the type does not hold the text. */
    public static @Nullable Object ofText(String text, Class<?> type) {
        if (type == String.class || type == CharSequence.class) {
            return text;
        }
        if (type == Character.class && text.length() == 1) {
            return text.charAt(0);
        }
        if (type.isEnum()) {
            for (Object constant : type.getEnumConstants()) {
                if (((Enum<?>) constant).name().equals(text)) {
                    return constant;
                }
            }
        }
        return null;
    }

    /** A collection whose elements all fit unconverted is not copied, so Java and the script go on sharing it. */
    private Object ofElements(Object java, Target target) {
        Class<?> type = target.raw();
        Target element = target.argument(0);
        boolean isList = type.isAssignableFrom(ArrayList.class);
        boolean canCopy = type.isArray()
                || (Iterable.class.isAssignableFrom(type) && (isList || type.isAssignableFrom(LinkedHashSet.class)));
        if (!canCopy || (type.isInstance(java) && element.raw() == Object.class)) {
            return asItIs(java, target);
        }
        Object source = java instanceof Collection<?> collection ? snapshot(collection) : java;
        int length = Array.getLength(source);
        run.work(length);
        boolean isCopy = !type.isInstance(java);
        List<@Nullable Object> items = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            Object given = Array.get(source, i);
            Object item = convert(null, given, element);
            if (item == UNFIT) {
                return UNFIT;
            }
            isCopy |= item != given;
            run.allocate(isCopy ? Containers.ELEMENT_BYTES : 0);
            items.add(item);
        }
        if (type.isArray()) {
            return arrayOf(items, element.raw());
        }
        return !isCopy ? java : isList ? items : setOf(items);
    }

    private Object[] snapshot(Collection<?> collection) {
        run.allocate(collection.size(), Integer.BYTES);
        return collection.toArray();
    }

    public static Object arrayOf(List<@Nullable Object> items, Class<?> component) {
        Object array = Array.newInstance(component, items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, items.get(i));
        }
        return array;
    }

    /**
     * Hashing a nested collection is work that nothing could meter, so a list with such an item does not convert to a
     * set.
     */
    private Object setOf(List<@Nullable Object> items) {
        run.allocate(items.size(), ENTRY_BYTES);
        for (Object item : items) {
            if (item instanceof Collection<?> || item instanceof Map<?, ?>) {
                return UNFIT;
            }
        }
        return new LinkedHashSet<>(items);
    }

    private Object ofMap(Map<?, ?> map, Target target) {
        boolean isCopy = !target.raw().isInstance(map);
        boolean takesAny =
                target.argument(0).raw() == Object.class && target.argument(1).raw() == Object.class;
        if (!Map.class.isAssignableFrom(target.raw()) || (!isCopy && takesAny)) {
            return asItIs(map, target);
        }
        run.allocate(map.size(), ENTRY_BYTES);
        Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) HiddenSettings.from(map)).entrySet()) {
            Object given = entry.getValue();
            Object key = convert(null, entry.getKey(), target.argument(0));
            Object value = convert(null, given, target.argument(1));
            if (key == UNFIT || value == UNFIT) {
                return UNFIT;
            }
            isCopy |= key != entry.getKey() || value != given;
            ContainerEquality.chargeLookUp(run, copy, key);
            copy.put(key, value);
        }
        return isCopy ? copy : map;
    }
}
