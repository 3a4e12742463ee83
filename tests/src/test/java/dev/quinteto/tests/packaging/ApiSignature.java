package dev.quinteto.tests.packaging;

import static java.util.stream.Collectors.joining;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Describes public types as lines of text, each a fact that a host's source or classes may rely on. A later version is
 * compatible if it still yields every line. A list that must not grow, such as a record's components, is one line.
 */
final class ApiSignature {
    private final Class<?> type;
    private final Set<String> lines;

    private ApiSignature(Class<?> type, Set<String> lines) {
        this.type = type;
        this.lines = lines;
    }

    /** Nested types are included, and types that are not public are left out. */
    static SortedSet<String> of(Collection<Class<?>> types) {
        SortedSet<String> lines = new TreeSet<>();
        for (Class<?> type : types) {
            if (Modifier.isPublic(type.getModifiers())) {
                new ApiSignature(type, lines).describe();
                lines.addAll(of(List.of(type.getDeclaredClasses())));
            }
        }
        return lines;
    }

    private void describe() {
        add(type.toGenericString().replace(" " + type.getName(), "") + (type.isSealed() ? " sealed" : ""));
        describeSupertypes(type);
        if (type.isRecord()) {
            add("has exactly the components "
                    + Stream.of(type.getRecordComponents())
                            .map(component -> component.getGenericType().getTypeName() + " " + component.getName())
                            .toList());
        }
        if (type.isInterface()) {
            add("has exactly the abstract methods "
                    + Stream.of(type.getMethods())
                            .filter(method -> isAbstract(method) && method.getDefaultValue() == null)
                            .map(method -> method.getName() + list("(", method.getParameterTypes(), ")"))
                            .distinct()
                            .sorted()
                            .toList());
        }
        if (type.isAnnotation()) {
            describeAnnotation();
        }
        describeMembers();
    }

    private void describeSupertypes(Class<?> subtype) {
        Stream.concat(Stream.ofNullable(subtype.getGenericSuperclass()), Stream.of(subtype.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(name -> !name.equals(Object.class.getName()) && !isInternal(name))
                .forEach(name -> add("is a " + name));
        Stream.concat(Stream.ofNullable(subtype.getSuperclass()), Stream.of(subtype.getInterfaces()))
                .filter(supertype -> !isOfTheJdk(supertype))
                .forEach(this::describeSupertypes);
    }

    private void describeAnnotation() {
        Retention retention = type.getAnnotation(Retention.class);
        if (retention != null) {
            add("is retained in " + retention.value());
        }
        Target target = type.getAnnotation(Target.class);
        if (target != null) {
            Stream.of(target.value()).forEach(place -> add("can annotate a " + place));
        }
    }

    /** Inherited members count as the type's own, so one may move to a superclass. */
    private void describeMembers() {
        for (Field field : type.getFields()) {
            if (!isOfTheJdk(field.getDeclaringClass())) {
                add(modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName());
            }
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            add("new" + parameters(constructor));
        }
        for (Method method : type.getMethods()) {
            if (!method.isSynthetic() && !isOfTheJdk(method.getDeclaringClass())) {
                add(modifiers(method) + typeParameters(method)
                        + method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method));
            }
        }
    }

    private void add(String fact) {
        if (!isInternal(fact)) {
            lines.add((type.getName() + ": " + fact).replaceAll("java\\.lang\\.(?=[A-Z])", ""));
        }
    }

    private String modifiers(Member member) {
        boolean isFinalMoot = member instanceof Method && Modifier.isFinal(type.getModifiers());
        int shown = member.getModifiers() & (isFinalMoot ? Modifier.STATIC : Modifier.STATIC | Modifier.FINAL);
        return shown == 0 ? "" : Modifier.toString(shown) + " ";
    }

    private static String typeParameters(Method method) {
        TypeVariable<?>[] variables = method.getTypeParameters();
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + list(" extends ", variable.getBounds(), ""))
                        .collect(joining(", ", "<", "> "));
    }

    private static String parameters(Executable executable) {
        Type[] exceptions = executable.getGenericExceptionTypes();
        return list("(", executable.getGenericParameterTypes(), executable.isVarArgs() ? " varargs)" : ")")
                + (exceptions.length == 0 ? "" : list(" throws ", exceptions, ""));
    }

    private static String list(String prefix, Type[] types, String suffix) {
        return Stream.of(types).map(Type::getTypeName).collect(joining(", ", prefix, suffix));
    }

    private static boolean isAbstract(Method method) {
        return Modifier.isAbstract(method.getModifiers()) && !method.isSynthetic();
    }

    private static boolean isOfTheJdk(Class<?> type) {
        return type.getName().matches("javax?\\..*");
    }

    /** The factories inherit from the core, but a host cannot name its types. */
    private static boolean isInternal(String text) {
        return text.contains("dev.quinteto.core.") || text.contains("dev.quinteto.spi.");
    }
}
