package dev.quinteto.core.host.convert;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.host.reflect.HostTypes;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.WeakIdentityMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The generic types with which objects have reached one engine's scripts. An object does not know its type arguments, but
 * the getter, field or parameter that it came through does. The type is attached to the object itself, so it holds
 * wherever the script then moves the object.
 */
public final class DeclaredTypes {
    /** Getters make such views and copies at each call, and nothing can be stored in them. */
    @SuppressWarnings("JdkObsolete") // A list without random access has a view of its own.
    private static final Set<Class<?>> READ_ONLY = Set.copyOf(List.of(
            List.of().getClass(),
            List.of(0).getClass(),
            Set.of().getClass(),
            Set.of(0).getClass(),
            Map.of().getClass(),
            Map.of(0, 0).getClass(),
            Collections.unmodifiableCollection(new ArrayList<>()).getClass(),
            Collections.unmodifiableList(new ArrayList<>()).getClass(),
            Collections.unmodifiableList(new LinkedList<>()).getClass(),
            Collections.unmodifiableSet(new HashSet<>()).getClass(),
            Collections.unmodifiableMap(new HashMap<>()).getClass()));

    private final WeakIdentityMap<Object, AtomicReference<DeclaredType>> types = new WeakIdentityMap<>();

    // These flags skip the look-up in the table while it has no entry of the kind, as with most hosts.
    private volatile boolean hasAny;
    private volatile boolean hasNested;
    private volatile boolean hasViews;

    private static DeclaredTypes of(Runner runner) {
        return runner.service(DeclaredTypes.class, DeclaredTypes::new);
    }

    /** Remembers that Java has given an object as being of a type. */
    public static void note(Runner runner, @Nullable Object value, @Nullable DeclaredType type) {
        if (value != null && type != null && (type.isNested || (type.restrictsStores && !isReadOnly(value)))) {
            of(runner).add(value, type);
        }
    }

    private static boolean isReadOnly(Object value) {
        return READ_ONLY.contains(value.getClass());
    }

    private void add(Object value, DeclaredType type) {
        AtomicReference<DeclaredType> known = types.get(value);
        if (known != null && requireNonNull(known.get()).implies(type)) {
            return;
        }
        hasAny = true;
        if (value instanceof ScriptView) {
            hasViews = true;
        }
        if (type.isNested) {
            hasNested = true;
        }
        (known != null ? known : types.putIfAbsent(value, new AtomicReference<>(type))).set(type);
    }

    /** The type of an object, from where it came or from its class; null if neither gives any type arguments. */
    public static @Nullable DeclaredType of(Run run, Object value) {
        DeclaredTypes table = of(run.runner);
        return table.find(run, value, table.hasAny);
    }

    /** The type that Java has declared for one of the engine's own live views; null if it has not. */
    public static @Nullable DeclaredType ofView(Runner runner, ScriptView view) {
        DeclaredTypes table = of(runner);
        AtomicReference<DeclaredType> noted = table.hasViews ? table.types.get(view) : null;
        return noted == null ? null : noted.get();
    }

    /** As {@link #of(Run, Object)}, but null unless the type {@linkplain DeclaredType#isNested is nested}. */
    public static @Nullable DeclaredType nestedOf(Run run, Object value) {
        DeclaredTypes table = of(run.runner);
        DeclaredType type = table.find(run, value, table.hasNested);
        return type != null && type.isNested ? type : null;
    }

    private @Nullable DeclaredType find(Run run, Object value, boolean mayBeNoted) {
        Class<?> type = value.getClass();
        // Hardly any class of the JDK fixes its own type arguments, so skip the look-up for the JDK's classes.
        DeclaredType inherited = type.getClassLoader() == null ? null : HostTypes.of(run, value).containerType;
        if (!mayBeNoted || (inherited != null && type.getTypeParameters().length == 0)) {
            return inherited;
        }
        AtomicReference<DeclaredType> noted = types.get(value);
        return noted != null ? noted.get() : inherited;
    }

    /** Passes the declared element type of a container on to an element that a script has read. */
    public static void noteElement(Run run, Object container, @Nullable Object element) {
        DeclaredType type = isScalar(element) ? null : nestedOf(run, container);
        if (type != null) {
            note(run.runner, element, type.element());
        }
    }

    public static boolean isScalar(@Nullable Object value) {
        return value == null || value instanceof String || value instanceof Number || value instanceof Boolean;
    }
}
