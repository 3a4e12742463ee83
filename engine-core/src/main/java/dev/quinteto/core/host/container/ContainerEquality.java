package dev.quinteto.core.host.container;

import dev.quinteto.core.host.ScriptContainer;
import dev.quinteto.core.host.guard.HiddenSettings;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.value.ScriptView;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Java's {@code hashCode} and {@code equals}, under a meter. For lists, sets, maps, entries and optionals these follow the
 * contracts of the interfaces, a step for each part. A container that contains itself runs out of stack, as it does in Java.
 */
public final class ContainerEquality {
    private ContainerEquality() {}

    public static int hash(Meter meter, @Nullable Object value) {
        meter.step();
        if (value == null) {
            return 0;
        }
        Object visible = followsContract(value, "hashCode") ? HiddenSettings.from(value) : null;
        if (visible instanceof List<?> list) {
            return hashOfAll(meter, list, 1, 31);
        } else if (visible instanceof Set<?> set) {
            return hashOfAll(meter, set, 0, 1);
        } else if (visible instanceof Map<?, ?> map) {
            int sum = 0;
            for (Object entry : Containers.stable(map.entrySet())) {
                sum += hashOfEntry(meter, (Map.Entry<?, ?>) entry);
            }
            return sum;
        } else if (visible instanceof Map.Entry<?, ?> entry) {
            return hashOfEntry(meter, entry);
        } else if (visible instanceof Optional<?> optional) {
            return hash(meter, optional.orElse(null));
        }
        Containers.chargeScan(meter, value);
        return value.hashCode();
    }

    private static int hashOfAll(Meter meter, Collection<?> elements, int start, int factor) {
        int hash = start;
        for (Object element : Containers.stable(elements)) {
            hash = factor * hash + hash(meter, element);
        }
        return hash;
    }

    private static int hashOfEntry(Meter meter, Map.Entry<?, ?> entry) {
        return hash(meter, entry.getKey()) ^ hash(meter, entry.getValue());
    }

    /**
     * Charges for a key that Java is about to hash for a container. Java's hashing cannot be interrupted, so the key is
     * first hashed under the meter. A script's own list or node is exempt, since its live view charges whenever it is
     * hashed.
     */
    public static void chargeLookUp(Meter meter, Object container, @Nullable Object key) {
        if (!Containers.isContainer(key)) {
            Containers.chargeScan(meter, key);
        } else if (!(key instanceof ScriptView) && !(container instanceof IdentityHashMap<?, ?>)) {
            hash(meter, key);
            meter.pollSafepoint();
        }
    }

    public static boolean equal(Meter meter, @Nullable Object left, @Nullable Object right) {
        meter.step();
        if (left == right || left == null || right == null) {
            return left == right;
        }
        if (left instanceof ScriptView view && view.showsTheSameAs(right)) {
            return true;
        }
        Object one = followsContract(left, "equals", Object.class) ? HiddenSettings.from(left) : null;
        Object other = HiddenSettings.from(right);
        if (one instanceof List<?> list) {
            return other instanceof List<?> others && equalLists(meter, list, others);
        } else if (one instanceof Set<?> set) {
            return other instanceof Set<?> others && equalSets(meter, set, others);
        } else if (one instanceof Map<?, ?> map) {
            return other instanceof Map<?, ?> others && equalMaps(meter, map, others);
        } else if (one instanceof Map.Entry<?, ?> entry) {
            return other instanceof Map.Entry<?, ?> another
                    && equal(meter, entry.getKey(), another.getKey())
                    && equal(meter, entry.getValue(), another.getValue());
        } else if (one instanceof Optional<?> optional) {
            return other instanceof Optional<?> another && equal(meter, optional.orElse(null), another.orElse(null));
        }
        Containers.chargeScan(meter, left);
        return left.equals(right);
    }

    private static boolean equalLists(Meter meter, List<?> left, List<?> right) {
        if (left.size() != right.size()) {
            return false;
        }
        Iterator<?> others = Containers.stable(right).iterator();
        for (Object element : Containers.stable(left)) {
            if (!others.hasNext() || !equal(meter, element, others.next())) {
                return false;
            }
        }
        return !others.hasNext();
    }

    private static boolean equalSets(Meter meter, Set<?> left, Set<?> right) {
        if (findsMore(right, left)) {
            return equalSets(meter, right, left);
        }
        return left.size() == right.size() && holdsAll(meter, left, left, right);
    }

    /**
     * A container of the library finds a number of any class, and a host's container does not. The library's container
     * is the one asked, so that the order of the operands does not matter.
     */
    private static boolean findsMore(Object container, Object other) {
        return container instanceof ScriptContainer && !(other instanceof ScriptContainer);
    }

    private static boolean equalMaps(Meter meter, Map<?, ?> left, Map<?, ?> right) {
        if (findsMore(left, right)) {
            return equalMaps(meter, right, left);
        }
        if (left.size() != right.size() || !holdsAll(meter, right, right.keySet(), left.keySet())) {
            return false;
        }
        for (Object each : Containers.stable(left.entrySet())) {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) each;
            chargeLookUp(meter, right, entry.getKey());
            Object value = right.get(entry.getKey());
            boolean isEqual = (right instanceof ScriptContainer && isSameNumber(meter, entry.getValue(), value))
                    || equal(meter, entry.getValue(), value);
            if (!isEqual) {
                return false;
            }
        }
        return true;
    }

    /** A script cannot see the class of a number in the library's map, so the class must not decide equality. */
    private static boolean isSameNumber(Meter meter, @Nullable Object left, @Nullable Object right) {
        Number one = Numbers.fromJava(meter, left);
        Number other = Numbers.fromJava(meter, right);
        return one != null && other != null && Numbers.compare(meter, one, other) == 0;
    }

    /** The container's own keys are charged too, since comparing two sets hashes the elements of either set. */
    private static boolean holdsAll(Meter meter, Object container, Set<?> keys, Set<?> wanted) {
        for (Object key : Containers.stable(keys)) {
            meter.step();
            chargeLookUp(meter, container, key);
        }
        try {
            for (Object key : Containers.stable(wanted)) {
                meter.step();
                chargeLookUp(meter, container, key);
                if (!keys.contains(key)) {
                    return false;
                }
            }
            return true;
        } catch (ClassCastException | NullPointerException keyOfAnotherKind) {
            return false;
        }
    }

    private static boolean followsContract(Object value, String method, Class<?>... parameters) {
        return Containers.isContainer(value)
                && !(value instanceof IdentityHashMap<?, ?>)
                && (value instanceof ScriptView || Containers.hasStandard(value, method, parameters));
    }
}
