package dev.quinteto.core.host.convert;

import dev.quinteto.core.host.reflect.PublicMembers;
import dev.quinteto.core.host.reflect.StandIn;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A type that Java asks for, with its type variables resolved. It is a finite tree, so a conversion that follows it
 * ends even on a value that contains itself.
 *
 * @param arguments the type arguments, if they are known; for an array, its component
 */
public record Target(Class<?> raw, List<Target> arguments) {
    public static final Target OBJECT = new Target(Object.class, List.of());

    /** An element of a {@code byte[]}, which may also be given as 128 to 255. Only its identity tells it from a byte. */
    private static final Target OCTET = new Target(byte.class, List.of());

    public static Target of(Class<?> type) {
        return new Target(type, type.isArray() ? List.of(componentOf(type)) : List.of());
    }

    public static Target componentOf(Class<?> arrayType) {
        return arrayType == byte[].class ? OCTET : of(arrayType.getComponentType());
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isOctet() {
        return this == OCTET;
    }

    public Target argument(int index) {
        return index < arguments.size() ? arguments.get(index) : OBJECT;
    }

    /** The parameters of a method of this type, or of a supertype. */
    public List<Target> parametersOf(Method method) {
        List<Target> parameters = new ArrayList<>();
        for (Type type : PublicMembers.parametersOf(method)) {
            parameters.add(resolve(type));
        }
        return List.copyOf(parameters);
    }

    /** Resolves a type that is written in this class or a supertype, with this type's arguments. */
    public Target resolve(Type type) {
        return resolve(type, this::valueOf);
    }

    private static Target resolve(Type type, Function<TypeVariable<?>, Target> variables) {
        if (type instanceof ParameterizedType generic) {
            List<Target> resolved = new ArrayList<>();
            for (Type argument : generic.getActualTypeArguments()) {
                resolved.add(resolve(argument, variables));
            }
            return new Target((Class<?>) generic.getRawType(), resolved);
        }
        if (type instanceof GenericArrayType array) {
            Target component = resolve(array.getGenericComponentType(), variables);
            return new Target(component.raw.arrayType(), List.of(component));
        }
        if (type instanceof WildcardType wildcard) {
            return resolve(boundOf(wildcard), variables);
        }
        return type instanceof TypeVariable<?> variable ? variables.apply(variable) : of((Class<?>) type);
    }

    private static Type boundOf(WildcardType wildcard) {
        try {
            Type[] lower = wildcard.getLowerBounds();
            return lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0];
        } catch (TypeNotPresentException | LinkageError absentClass) {
            return Object.class;
        }
    }

    private Target valueOf(TypeVariable<?> variable) {
        Class<?> bound = erasure(variable);
        Target value = OBJECT;
        if (variable.getGenericDeclaration() instanceof Class<?> declaring) {
            Target owner = as(StandIn.originalOf(declaring));
            value = owner == null
                    ? OBJECT
                    : owner.argument(List.of(declaring.getTypeParameters()).indexOf(variable));
        }
        return bound.isAssignableFrom(value.raw) ? value : of(bound);
    }

    /** Tells whether what a type means depends on the type arguments of the class in which it is written. */
    static boolean mentionsClassVariable(Type type) {
        if (type instanceof ParameterizedType generic) {
            for (Type argument : generic.getActualTypeArguments()) {
                if (mentionsClassVariable(argument)) {
                    return true;
                }
            }
        } else if (type instanceof GenericArrayType array) {
            return mentionsClassVariable(array.getGenericComponentType());
        } else if (type instanceof WildcardType wildcard) {
            return mentionsClassVariable(boundOf(wildcard));
        }
        return type instanceof TypeVariable<?> variable && variable.getGenericDeclaration() instanceof Class<?>;
    }

    /** This type as one of its supertypes, with the type arguments that it has there. */
    public @Nullable Target as(Class<?> supertype) {
        if (raw == supertype) {
            return this;
        }
        for (Type parent : PublicMembers.parentsOf(raw)) {
            if (supertype.isAssignableFrom(erasure(parent))) {
                return resolve(parent, this::ownValueOf).as(supertype);
            }
        }
        return null;
    }

    /**
     * An inner class can name a variable of its enclosing class in its {@code extends} clause. That variable belongs to
     * the enclosing object, even where the enclosing class is a supertype too, as in the JDK's streams.
     */
    private Target ownValueOf(TypeVariable<?> variable) {
        return variable.getGenericDeclaration() instanceof Class<?> declaring && StandIn.originalOf(declaring) == raw
                ? valueOf(variable)
                : of(erasure(variable));
    }

    private static Class<?> erasure(Type type) {
        if (type instanceof TypeVariable<?> variable) {
            return erasure(variable.getBounds()[0]);
        }
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }
}
