package dev.quinteto.core.host.reflect;

import static dev.quinteto.core.host.reflect.PublicMembers.ownerOf;

import dev.quinteto.Export;
import dev.quinteto.HostAccess;
import dev.quinteto.core.host.ScriptContainer;
import dev.quinteto.core.host.call.Callee;
import dev.quinteto.core.host.container.ContainerMethod;
import dev.quinteto.core.host.convert.GenericSignature;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.guard.CallGuard;
import dev.quinteto.core.host.guard.HostAccessPolicy;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The public instance members of a class, by the names that scripts use, and the method handles that reach them. */
public final class Declarations {
    private final Class<?> type;
    private final List<Class<?>> supertypes;
    private final Map<String, List<Method>> methods = new HashMap<>();
    private final Map<String, List<Method>> exportedMethods = new HashMap<>();
    private final Map<String, Field> fields = new HashMap<>();
    private final Map<String, Field> exportedFields = new HashMap<>();
    private final Set<String> exportedFunctions = new TreeSet<>();
    private final Set<String> staticNames = new HashSet<>();

    /** @param supertypes the class and all its supertypes, each class before its superclass and before interfaces */
    Declarations(Class<?> type, List<Class<?>> supertypes) {
        this.type = type;
        this.supertypes = supertypes;
        boolean isOurs = HostAccessPolicy.isOurs(type);
        for (Class<?> owner : supertypes) {
            // A generated class repeats its interfaces' methods without their generic types.
            boolean isGenerated = owner.isSynthetic() || Proxy.isProxyClass(owner);
            if (!isGenerated && (!isOurs || HostAccessPolicy.isOfJdk(owner))) {
                addMethods(owner);
            }
        }
        if (!isOurs) {
            for (Class<?> owner : supertypes) {
                for (Field field : PublicMembers.declaredFields(owner)) {
                    addField(field);
                }
            }
            addComponents();
        }
    }

    private void addComponents() {
        for (String component : PublicMembers.componentNames(type)) {
            for (Method method : methods.getOrDefault(component, List.of())) {
                if (method.getParameterCount() == 0) {
                    add(exportedMethods, component, method);
                }
            }
        }
    }

    private void addMethods(Class<?> owner) {
        for (Method method : PublicMembers.declaredMethods(owner)) {
            if (Modifier.isStatic(method.getModifiers())) {
                staticNames.add(method.getName());
            } else if (!method.isSynthetic()
                    && !(owner == Object.class && HostAccessPolicy.isClosedInObject(method.getName()))
                    && !HostAccessPolicy.isClosed(type, method.getName())) {
                addMethod(owner, method);
            }
        }
    }

    private void addMethod(Class<?> owner, Method method) {
        if (ScriptContainer.class.isAssignableFrom(type)) {
            if (HostAccessPolicy.isOpenInScriptContainers(method.getName())) {
                add(methods, method.getName(), method);
                add(exportedMethods, method.getName(), method);
            }
            return;
        }
        add(methods, method.getName(), method);
        Export export = HostAccessPolicy.isOfJdk(owner) ? null : method.getAnnotation(Export.class);
        if (export != null) {
            String name = export.value().isEmpty() ? method.getName() : export.value();
            add(methods, name, method);
            add(exportedMethods, name, method);
            exportedFunctions.add(name);
        } else if (HostAccessPolicy.isElementAccess(owner, method.getName())) {
            add(exportedMethods, method.getName(), method);
        }
    }

    private static void add(Map<String, List<Method>> index, String name, Method method) {
        List<Method> known = index.get(name);
        if (known == null) {
            known = new ArrayList<>(2);
            index.put(name, known);
        }
        known.add(method);
    }

    private void addField(Field field) {
        if (Modifier.isStatic(field.getModifiers())) {
            staticNames.add(field.getName());
        } else if (!HostAccessPolicy.isClosed(type, field.getName())) {
            // Subclasses come first, so a field wins over the fields that it hides.
            fields.putIfAbsent(field.getName(), field);
            Export export = field.getAnnotation(Export.class);
            if (export != null) {
                String name = export.value().isEmpty() ? field.getName() : export.value();
                fields.putIfAbsent(name, field);
                exportedFields.putIfAbsent(name, field);
            }
        }
    }

    Set<String> methodNames(HostAccess access) {
        return (access == HostAccess.PUBLIC ? methods : exportedMethods).keySet();
    }

    Set<String> fieldNames(HostAccess access) {
        return (access == HostAccess.PUBLIC ? fields : exportedFields).keySet();
    }

    boolean isStatic(String name) {
        return staticNames.contains(name);
    }

    public @Nullable Field fieldNamed(String name, HostAccess access) {
        return (access == HostAccess.PUBLIC ? fields : exportedFields).get(name);
    }

    /** The names of the methods that are marked {@link Export}. */
    public Set<String> exportedFunctions() {
        return exportedFunctions;
    }

    /** The methods of a name, without those that another of them overrides. */
    public List<Method> methods(String name, HostAccess access) {
        List<Method> distinct = new ArrayList<>();
        for (Method method : (access == HostAccess.PUBLIC ? methods : exportedMethods).getOrDefault(name, List.of())) {
            boolean overridden = false;
            for (Method known : distinct) {
                overridden |= isSame(known, method);
            }
            if (!overridden) {
                distinct.add(method);
            }
        }
        return distinct;
    }

