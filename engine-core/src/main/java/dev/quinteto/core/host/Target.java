package dev.quinteto.core.host;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type that Java asks for, with its type variables resolved. It is a finite tree, so a conversion that follows it
 * ends even on a value that contains itself.
 *
 * @param arguments the type arguments, if they are known; for an array, its component
 */
record Target(Class<?> raw, List<Target> arguments) {
    static final Target OBJECT = new Target(Object.class, List.of());

    static Target of(Class<?> type) {
        return new Target(type, type.isArray() ? List.of(of(type.getComponentType())) : List.of());
    }

    Target argument(int index) {
        return index < arguments.size() ? arguments.get(index) : OBJECT;
    }

    /** The parameters of a method of this type, or of a supertype. */
    List<Target> parametersOf(Method method) {
        List<Target> parameters = new ArrayList<>();
        for (Type type : method.getGenericParameterTypes()) {
            parameters.add(resolve(type));
        }
        return List.copyOf(parameters);
    }

    /** What a type that is written in this class, or in a supertype, means here. */
    Target resolve(Type type) {
        if (type instanceof ParameterizedType generic) {
            List<Target> resolved = new ArrayList<>();
            for (Type argument : generic.getActualTypeArguments()) {
                resolved.add(resolve(argument));
            }
            return new Target((Class<?>) generic.getRawType(), resolved);
        }
        if (type instanceof GenericArrayType array) {
            Target component = resolve(array.getGenericComponentType());
            return new Target(component.raw.arrayType(), List.of(component));
        }
        if (type instanceof WildcardType wildcard) {
            Type[] lower = wildcard.getLowerBounds();
            return resolve(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0]);
        }
        return type instanceof TypeVariable<?> variable ? valueOf(variable) : of((Class<?>) type);
    }

    private Target valueOf(TypeVariable<?> variable) {
        Class<?> bound = erasure(variable);
        Target owner = variable.getGenericDeclaration() instanceof Class<?> declaring ? as(declaring) : null;
        Target value = owner == null
                ? OBJECT
                : owner.argument(List.of(owner.raw.getTypeParameters()).indexOf(variable));
        return bound.isAssignableFrom(value.raw) ? value : of(bound);
    }

    /** This type as one of its supertypes, with the type arguments that it has there. */
    @Nullable
    Target as(Class<?> supertype) {
        if (raw == supertype) {
            return this;
        }
        List<Type> parents = new ArrayList<>(List.of(raw.getGenericInterfaces()));
        if (raw.getGenericSuperclass() != null) {
            parents.add(raw.getGenericSuperclass());
        }
        for (Type parent : parents) {
            if (supertype.isAssignableFrom(erasure(parent))) {
                return resolve(parent).as(supertype);
            }
        }
        return null;
    }

    private static Class<?> erasure(Type type) {
        if (type instanceof TypeVariable<?> variable) {
            return erasure(variable.getBounds()[0]);
        }
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }
}
