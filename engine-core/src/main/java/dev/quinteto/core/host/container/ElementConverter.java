package dev.quinteto.core.host.container;

import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.host.convert.Converter;
import dev.quinteto.core.host.convert.DeclaredType;
import dev.quinteto.core.host.convert.DeclaredTypes;
import dev.quinteto.core.host.convert.JavaNumbers;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which Java object a script's store puts in one container, whether by an index, a member or a method. */
public final class ElementConverter {
    private final Run run;
    private final Language language;
    private final Object container;
    private final @Nullable DeclaredType declared;

    public ElementConverter(Run run, Language language, Object container) {
        this.run = run;
        this.language = language;
        this.container = container;
        this.declared = container.getClass().isArray() ? null : DeclaredTypes.of(run, container);
    }

    /** A key that a map or a set does not have yet. */
    public @Nullable Object newKey(@Nullable Object java) {
        if (!(container instanceof Map<?, ?>)) {
            return newElement(null, java);
        }
        Target type = declared == null
                ? EnumContainers.keyTypeOf(container)
                : declared.key().target();
        Object key = type.raw() == Object.class ? new ElementLookup(run, language).asNewKey(container, java) : java;
        return convert(null, key, type, true);
    }

    /**
     * An element that is added to a collection.
     *
     * @param value the script's own form of {@code java}, if it is at hand
     */
    public @Nullable Object newElement(@Nullable Object value, @Nullable Object java) {
        Target type = elementType();
        return type.raw() == Object.class
                ? convert(null, new ElementLookup(run, language).asNewKey(container, java), type, false)
                : convert(value, java, type, false);
    }

    /** An element that is added to a collection, which for a set may be there already. */
    @Nullable
    Object addedElement(@Nullable Object java) {
        Object known = container instanceof Set<?>
                ? new ElementLookup(run, language).key(container, java)
                : ElementLookup.ABSENT;
        return known != ElementLookup.ABSENT ? known : newElement(null, java);
    }

    /** A list's element or a map's value, which takes the place of {@code old}. */
    public @Nullable Object replacement(@Nullable Object value, @Nullable Object java, @Nullable Object old) {
        Object kept = keepingOldType(run, language, java, old);
        if (kept != null) {
            return kept;
        }
        boolean needsNoConversion = declared == null
                && DeclaredTypes.isScalar(java)
                && !container.getClass().isArray();
        return needsNoConversion ? java : convert(value, java, elementType(), false);
    }

    /** As {@link #replacement}, for a callback's result, which has been converted to any declared type already. */
    static @Nullable Object callbackResult(Run run, Language language, @Nullable Object java, @Nullable Object old) {
        Object kept = keepingOldType(run, language, java, old);
        return kept != null ? kept : java;
    }

    /**
     * Keeps the Java type of an element when a script stores back the value that it has read.
     *
     * @return the old object if the script's value is what it reads as, a {@code Boolean} for a truth value that
     *     replaces a {@code Boolean}, and otherwise null
     */
    private static @Nullable Object keepingOldType(
            Run run, Language language, @Nullable Object java, @Nullable Object old) {
        if (old == null || java == null || old.getClass() == java.getClass()) {
            return null;
        }
        if (old instanceof Boolean) {
            return language.truthOf(run, java);
        }
        if (java instanceof Number number) {
            return old instanceof Number held && readsAs(run, language, held, number) ? old : null;
        }
        if (!language.hasPlainNumbers() && java instanceof List<?> copy) {
            return new ElementLookup(run, language).matches(copy, asList(run, old, copy.size())) ? old : null;
        }
        boolean isText = java instanceof String && (old instanceof Character || old instanceof CharSequence);
        return isText && java.equals(old.toString()) ? old : null;
    }

    /** An array of a certain length, as the list that WardScript copies it to; any other value as it is. */
    private static Object asList(Run run, Object value, int length) {
        if (!value.getClass().isArray() || Array.getLength(value) != length) {
            return value;
        }
        run.work(length);
        List<@Nullable Object> items = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            items.add(
                    value instanceof byte[] bytes
                            ? (Object) Byte.toUnsignedInt(bytes[i])
                            : HostElements.elementOf(value, i));
        }
        return items;
    }

    private static boolean readsAs(Run run, Language language, Number old, Number java) {
        if (JavaNumbers.isSmallInteger(old) && JavaNumbers.isSmallInteger(java)) {
            return old.longValue() == java.longValue();
        }
        if (!language.hasPlainNumbers()) {
            return new ElementLookup(run, language).matches(java, old);
        }
        return !(java instanceof BigDecimal) && java.equals(Numbers.fromJava(run, old));
    }

    private Target elementType() {
        if (container.getClass().isArray()) {
            return Target.componentOf(container.getClass());
        }
        if (declared != null) {
            return declared.element().target();
        }
        return container instanceof EnumSet<?> ? EnumContainers.keyTypeOf(container) : Target.OBJECT;
    }

    private @Nullable Object convert(@Nullable Object value, @Nullable Object java, Target type, boolean isKey) {
        Object converted = new Converter(run, language, true).convert(value, java, type);
        if (converted == Converter.UNFIT) {
            throw Converter.mismatch(
                    isKey
                            ? Message.of("the map's key must be {0}, but got {1}")
                            : Message.of("the element must be {0}, but got {1}"),
                    type,
                    java);
        }
        return converted;
    }
}
