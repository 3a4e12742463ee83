package dev.quinteto.core.host.container;

import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.scope.ScriptBindings;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Hashtable;
import java.util.Map;
import java.util.Optional;
import java.util.Vector;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Tells which Java values can be slow to print, hash or compare because of what a script has made them of: containers, and
 * long texts and numbers.
 */
public final class Containers {
    /** The charge for a further reference to an element that exists. */
    public static final int REFERENCE_BYTES = 8;

    /** The charge for a new element: a reference with some spare capacity, and a boxed number. */
    public static final int ELEMENT_BYTES = 24;

    /** The charge for a new entry of a map or a set. */
    public static final int ENTRY_BYTES = 48;

    private static final int LARGE_BYTES = 256;
    private static final int BYTES_PER_STEP = 64;

    private Containers() {}

    public static boolean isContainer(Class<?> type) {
        return Collection.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || Map.Entry.class.isAssignableFrom(type)
                || type == Optional.class
                || AtomicReference.class.isAssignableFrom(type);
    }

    public static boolean isContainer(@Nullable Object value) {
        // The commonest values are told without a test of any interface.
        return value != null
                && !(value instanceof String || value instanceof Number || value instanceof Boolean)
                && isContainer(value.getClass());
    }

    /**
     * Tells whether a value is a container whose {@code toString}, {@code equals} or {@code hashCode} is implemented in
     * {@code java.util} or by our Bindings. Such a method can be imitated under a meter; the host's override must be
     * called.
     */
    static boolean hasStandard(@Nullable Object value, String method, Class<?>... parameters) {
        if (value == null || !isContainer(value)) {
            return false;
        }
        try {
            Class<?> owner = HostElements.isPlainJdk(value)
                    ? value.getClass()
                    : value.getClass().getMethod(method, parameters).getDeclaringClass();
            return owner.getPackageName().startsWith("java.util") || owner.getNestHost() == ScriptBindings.class;
        } catch (NoSuchMethodException | LinkageError unknown) {
            return false;
        }
    }

    /** Tells whether a container is safe to go through only under its own lock. */
    static boolean isSynchronized(Object container) {
        return container instanceof Vector<?>
                || container instanceof Hashtable<?, ?>
                || container.getClass().getName().startsWith("java.util.Collections$Synchronized");
    }

    /** The elements to go through without a lock: a copy, if the collection would have locked itself. */
    public static Collection<?> stable(Collection<?> elements) {
        return isSynchronized(elements) ? Arrays.asList(elements.toArray()) : elements;
    }

    /** The size of a map or a set. */
    public static int sizeOfKeyed(Object keyed) {
        return keyed instanceof Map<?, ?> map ? map.size() : ((Collection<?>) keyed).size();
    }

    public static boolean isLargeScalar(@Nullable Object value) {
        return bytesOf(value) > LARGE_BYTES;
    }

    /** Charges one pass over a text or a number; nothing for any other value. */
    public static void chargeScan(Meter meter, @Nullable Object value) {
        meter.work(bytesOf(value) / BYTES_PER_STEP);
    }

    private static int bytesOf(@Nullable Object value) {
        if (value instanceof String text) {
            return text.length();
        }
        Object integer = value instanceof BigDecimal decimal ? decimal.unscaledValue() : value;
        return integer instanceof BigInteger big ? big.bitLength() / Byte.SIZE : 0;
    }
}
