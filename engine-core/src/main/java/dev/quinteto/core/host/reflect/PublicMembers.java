package dev.quinteto.core.host.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reflection that survives absent classes. A plugin's class often has a method that names a class of an optional
 * dependency. Java runs such a class, but reflection then refuses to list any of its methods.
 */
public final class PublicMembers {
    private PublicMembers() {}

    /** The public methods that a class itself declares, without those that name an absent class. */
    static List<Method> declaredMethods(Class<?> owner) {
        Method[] methods;
        try {
            methods = owner.getMethods();
        } catch (LinkageError absentClass) {
            try {
                // The absent class may be named only in a supertype.
                methods = owner.getDeclaredMethods();
            } catch (LinkageError alsoHere) {
                Class<?> standIn = StandIn.of(owner);
                methods = standIn == null ? new Method[0] : standIn.getDeclaredMethods();
            }
        }
        return publicOf(owner, methods);
    }

    /** Tells whether {@link #declaredMethods} can find none of a class's methods. */
    static boolean cannotBeListed(Class<?> owner) {
        try {
            Method[] unused = owner.getMethods();
            return false;
        } catch (LinkageError absentClass) {
            return declaredMethods(owner).isEmpty() && StandIn.of(owner) == null;
        }
    }

    /** As {@link #declaredMethods}, for fields. */
    static List<Field> declaredFields(Class<?> owner) {
        Field[] fields;
        try {
            fields = owner.getFields();
        } catch (LinkageError absentClass) {
            Class<?> standIn = StandIn.of(owner);
            fields = standIn == null ? new Field[0] : standIn.getDeclaredFields();
        }
        return publicOf(owner, fields);
    }

    /** The names of a record's components; empty for any other class, or if the type of a component is absent. */
    public static List<String> componentNames(Class<?> type) {
        List<String> names = new ArrayList<>();
        try {
            for (RecordComponent component : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
                names.add(component.getName());
            }
        } catch (LinkageError absentClass) {
            return List.of();
        }
        return names;
    }

    private static <T extends Member> List<T> publicOf(Class<?> owner, T[] members) {
        List<T> declared = new ArrayList<>();
        for (T member : members) {
            if (ownerOf(member) == owner && Modifier.isPublic(member.getModifiers())) {
                declared.add(member);
            }
        }
        return declared;
    }

    /** The class that really declares a member. */
    public static Class<?> ownerOf(Member member) {
        return StandIn.originalOf(member.getDeclaringClass());
    }

    // A generic type that names an absent class counts as its erasure.

    public static Type[] parametersOf(Method method) {
        return orErased(method::getGenericParameterTypes, method.getParameterTypes());
    }

    public static Type resultOf(Method method) {
        return orErased(method::getGenericReturnType, method.getReturnType());
    }

    public static Type typeOf(Field field) {
        return orErased(field::getGenericType, field.getType());
    }

    /** The interfaces of a class, and then its superclass. */
    public static List<Type> parentsOf(Class<?> type) {
        List<Type> parents = new ArrayList<>(Arrays.asList(orErased(type::getGenericInterfaces, type.getInterfaces())));
        if (type.getSuperclass() != null) {
            parents.add(orErased(type::getGenericSuperclass, type.getSuperclass()));
        }
        return parents;
    }

    private static <T> T orErased(Supplier<T> generic, T erased) {
        try {
            return generic.get();
        } catch (TypeNotPresentException | LinkageError absentClass) {
            return erased;
        }
    }
}
