package dev.quinteto.core.host.convert;

import java.lang.ref.WeakReference;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The generic type with which Java has declared an object, such as {@code Map<String, Integer>}. Unlike a {@link Target}
 * it holds its classes weakly, so that {@link DeclaredTypes} keeps no class loader alive. Threads share it.
 */
public final class DeclaredType {
    /** Nothing can be stored in objects of these types, so only their contents can make them worth remembering. */
    private static final Set<Class<?>> SOURCES = Set.of(Optional.class, Iterator.class, Stream.class, Class.class);

    /**
     * A type as it is written in a generic class, such as the {@code V} of {@code Map.put}.
     *
     * @param id tells this use from all others, without referring to a class
     */
    record Use(String id, Class<?> owner, Type type) {}

    /** Whether scripts can store something through the object that the type arguments restrict. */
    final boolean restrictsStores;

    /** Whether a type argument is itself a type that {@link #restrictsStores}, or has such an argument. */
    final boolean isNested;

    private final WeakReference<Class<?>> raw;
    private final List<DeclaredType> arguments = new ArrayList<>();
    private final Map<String, DeclaredType> resolvedUses = new ConcurrentHashMap<>(2);
    private volatile WeakReference<Target> target;
    private volatile @Nullable DeclaredType key;
    private volatile @Nullable DeclaredType element;

    DeclaredType(Target type) {
        raw = new WeakReference<>(type.raw());
        target = new WeakReference<>(type);
        boolean hasArgument = false;
        boolean hasGenericArgument = false;
        for (Target argument : type.arguments()) {
            DeclaredType part = new DeclaredType(argument);
            arguments.add(part);
            hasArgument |= argument.raw() != Object.class;
            hasGenericArgument |= part.matters();
        }
        // An array knows its own component type.
        restrictsStores = hasArgument && !type.raw().isArray() && !SOURCES.contains(type.raw());
        isNested = hasGenericArgument;
    }

    /** Gives null for a type that says nothing that the class of an object does not. */
    public static @Nullable DeclaredType ifItMatters(Target type) {
        DeclaredType declared = type.arguments().isEmpty() ? null : new DeclaredType(type);
        return declared != null && declared.matters() ? declared : null;
    }

    boolean matters() {
        return restrictsStores || isNested;
    }

    /** A class that has been unloaded counts as {@code Object}. */
    public Target target() {
        Target known = target.get();
        if (known == null) {
            List<Target> parts = new ArrayList<>();
            for (DeclaredType argument : arguments) {
                parts.add(argument.target());
            }
            Class<?> type = raw.get();
            known = type == null ? Target.OBJECT : new Target(type, parts);
            target = new WeakReference<>(known);
        }
        return known;
    }

    /** The type of a map's keys. */
    public DeclaredType key() {
        DeclaredType known = key;
        if (known == null) {
            Target map = target().as(Map.class);
            known = new DeclaredType(map == null ? Target.OBJECT : map.argument(0));
            key = known;
        }
        return known;
    }

    /** The type of the values of a map or an entry, or of the elements of anything else that a loop takes. */
    public DeclaredType element() {
        DeclaredType known = element;
        if (known == null) {
            known = new DeclaredType(elementOf(target()));
            element = known;
        }
        return known;
    }

    private static Target elementOf(Target container) {
        for (Class<?> kind : List.of(Map.class, Map.Entry.class, Iterable.class, Iterator.class, BaseStream.class)) {
            Target seen = container.as(kind);
            if (seen != null) {
                return seen.argument(kind == Map.class || kind == Map.Entry.class ? 1 : 0);
            }
        }
        return container.raw().isArray() ? container.argument(0) : Target.OBJECT;
    }

    /** Resolves, with this type's arguments, the first use that this type or a supertype declares; null if there is none. */
    @Nullable
    DeclaredType resolve(List<Use> uses) {
        Class<?> type = raw.get();
        for (Use use : uses) {
            if (type != null && use.owner().isAssignableFrom(type)) {
                DeclaredType known = resolvedUses.get(use.id());
                if (known == null) {
                    known = new DeclaredType(target().resolve(use.type()));
                    resolvedUses.put(use.id(), known);
                }
                return known;
            }
        }
        return null;
    }

    /** Tells whether the other declaration of the same object adds nothing, as {@code List<? extends Number>} may. */
    public boolean implies(DeclaredType other) {
        return this == other || implies(target(), other.target());
    }

    private static boolean implies(Target one, Target other) {
        Target seen = other.raw() == Object.class ? other : one.as(other.raw());
        for (int i = 0; seen != null && i < other.arguments().size(); i++) {
            if (!implies(seen.argument(i), other.argument(i))) {
                return false;
            }
        }
        return seen != null;
    }
}
