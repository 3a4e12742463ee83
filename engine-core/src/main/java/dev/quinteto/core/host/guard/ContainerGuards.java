package dev.quinteto.core.host.guard;

import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.host.container.ContainerEquality;
import dev.quinteto.core.host.container.Containers;
import dev.quinteto.core.host.container.ElementLookup;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * Charges a script for the methods that print, hash, compare or add to what a host's container holds. Looking for one key or
 * element needs no guard here, since {@link ElementLookup} charges for that.
 */
final class ContainerGuards {

    private ContainerGuards() {}

    static @Nullable CallGuard of(Class<?> type, Method method) {
        String signature = method.getName() + "/" + method.getParameterCount();
        if (Bindings.class.isAssignableFrom(type) && (signature.equals("size/0") || signature.equals("isEmpty/0"))) {
            return (run, bindings, arguments, call) -> {
                int size = ((Map<?, ?>) HiddenSettings.from(bindings)).size();
                return signature.equals("size/0") ? (Object) size : (Object) (size == 0);
            };
        }
        if (Containers.isContainer(type)) {
            return ofContainer(type, method, signature);
        }
        if (Stream.class.isAssignableFrom(type)) {
            return ofStream(signature);
        }
        return printsItsLastArgument(type, method) ? ContainerGuards::withLastAsText : null;
    }

    private static @Nullable CallGuard ofContainer(Class<?> type, Method method, String signature) {
        boolean isKeyed = Map.class.isAssignableFrom(type) || Set.class.isAssignableFrom(type);
        boolean holdsMany = isKeyed || Collection.class.isAssignableFrom(type);
        return switch (signature) {
            case "toString/0" -> (run, container, arguments, call) -> HostObjects.text(run, container);
            case "hashCode/0" -> (run, container, arguments, call) -> ContainerEquality.hash(run, container);
            case "equals/1" ->
                method.getParameterTypes()[0] == Object.class
                        ? (run, container, arguments, call) -> ContainerEquality.equal(run, container, arguments[0])
                        : null;
            case "clone/0" -> isKeyed ? ContainerGuards::rehashing : null;
            case "removeAll/1", "retainAll/1" -> holdsMany ? ContainerGuards::filtering : null;
            case "sort/1" -> List.class.isAssignableFrom(type) ? ContainerGuards::sorting : null;
            case "putAll/1" -> ContainerGuards::withoutSettings;
            case "add/1", "add/2", "addFirst/1", "addLast/1", "addElement/1", "insertElementAt/2", "push/1" ->
                holdsMany ? growing(isKeyed) : null;
            case "offer/1", "offerFirst/1", "offerLast/1", "put/1", "put/2", "putIfAbsent/2", "setProperty/2" ->
                holdsMany ? growing(isKeyed) : null;
            case "addIfAbsent/1",
                    "offer/3",
                    "offerFirst/3",
                    "offerLast/3",
                    "putFirst/1",
                    "putLast/1",
                    "putFirst/2",
                    "putLast/2" -> holdsMany ? growing(isKeyed) : null;
            case "addAllAbsent/1", "setSize/1", "ensureCapacity/1" -> holdsMany ? ContainerGuards::addingMany : null;
            case "merge/3", "compute/2", "computeIfAbsent/2" -> isKeyed ? growing(true) : null;
            default -> null;
        };
    }

    private static CallGuard growing(boolean isKeyed) {
        return isKeyed ? ContainerGuards::addingKey : ContainerGuards::addingElement;
    }

    private static @Nullable Object addingElement(
            Run run, Object collection, @Nullable Object[] arguments, CallGuard.Unguarded method) throws Throwable {
        run.allocate(Containers.ELEMENT_BYTES);
        return method.call(collection, arguments);
    }

    /** The argument is the number of places to make, or the elements to add. */
    private static @Nullable Object addingMany(
            Run run, Object collection, @Nullable Object[] arguments, CallGuard.Unguarded method) throws Throwable {
        if (arguments[0] instanceof Integer places && collection instanceof Collection<?> present) {
            run.allocate(Math.max(0L, (long) places - present.size()), Containers.ELEMENT_BYTES);
        } else if (arguments[0] instanceof Collection<?> added) {
            run.allocate(added.size(), Containers.ELEMENT_BYTES);
        }
        return method.call(collection, arguments);
    }