    private boolean isSame(Method one, Method other) {
        if (!one.getName().equals(other.getName()) || one.getParameterCount() != other.getParameterCount()) {
            return false;
        }
        if (Arrays.equals(one.getParameterTypes(), other.getParameterTypes())) {
            return true;
        }
        List<Target> ones = Target.of(type).parametersOf(one);
        List<Target> others = Target.of(type).parametersOf(other);
        for (int i = 0; i < ones.size(); i++) {
            if (ones.get(i).raw() != others.get(i).raw()) {
                return false;
            }
        }
        return true;
    }

    /** Null if Java lets us call the method neither through a public type nor directly. */
    @Nullable
    Callee callee(Method method, boolean isSetter) {
        try {
            Method general = mostGeneral(method);
            MethodHandle open = general != null ? through(ownerOf(general), general) : handle(method);
            MethodHandle handle = HostAccessPolicy.guarded(type, method.getName(), open);
            if (KotlinInterop.isFunctionType(ownerOf(method)) || KotlinInterop.isUnit(method.getReturnType())) {
                handle = KotlinInterop.withoutUnit(handle);
            }
            Object origin = general != null && handle == open ? general : handle;
            ContainerMethod ofContainer = ContainerMethod.of(type, method);
            List<Target> declared = Target.of(type).parametersOf(method);
            List<Target> parameters = ofContainer == null ? declared : ContainerMethod.parametersFor(declared);
            return Callee.of(method.getName(), origin, handle, parameters, method.isVarArgs(), isSetter)
                    .with(GenericSignature.ofMethod(type, withOverridden(method)), ofContainer)
                    .with(CallGuard.of(type, method));
        } catch (ReflectiveOperationException closed) {
            return null;
        }
    }

    /** A method, and then its other declarations in the class and its supertypes. */
    public List<Method> withOverridden(Method method) {
        List<Method> all = new ArrayList<>(List.of(method));
        for (Method declared : methods.getOrDefault(method.getName(), List.of())) {
            if (!declared.equals(method) && isSame(declared, method)) {
                all.add(declared);
            }
        }
        return all;
    }

    /** The first public declaration of a method, through which one handle serves all the classes that have it. */
    private @Nullable Method mostGeneral(Method method) {
        Method general = null;
        for (Method declared : methods.getOrDefault(method.getName(), List.of())) {
            if (isOpenToAll(ownerOf(declared))
                    && declared.getName().equals(method.getName())
                    && declared.getReturnType() == method.getReturnType()
                    && Arrays.equals(declared.getParameterTypes(), method.getParameterTypes())) {
                general = declared;
            }
        }
        return general;
    }

    private MethodHandle handle(Method method) throws ReflectiveOperationException {
        for (Method declared : methods.getOrDefault(method.getName(), List.of())) {
            for (Class<?> owner : isSame(declared, method) ? supertypes : List.<Class<?>>of()) {
                if (isOpenToAll(owner) && ownerOf(declared).isAssignableFrom(owner)) {
                    return through(owner, declared);
                }
            }
        }
        if (ownerOf(method) != method.getDeclaringClass()) {
            return lookupIn(ownerOf(method)).findVirtual(ownerOf(method), method.getName(), typeOf(method));
        }
        method.trySetAccessible();
        return MethodHandles.publicLookup().unreflect(method);
    }

    private static MethodHandle through(Class<?> owner, Method method) throws ReflectiveOperationException {
        return MethodHandles.publicLookup().findVirtual(owner, method.getName(), typeOf(method));
    }

    private static MethodType typeOf(Method method) {
        return MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    }

    /** For a member that was found on a {@link StandIn}, and so must be looked up again by its name. */
    private static MethodHandles.Lookup lookupIn(Class<?> owner) throws IllegalAccessException {
        if (isOpenToAll(owner)) {
            return MethodHandles.publicLookup();
        }
        Declarations.class.getModule().addReads(owner.getModule());
        return MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
    }

    public static boolean isOpenToAll(Class<?> type) {
        return Modifier.isPublic(type.getModifiers()) && type.getModule().isExported(type.getPackageName());
    }

    /** The reading or writing of a field; null if there is none, or if it is final and is to be written. */
    @Nullable
    Callee field(String name, HostAccess access, boolean writes) {
        Field field = fieldNamed(name, access);
        if (field == null || (writes && Modifier.isFinal(field.getModifiers()))) {
            return null;
        }
        try {
            List<Target> parameters =
                    writes ? List.of(Target.of(type).resolve(PublicMembers.typeOf(field))) : List.of();
            return Callee.of(field.getName(), field, handle(field, writes), parameters, false, writes)
                    .with(GenericSignature.ofField(type, field, writes), null);
        } catch (ReflectiveOperationException closed) {
            return null;
        }
    }

    private static MethodHandle handle(Field field, boolean writes) throws ReflectiveOperationException {
        Class<?> owner = ownerOf(field);
        if (owner != field.getDeclaringClass()) {
            return writes
                    ? lookupIn(owner).findSetter(owner, field.getName(), field.getType())
                    : lookupIn(owner).findGetter(owner, field.getName(), field.getType());
        }
        field.trySetAccessible();
        return writes
                ? MethodHandles.publicLookup().unreflectSetter(field)
                : MethodHandles.publicLookup().unreflectGetter(field);
    }
}
