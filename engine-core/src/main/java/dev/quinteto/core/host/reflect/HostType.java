package dev.quinteto.core.host.reflect;

import dev.quinteto.HostAccess;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.call.Callee;
import dev.quinteto.core.host.call.ErasedLambdas;
import dev.quinteto.core.host.call.InlineCacheEntry;
import dev.quinteto.core.host.call.Overloads;
import dev.quinteto.core.host.convert.DeclaredType;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.describe.Wording;
import dev.quinteto.core.host.guard.HostAccessPolicy;
import dev.quinteto.core.limits.ClockSampler;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.syntax.Idiom;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What scripts can do with the objects of one class. Each part is looked up when it is first needed. */
public final class HostType {

    public final Class<?> type;
    public final boolean isClosed;

    /** The method by which its objects are functions, if they are. */
    public final @Nullable Method functionMethod;

    /** Its type as a container, if the class itself gives the type arguments, as {@code extends ArrayList<Integer>} does. */
    public final @Nullable DeclaredType containerType;

    /** Whether the body of this lambda has been seen to throw a {@code ClassCastException}. */
    public volatile boolean bodyFailsCasts;

    /** For calls that go through no {@link Callee}. */
    public final ClockSampler clockSampler = new ClockSampler();

    private final List<Class<?>> supertypes = new ArrayList<>();
    private final Map<String, Overloads> found = new ConcurrentHashMap<>();
    private volatile @Nullable Declarations declarations;
    private volatile @Nullable Overloads function;
    private volatile @Nullable Class<?> comparedType;
    private volatile @Nullable Boolean partlyUnknown;

    public HostType(Class<?> type) {
        this.type = type;
        for (Class<?> parent = type; parent != null; parent = parent.getSuperclass()) {
            supertypes.add(parent);
        }
        for (int i = 0; i < supertypes.size(); i++) {
            for (Class<?> parent : supertypes.get(i).getInterfaces()) {
                if (!supertypes.contains(parent)) {
                    supertypes.add(parent);
                }
            }
        }
        isClosed = HostAccessPolicy.isClosed(supertypes);
        functionMethod =
                isClosed || HostAccessPolicy.isOurs(type) ? null : FunctionalInterfaces.functionOf(type, supertypes);
        containerType = containerTypeOf(type);
    }

    private static @Nullable DeclaredType containerTypeOf(Class<?> type) {
        Class<?> kind = Map.class.isAssignableFrom(type) ? Map.class : Iterable.class;
        Target container = kind.isAssignableFrom(type) ? Target.of(type).as(kind) : null;
        return container == null ? null : DeclaredType.ifItMatters(container);
    }

    /** Tells whether the class's {@code compareTo} takes an object. */
    public boolean isComparableTo(Object other) {
        Class<?> known = comparedType;
        if (known == null) {
            Target comparable = Target.of(type).as(Comparable.class);
            Class<?> declared =
                    comparable == null ? void.class : comparable.argument(0).raw();
            known = declared == Object.class ? firstComparable() : declared;
            comparedType = known;
        }
        return known.isInstance(other);
    }

    /** A class that implements the raw {@code Comparable} says nothing more about what it takes. */
    private Class<?> firstComparable() {
        Class<?> first = type;
        while (first.getSuperclass() != null && Comparable.class.isAssignableFrom(first.getSuperclass())) {
            first = first.getSuperclass();
        }
        return first;
    }

    public Declarations declarations() {
        Declarations known = declarations;
        if (known == null) {
            known = new Declarations(type, supertypes);
            declarations = known;
        }
        return known;
    }

    /** The call of an object as a function; empty if it is none. */
    public Overloads function() {
        Overloads known = function;
        if (known == null) {
            known = function(callees(functionMethod == null ? List.of() : List.of(functionMethod), false));
            function = known;
        }
        return known;
    }

    public static Overloads function(List<Callee> callees) {
        return new Overloads(Message.of("the host's function"), callees);
    }

    /** Replaces {@link #function()} once {@link ErasedLambdas} has found the lambda's real parameter types. */
    public void learn(Overloads better) {
        function = better;
    }

    /**
     * What a name means for a use; empty if nothing.
     *
     * @param use as in an {@link InlineCacheEntry}
     */
    public Overloads find(String name, int use, HostAccess access) {
        String key = (use == InlineCacheEntry.READ ? "r" : use == InlineCacheEntry.WRITE ? "w" : "c")
                + access.ordinal()
                + name;
        Overloads known = found.get(key);
        if (known == null) {
            known = new Overloads(
                    Message.verbatim(Messages.quote(name)),
                    isClosed || name.isEmpty() ? List.of() : lookUpOrGuess(name, use, access));
            // A script can ask for any number of names that are not there.
            if (!known.isEmpty()) {
                found.put(key, known);
            }
        }
        return known;
    }

