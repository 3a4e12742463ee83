package dev.quinteto.core.host.container;

import static dev.quinteto.core.host.container.ElementLookup.ABSENT;

import dev.quinteto.core.host.ScriptContainer;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.guard.HostAccessPolicy;
import dev.quinteto.core.host.proxy.ScriptInterfaces;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A method of a map or a collection that takes keys or elements. Its arguments are looked up and converted just as
 * those of {@code container[key]} are. Reflection cannot tell which parameters are keys or elements, since most
 * look-ups are declared to take an {@code Object}.
 *
 * @param roles the role of each leading parameter
 */
public record ContainerMethod(String name, List<Role> roles) {
    enum Role {
        OTHER,
        /** A key to look for in a map. */
        KEY,
        /** A key to store under. */
        NEW_KEY,
        /** A place in a sorted container. */
        BOUND,
        /** An element of a collection, or a value of a map, to look for. */
        ELEMENT,
        LAST_ELEMENT,
        NEW_ELEMENT,
        /** The value that the entry must have now. */
        EXPECTED_VALUE,
        /** What replaces the value at the key or index in the first argument, or the value of a map's entry. */
        NEW_VALUE,
        ELEMENTS,
        NEW_ELEMENTS,
        NEW_ENTRIES,
        /** A function that is given an old value, and whose result replaces that value. */
        REPLACER
    }

    /** Gives null for a method that takes neither keys nor elements. */
    public static @Nullable ContainerMethod of(Class<?> type, Method method) {
        String signature = method.getName() + "/" + method.getParameterCount();
        List<Role> roles = List.of();
        if (Map.class.isAssignableFrom(type)) {
            roles = rolesInMap(signature);
        } else if (Collection.class.isAssignableFrom(type)) {
            roles = rolesInCollection(signature, List.class.isAssignableFrom(type));
        } else if (Map.Entry.class.isAssignableFrom(type) && signature.equals("setValue/1")) {
            roles = List.of(Role.NEW_VALUE);
        }
        Class<?>[] parameters = method.getParameterTypes();
        for (int i = 0; i < roles.size(); i++) {
            // Such as remove(int), or an overload that the host has added.
            if (roles.get(i) != Role.OTHER && (parameters[i].isPrimitive() || parameters[i].isArray())) {
                return null;
            }
        }
        return roles.isEmpty() ? null : new ContainerMethod(method.getName(), roles);
    }

    /**
     * {@code EnumMap} and {@code EnumSet} take an {@code Enum}, but the constant that a text names is known only in
     * {@link #adapt}.
     */
    public static List<Target> parametersFor(List<Target> declared) {
        List<Target> parameters = new ArrayList<>(declared);
        parameters.replaceAll(parameter -> parameter.raw() == Enum.class ? Target.OBJECT : parameter);
        return List.copyOf(parameters);
    }

    private static List<Role> rolesInMap(String signature) {
        return switch (signature) {
            case "get/1", "getOrDefault/2", "containsKey/1", "remove/1" -> List.of(Role.KEY);
            case "computeIfPresent/2" -> List.of(Role.KEY, Role.REPLACER);
            case "compute/2" -> List.of(Role.NEW_KEY, Role.REPLACER);
            case "merge/3" -> List.of(Role.NEW_KEY, Role.NEW_VALUE, Role.REPLACER);
            case "replaceAll/1" -> List.of(Role.REPLACER);
            case "put/2", "putIfAbsent/2", "putFirst/2", "putLast/2" -> List.of(Role.NEW_KEY, Role.NEW_VALUE);
            case "computeIfAbsent/2" -> List.of(Role.NEW_KEY);
            case "remove/2" -> List.of(Role.KEY, Role.EXPECTED_VALUE);
            case "replace/2" -> List.of(Role.KEY, Role.NEW_VALUE);
            case "replace/3" -> List.of(Role.KEY, Role.EXPECTED_VALUE, Role.NEW_VALUE);
            case "containsValue/1", "contains/1" -> List.of(Role.ELEMENT);
            case "putAll/1" -> List.of(Role.NEW_ENTRIES);
            default -> bounds(signature.replaceFirst("(Key|Entry|Map)/", "/"));
        };
    }

