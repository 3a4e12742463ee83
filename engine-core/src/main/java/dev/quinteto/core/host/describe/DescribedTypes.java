package dev.quinteto.core.host.describe;

import static java.util.Objects.requireNonNull;

import dev.quinteto.Export;
import dev.quinteto.HostAccess;
import dev.quinteto.core.host.convert.JavaNumbers;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.describe.DescriptionJson.Entry;
import dev.quinteto.core.host.guard.HostAccessPolicy;
import dev.quinteto.core.host.reflect.Declarations;
import dev.quinteto.core.host.reflect.HostType;
import dev.quinteto.core.host.reflect.PropertyNames;
import dev.quinteto.core.host.reflect.PublicMembers;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names the Java types that a {@link HostDescription} meets, and lists their members and, in turn, the members' types. */
final class DescribedTypes {
    static final String ANY = "any";

    /** A type such as {@code Box<T>} can lead to ever deeper ones, such as {@code Box<Box<T>>}. */
    private static final int MAX_NESTING_OF_ARGUMENTS = 2;

    private static final List<Class<?>> CONTAINERS = List.of(List.class, Set.class, Collection.class, Map.class);

    private final HostAccess access;
    private final Map<Class<?>, String> classNames = new HashMap<>();
    private final Set<String> takenNames = new HashSet<>(List.of(ANY, "integer", "number", "boolean", "text"));
    private final Map<String, Target> reached = new HashMap<>();
    private final Queue<String> waiting = new ArrayDeque<>();

    /** The types whose values can be of a subclass, with further members. */
    private final Set<String> extensible = new HashSet<>();

    DescribedTypes(HostAccess access) {
        this.access = access;
    }

    /** Names the class of a bound object. A container of the JDK's or of an engine's goes by its interface. */
    String nameOfBound(Class<?> type) {
        if (HostAccessPolicy.isOfJdk(type) || HostAccessPolicy.isOurs(type)) {
            for (Class<?> container : CONTAINERS) {
                if (container.isAssignableFrom(type)) {
                    return reach(Target.of(container));
                }
            }
        }
        return HostAccessPolicy.isOurs(type) ? ANY : reach(Target.of(type));
    }