    private List<Callee> lookUpOrGuess(String name, int use, HostAccess access) {
        List<Callee> callees = lookUp(name, use, access);
        boolean guesses = callees.isEmpty() && access == HostAccess.PUBLIC && isPartlyUnknown();
        return guesses ? GuessedMembers.find(type, name, use) : callees;
    }

    private boolean isPartlyUnknown() {
        Boolean known = partlyUnknown;
        if (known == null) {
            known = supertypes.stream().anyMatch(PublicMembers::cannotBeListed);
            partlyUnknown = known;
        }
        return known;
    }

    private List<Callee> lookUp(String name, int use, HostAccess access) {
        if (use >= 0) {
            return callees(declarations().methods(name, access), false);
        }
        boolean writes = use == InlineCacheEntry.WRITE;
        List<Callee> accessors = firstAccessors(PropertyNames.usualAccessors(name, writes), access, writes);
        if (!accessors.isEmpty()) {
            return accessors;
        }
        Callee field = declarations().field(name, access, writes);
        if (field != null) {
            return List.of(field);
        }
        return firstAccessors(
                PropertyNames.otherAccessors(name, writes, declarations().methodNames(access)), access, writes);
    }

    private List<Callee> firstAccessors(List<String> names, HostAccess access, boolean writes) {
        for (String name : names) {
            List<Callee> accessors = accessors(name, access, writes);
            if (!accessors.isEmpty()) {
                return accessors;
            }
        }
        return List.of();
    }

    private List<Callee> accessors(String name, HostAccess access, boolean writes) {
        List<Method> fitting = new ArrayList<>();
        for (Method method : declarations().methods(name, access)) {
            int count = method.getParameterCount();
            if (writes ? count == 1 : count == 0 && method.getReturnType() != void.class) {
                fitting.add(method);
            }
        }
        return callees(fitting, writes);
    }

    private List<Callee> callees(List<Method> methods, boolean areSetters) {
        List<Callee> callees = new ArrayList<>();
        for (Method method : methods) {
            Callee callee = declarations().callee(method, areSetters);
            if (callee != null) {
                callees.add(callee);
            }
        }
        return callees;
    }

    /** Says why {@link #find} found nothing. */
    public ScriptError missing(Object receiver, String name, int use, HostAccess access) {
        boolean isObjects = HostAccessPolicy.isClosedInObject(name) || name.equalsIgnoreCase("class");
        boolean isEntry = use < 0 && receiver instanceof Map<?, ?>;
        if (isClosed || (!isEntry && (isObjects || HostAccessPolicy.isClosed(type, name)))) {
            return HostAccessPolicy.closed(type, name);
        }
        if (!find(name, use, HostAccess.PUBLIC).isEmpty()) {
            return HostAccessPolicy.notExported(type, name);
        }
        Message owner = Wording.value(receiver);
        if (use == InlineCacheEntry.WRITE
                && !find(name, InlineCacheEntry.READ, access).isEmpty()) {
            return new ScriptError("{0} of {1} is read-only", Messages.quote(name), owner);
        }
        if (use < 0 && !find(name, 0, access).isEmpty()) {
            return new ScriptError("{0} of {1} is a method, which can only be called", Messages.quote(name), owner);
        }
        if (!isEntry && isStatic(name, use)) {
            return new ScriptError(
                    "{0} of {1} is static, and static members are closed to scripts",
                    Messages.quote(name), Wording.nameOf(type));
        }
        if (isPartlyUnknown()) {
            return new ScriptError(
                    "cannot find {0} in {1}, which names an absent class and whose class file cannot be read",
                    Messages.quote(name), Wording.nameOf(type));
        }
        Message missing = Message.of(
                use >= 0 ? "{0} has no method {1}" : isEntry ? "{0} has no entry {1}" : "{0} has no property {1}",
                owner,
                Messages.quote(name));
        Set<String> names = use >= 0 ? declarations().methodNames(access) : propertyNames(access);
        String synonym = isEntry ? null : Idiom.synonymAmong(name, names);
        return new ScriptError(Spelling.suggest(missing, synonym != null ? synonym : Spelling.nearest(name, names)));
    }

    public Set<String> propertyNames(HostAccess access) {
        Set<String> names = new TreeSet<>(declarations().fieldNames(access));
        for (String method : declarations().methodNames(access)) {
            names.add(method);
            for (String prefix : PropertyNames.PREFIXES) {
                int start = prefix.length();
                if (method.length() > start && method.startsWith(prefix)) {
                    names.add(Character.toLowerCase(method.charAt(start)) + method.substring(start + 1));
                }
            }
        }
        return names;
    }

    private boolean isStatic(String name, int use) {
        boolean isStatic = declarations().isStatic(name);
        for (String accessor : use < 0 && !name.isEmpty()
                ? PropertyNames.usualAccessors(name, use == InlineCacheEntry.WRITE)
                : List.<String>of()) {
            isStatic |= declarations().isStatic(accessor);
        }
        return isStatic;
    }
}