    private static List<Role> rolesInCollection(String signature, boolean isList) {
        return switch (signature) {
            case "contains/1", "remove/1", "indexOf/1", "indexOf/2", "removeFirstOccurrence/1", "removeElement/1" ->
                List.of(Role.ELEMENT);
            case "lastIndexOf/1", "lastIndexOf/2", "removeLastOccurrence/1", "search/1" -> List.of(Role.LAST_ELEMENT);
            case "add/1", "addFirst/1", "addLast/1", "addElement/1", "push/1", "put/1" -> List.of(Role.NEW_ELEMENT);
            case "offer/1", "offerFirst/1", "offerLast/1" -> List.of(Role.NEW_ELEMENT);
            case "containsAll/1", "removeAll/1", "retainAll/1" -> List.of(Role.ELEMENTS);
            case "replaceAll/1" -> List.of(Role.REPLACER);
            case "addAll/1" -> List.of(Role.NEW_ELEMENTS);
            case "add/2" -> isList ? List.of(Role.OTHER, Role.NEW_ELEMENT) : List.of();
            case "addAll/2" -> isList ? List.of(Role.OTHER, Role.NEW_ELEMENTS) : List.of();
            case "set/2" -> isList ? List.of(Role.OTHER, Role.NEW_VALUE) : List.of();
            default -> bounds(signature.replace("Set/", "/"));
        };
    }

    private static List<Role> bounds(String signature) {
        return switch (signature) {
            case "floor/1", "ceiling/1", "lower/1", "higher/1", "head/1", "head/2", "tail/1", "tail/2" ->
                List.of(Role.BOUND);
            case "sub/2" -> List.of(Role.BOUND, Role.BOUND);
            case "sub/4" -> List.of(Role.BOUND, Role.OTHER, Role.BOUND);
            default -> List.of();
        };
    }

    /** Tells whether this is a map's method that just gives the value of a key that is there. */
    public boolean isGet() {
        return name.equals("get") || name.equals("getOrDefault");
    }

    /** Replaces each key and element among the arguments by the object that the container has, or should get. */
    public void adapt(
            Run run, Language language, Object container, @Nullable Object[] arguments, List<Target> parameters) {
        ElementLookup lookup = new ElementLookup(run, language);
        for (int i = 0; i < roles.size(); i++) {
            Object given = arguments[i];
            Object adapted = switch (roles.get(i)) {
                case OTHER -> given;
                case KEY -> lookup.key(container, given);
                case BOUND -> lookup.asSample(container, given);
                case ELEMENT -> isLookedUp(given) ? lookup.element(container, given) : given;
                case LAST_ELEMENT -> last(lookup, (Collection<?>) container, given);
                case EXPECTED_VALUE -> {
                    Object old = oldValue(lookup, container, arguments[0]);
                    yield lookup.matches(given, old) ? old : given;
                }
                case ELEMENTS -> elements(run, lookup, (Collection<?>) container, given);
                case REPLACER -> replacer(run, language, container, given);
                default -> stored(run, language, lookup, container, arguments, i);
            };
            if (adapted != ABSENT && (adapted == null || parameters.get(i).raw().isInstance(adapted))) {
                arguments[i] = adapted;
            }
        }
    }

    /** An argument that is itself a container is looked up only to charge for the comparisons, which Java then repeats. */
    private static boolean isLookedUp(@Nullable Object given) {
        return ElementLookup.hasOtherForms(given) || Containers.isContainer(given);
    }

    private @Nullable Object stored(
            Run run,
            Language language,
            ElementLookup lookup,
            Object container,
            @Nullable Object[] arguments,
            int index) {
        ElementConverter converter = new ElementConverter(run, language, container);
        Object given = arguments[index];
        return switch (roles.get(index)) {
            case NEW_KEY -> newKey(lookup, converter, container, given);
            case NEW_VALUE -> converter.replacement(null, given, oldValue(lookup, container, arguments[0]));
            case NEW_ELEMENTS -> newElements(run, converter, given);
            case NEW_ENTRIES -> newEntries(run, lookup, converter, container, given);
            default -> converter.addedElement(given);
        };
    }

    /**
     * Makes a script's function keep the old object where a store would. The result is tied to this run, so a container of
     * the host's own class, which might keep the function, gets the function as it is.
     */
    @SuppressWarnings("unchecked") // A callback takes any object.
    private @Nullable Object replacer(Run run, Language language, Object container, @Nullable Object given) {
        boolean callsAtOnce = container instanceof ScriptContainer || HostAccessPolicy.isOfJdk(container.getClass());
        if (!callsAtOnce || ScriptInterfaces.functionOf(given) == null) {
            return given;
        }
        if (given instanceof UnaryOperator<?> operator) {
            UnaryOperator<@Nullable Object> function = (UnaryOperator<@Nullable Object>) operator;
            return (UnaryOperator<@Nullable Object>)
                    old -> ElementConverter.callbackResult(run, language, function.apply(old), old);
        }
        if (!(given instanceof BiFunction<?, ?, ?> operator)) {
            return given;
        }
        var function = (BiFunction<@Nullable Object, @Nullable Object, ?>) operator;
        boolean isOldFirst = name.equals("merge");
        return (BiFunction<@Nullable Object, @Nullable Object, @Nullable Object>)
                (first, second) -> ElementConverter.callbackResult(
                        run, language, function.apply(first, second), isOldFirst ? first : second);
    }