    /** Charges after the call, since only then is it known whether the key was new. An existing key costs no memory. */
    private static @Nullable Object addingKey(
            Run run, Object keyed, @Nullable Object[] arguments, CallGuard.Unguarded method) throws Throwable {
        boolean canTell = HostAccessPolicy.isOfJdk(keyed.getClass());
        int before = canTell ? Containers.sizeOfKeyed(keyed) : 0;
        Object result = method.call(keyed, arguments);
        if (canTell ? Containers.sizeOfKeyed(keyed) > before : result == null || result.equals(true)) {
            run.allocate(Containers.ENTRY_BYTES);
        }
        return result;
    }

    private static @Nullable Object rehashing(
            Run run, Object keyed, @Nullable Object[] arguments, CallGuard.Unguarded method) throws Throwable {
        chargeHashing(run, keyed, keyed instanceof Map<?, ?> map ? map.keySet() : (Set<?>) keyed);
        return method.call(keyed, arguments);
    }

    /** {@code removeAll} and {@code retainAll} may hash each of the receiver's elements, to look it up in the argument. */
    private static @Nullable Object filtering(
            Run run, Object container, @Nullable Object[] arguments, CallGuard.Unguarded method) throws Throwable {
        if (container instanceof Collection<?> elements && arguments[0] instanceof Collection<?> given) {
            boolean asksAboutEach = !(elements instanceof Set<?>) || elements.size() <= given.size();
            if (asksAboutEach && (elements instanceof Set<?> || given instanceof Set<?>)) {
                chargeHashing(run, container, elements);
            }
        }
        return method.call(container, arguments);
    }

    private static void chargeHashing(Run run, Object container, Collection<?> keys) {
        for (Object key : Containers.stable(keys)) {
            run.step();
            ContainerEquality.chargeLookUp(run, container, key);
        }
    }

    /** A sort that is stopped can lose elements, so a copy is sorted under the limits first, if comparing can be slow. */
    private static @Nullable Object sorting(
            Run run, Object list, @Nullable Object[] arguments, CallGuard.Unguarded method) throws Throwable {
        if (arguments[0] == null) {
            List<@Nullable Object> copy = new ArrayList<>((List<?>) list);
            run.work(copy.size());
            if (copy.stream().anyMatch(Containers::isLargeScalar)) {
                copy.sort(naturalOrder(run.runner));
            }
        }
        return method.call(list, arguments);
    }

    private static Comparator<@Nullable Object> naturalOrder(Runner runner) {
        return (left, right) -> {
            if (Containers.isLargeScalar(left)) {
                Containers.chargeScan(runner.meter(), left);
            }
            return Comparator.<Comparable<Object>>naturalOrder()
                    .compare(HostElements.unchecked(left), HostElements.unchecked(right));
        };
    }

    private static @Nullable Object withoutSettings(
            Run run, Object map, @Nullable Object[] arguments, CallGuard.Unguarded method) throws Throwable {
        if (arguments[0] instanceof Bindings bindings) {
            arguments[0] = HiddenSettings.from(bindings);
        }
        return method.call(map, arguments);
    }

    /** A stream is lazy, so these guards charge whichever run is under way when the stream does its work. */
    private static @Nullable CallGuard ofStream(String signature) {
        return switch (signature) {
            case "sorted/0" ->
                (run, stream, arguments, call) ->
                        ((Stream<?>) stream).sequential().sorted(naturalOrder(run.runner));
            case "distinct/0" -> (run, stream, arguments, call) -> distinct(run.runner, (Stream<?>) stream);
            default -> null;
        };
    }

    private static Stream<?> distinct(Runner runner, Stream<?> stream) {
        return stream.sequential()
                .peek(element -> ContainerEquality.chargeLookUp(runner.meter(), stream, element))
                .distinct();
    }

    private static boolean printsItsLastArgument(Class<?> type, Method method) {
        Class<?>[] parameters = method.getParameterTypes();
        boolean prints = switch (method.getName()) {
            case "append", "insert" -> type == StringBuilder.class || type == StringBuffer.class;
            case "print", "println" ->
                PrintStream.class.isAssignableFrom(type) || PrintWriter.class.isAssignableFrom(type);
            default -> false;
        };
        return prints && parameters.length > 0 && parameters[parameters.length - 1] == Object.class;
    }

    private static @Nullable Object withLastAsText(
            Run run, Object printer, @Nullable Object[] arguments, CallGuard.Unguarded method) throws Throwable {
        arguments[arguments.length - 1] = HostObjects.text(run, arguments[arguments.length - 1]);
        return method.call(printer, arguments);
    }
}