    SortedMap<String, DescriptionJson.Type> describeAll() {
        Map<String, List<Entry>> members = new HashMap<>();
        Map<String, String> elements = new HashMap<>();
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            Target type = requireNonNull(reached.get(name));
            Target collection = type.raw().isArray() ? type : type.as(Collection.class);
            if (collection != null) {
                elements.put(name, reachDeclared(collection.argument(0)));
            }
            members.put(name, type.raw().isArray() ? List.of() : members(type));
        }
        SortedMap<String, DescriptionJson.Type> types = new TreeMap<>();
        members.forEach((name, entries) ->
                types.put(name, new DescriptionJson.Type(isClosed(name), elements.get(name), entries)));
        return types;
    }

    /**
     * Tells whether the listed members are all that a type has. A map's keys are members too, and a language can add
     * members to containers and to the JDK's values.
     */
    private boolean isClosed(String name) {
        Class<?> type = requireNonNull(reached.get(name)).raw();
        return !extensible.contains(name)
                && !type.isArray()
                && !HostAccessPolicy.isOfJdk(type)
                && CONTAINERS.stream().noneMatch(container -> container.isAssignableFrom(type));
    }

    private List<Entry> members(Target owner) {
        HostType type = new HostType(owner.raw());
        List<Entry> members = new ArrayList<>();
        for (String name : MemberNames.ofClass(owner.raw(), access)) {
            List<Entry> methods = overloads(type, owner, name, access);
            boolean isComponent = PublicMembers.componentNames(owner.raw()).contains(name);
            for (Entry method : methods) {
                boolean readsComponent = isComponent && List.of().equals(method.parameters());
                members.add(readsComponent ? new Entry(name, null, method.type(), method.help()) : method);
            }
            if (methods.isEmpty()) {
                members.add(property(type.declarations(), owner, name));
            }
        }
        return members;
    }

    List<Entry> overloads(HostType type, Target owner, String name, HostAccess visible) {
        List<Method> methods = new ArrayList<>(type.declarations().methods(name, visible));
        // The order in which types are met decides which of two namesakes keeps its simple name.
        methods.sort(Comparator.comparing(Method::toString));
        List<Entry> overloads = new ArrayList<>();
        for (Method method : methods) {
            overloads.add(function(name, owner, method, help(type.declarations(), method)));
        }
        return overloads;
    }

    Entry function(String name, Target owner, Method method, String help) {
        List<String> labels = new ArrayList<>();
        for (Parameter parameter : method.getParameters()) {
            Target type = owner.resolve(parameter.getParameterizedType());
            String label = parameter.isVarArgs() ? nameOf(type.argument(0)) + "..." : nameOf(type);
            labels.add(parameter.isNamePresent() ? parameter.getName() + ": " + label : label);
        }
        boolean isVoid = method.getReturnType() == void.class;
        return new Entry(name, labels, isVoid ? null : leadTo(owner, method.getGenericReturnType()), help);
    }

    private Entry property(Declarations declarations, Target owner, String name) {
        for (String getter : PropertyNames.usualAccessors(name, false)) {
            for (Method method : declarations.methods(getter, access)) {
                if (method.getParameterCount() == 0 && method.getReturnType() != void.class) {
                    return new Entry(
                            name, null, leadTo(owner, method.getGenericReturnType()), help(declarations, method));
                }
            }
        }
        Field field = declarations.fieldNamed(name, access);
        if (field == null) {
            // The property has only setters, which can take several types.
            return new Entry(name, null, ANY, "");
        }
        Export export = field.getAnnotation(Export.class);
        return new Entry(name, null, leadTo(owner, field.getGenericType()), export == null ? "" : export.help());
    }

    /** The help of a method, which can stand on a method that it overrides. */
    private static String help(Declarations declarations, Method method) {
        for (Method declared : declarations.withOverridden(method)) {
            Export export = declared.getAnnotation(Export.class);
            if (export != null && !export.help().isEmpty()) {
                return export.help();
            }
        }
        return "";
    }

    /**
     * Names the type of a member. A JDK type that is reached from another JDK type is not described, or most of the JDK
     * would be listed.
     */
    private String leadTo(Target owner, Type declared) {
        Target type = owner.resolve(declared);
        boolean staysInJdk = HostAccessPolicy.isOfJdk(owner.raw()) && HostAccessPolicy.isOfJdk(type.raw());
        return staysInJdk && !(declared instanceof TypeVariable<?>) ? nameOf(type) : reachDeclared(type);
    }

    private String reachDeclared(Target type) {
        String name = reach(type);
        if (!Modifier.isFinal(type.raw().getModifiers())) {
            extensible.add(name);
        }
        return name;
    }

    private String reach(Target deep) {
        Target type = shallow(deep, MAX_NESTING_OF_ARGUMENTS);
        String name = nameOf(type);
        if (scalarName(type.raw()) == null && reached.putIfAbsent(name, type) == null) {
            waiting.add(name);
        }
        return name;
    }

    private static Target shallow(Target type, int levels) {
        return levels == 0 || type.arguments().isEmpty()
                ? Target.of(type.raw())
                : new Target(
                        type.raw(),
                        type.arguments().stream()
                                .map(argument -> shallow(argument, levels - 1))
                                .toList());
    }

    private String nameOf(Target type) {
        String scalar = scalarName(type.raw());
        if (scalar != null) {
            return scalar;
        }
        if (type.raw().isArray()) {
            return nameOf(type.argument(0)) + "[]";
        }
        String name = classNames.computeIfAbsent(type.raw(), this::freeName);
        return type.arguments().isEmpty()
                ? name
                : type.arguments().stream().map(this::nameOf).collect(Collectors.joining(", ", name + "<", ">"));
    }

    /** The simple name, with a number after it if another class has that name already. */
    private String freeName(Class<?> type) {
        String simple = Wording.nameOf(type);
        String name = simple;
        for (int number = 2; !takenNames.add(name); number++) {
            name = simple + "#" + number;
        }
        return name;
    }

    private static @Nullable String scalarName(Class<?> raw) {
        Class<?> type = JavaNumbers.boxed(raw);
        if (type == Long.class
                || type == Integer.class
                || type == Short.class
                || type == Byte.class
                || type == BigInteger.class) {
            return "integer";
        } else if (type == Double.class || type == Float.class || type == BigDecimal.class || type == Number.class) {
            return "number";
        } else if (type == String.class || type == CharSequence.class || type == Character.class) {
            return "text";
        }
        return type == Boolean.class ? "boolean" : type == Object.class ? ANY : null;
    }
}