    private static @Nullable Object newKey(
            ElementLookup lookup, ElementConverter converter, Object map, @Nullable Object given) {
        Object known = lookup.key(map, given);
        return known != ABSENT ? known : converter.newKey(given);
    }

    private static @Nullable Object oldValue(ElementLookup lookup, Object container, @Nullable Object place) {
        if (container instanceof Map<?, ?> map) {
            Object key = lookup.key(map, place);
            return key == ABSENT ? null : map.get(key);
        }
        if (container instanceof List<?> list) {
            return place instanceof Integer index && index >= 0 && index < list.size() ? list.get(index) : null;
        }
        return ((Map.Entry<?, ?>) container).getValue();
    }

    private static @Nullable Object last(ElementLookup lookup, Collection<?> collection, @Nullable Object given) {
        List<@Nullable Object> found = isLookedUp(given) ? lookup.allElements(collection, given) : List.of();
        return found.isEmpty() ? given : found.get(found.size() - 1);
    }

    /**
     * The container's own elements that equal the given values. A missing value is dropped, since a sorted set could
     * refuse it, unless the method is {@code containsAll}.
     */
    private @Nullable Object elements(Run run, ElementLookup lookup, Collection<?> container, @Nullable Object given) {
        if (!(given instanceof Collection<?> wanted)) {
            return given;
        }
        List<@Nullable Object> found = new ArrayList<>();
        for (Object item : wanted) {
            run.step();
            List<@Nullable Object> equals = lookup.allElements(container, item);
            run.allocate(equals.size() + 1L, Containers.REFERENCE_BYTES);
            addDistinct(run, equals, found);
            if (equals.isEmpty() && name.equals("containsAll")) {
                found.add(item);
            }
        }
        if (!(given instanceof Set<?> || container instanceof Set<?>)) {
            return found;
        }
        // The result may be asked for each element of the container, which would be slow with a list.
        Set<@Nullable Object> asked = new HashSet<>();
        for (Object item : found) {
            ContainerEquality.chargeLookUp(run, asked, item);
            asked.add(item);
        }
        return asked;
    }

    /** Java goes through the found elements once for each of the container's, so repeats would make that quadratic. */
    private static void addDistinct(Run run, List<@Nullable Object> equals, List<@Nullable Object> found) {
        int start = found.size();
        for (Object element : equals) {
            int known = start;
            while (known < found.size() && !ContainerEquality.equal(run, element, found.get(known))) {
                known++;
            }
            if (known == found.size()) {
                found.add(element);
            }
        }
    }

    private static @Nullable Object newElements(Run run, ElementConverter converter, @Nullable Object given) {
        if (!(given instanceof Collection<?> items)) {
            return given;
        }
        run.allocate(items.size(), Containers.REFERENCE_BYTES);
        List<@Nullable Object> converted = new ArrayList<>();
        for (Object item : items) {
            run.step();
            converted.add(converter.addedElement(item));
        }
        return converted;
    }

    private static @Nullable Object newEntries(
            Run run, ElementLookup lookup, ElementConverter converter, Object map, @Nullable Object given) {
        if (!(given instanceof Map<?, ?> entries)) {
            return given;
        }
        run.allocate(entries.size(), Containers.ENTRY_BYTES);
        Map<@Nullable Object, @Nullable Object> converted = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
            run.step();
            Object key = newKey(lookup, converter, map, entry.getKey());
            converted.put(key, converter.replacement(null, entry.getValue(), oldValue(lookup, map, key)));
        }
        return converted;
    }

    /**
     * The result of a look-up that the container has refused, as the JDK's sorted and immutable containers do for null
     * and for a key of another class. Gives {@code ABSENT} if the exception is an error.
     */
    public @Nullable Object resultIfRefused(Object container, @Nullable Object[] arguments, Throwable thrown) {
        boolean isRefusal = thrown instanceof ClassCastException || thrown instanceof NullPointerException;
        if (!isRefusal || !HostAccessPolicy.isOfJdk(container.getClass())) {
            return ABSENT;
        }
        return switch (name) {
            case "get" -> null;
            case "getOrDefault" -> arguments[1];
            case "remove" -> roles.equals(List.of(Role.KEY)) ? null : Boolean.FALSE;
            case "contains", "containsKey", "containsValue" -> false;
            case "containsAll" -> arguments[0] == null ? ABSENT : false;
            case "indexOf", "lastIndexOf" -> -1;
            default -> ABSENT;
        };
    }
}
