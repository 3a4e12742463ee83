package dev.quinteto.core.host.guard;

import dev.quinteto.Quinteto;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.ScriptContainer;
import dev.quinteto.core.host.describe.Wording;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.settings.SettingsReader;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import org.jspecify.annotations.Nullable;

/** What no script can use, whatever its {@code HostAccess}. */
public final class HostAccessPolicy {
    private static final String SETTING = "quinteto.hostAccess";

    private static final Set<String> CLOSED_PACKAGES = Set.of(
            "java.lang.reflect",
            "java.lang.invoke",
            "java.lang.module",
            "java.lang.instrument",
            "sun.misc",
            "sun.reflect");

    /** By name, since some of these are in modules that may be absent. */
    private static final Set<String> CLOSED_CLASSES = Set.of(
            "java.beans.Statement",
            "java.lang.ClassLoader",
            "java.lang.ModuleLayer",
            "java.lang.ModuleLayer$Controller",
            "java.lang.Process",
            "java.lang.ProcessBuilder",
            "java.lang.ProcessHandle",
            "java.lang.ProcessHandle$Info",
            "java.lang.Runtime",
            "java.lang.SecurityManager",
            "java.lang.StackWalker",
            "java.lang.StackWalker$StackFrame",
            "java.lang.Thread",
            "java.lang.Thread$Builder",
            "java.lang.ThreadGroup",
            "java.security.ProtectionDomain",
            "java.util.ServiceLoader",
            "java.util.ServiceLoader$Provider");

    private static final Set<String> CLOSED_METHODS = Set.of("getClass", "wait", "notify", "notifyAll");

    // A script that could change settings, or make engines, could lift its own limits.
    private static final Set<String> OPEN_IN_ENGINES =
            Set.of("eval", "get", "put", "invokeFunction", "invokeMethod", "getFactory");
    private static final Set<String> OPEN_IN_BINDINGS =
            Set.of("get", "put", "remove", "containsKey", "size", "isEmpty");
    private static final Set<String> OPEN_IN_CONTEXTS = Set.of("getReader", "getAttribute", "getBindings", "getScopes");
    private static final Set<String> KEYED = Set.of("get", "put", "remove", "getAttribute");

    /**
     * The methods that do with elements what some language's own syntax does under any {@code HostAccess}, by the interface
     * that declares them. Heza and WardScript have no other way to reach an element.
     */
    private static final Map<Class<?>, Set<String>> ELEMENT_ACCESS = Map.of(
            Iterable.class, Set.of("iterator"),
            Iterator.class, Set.of("hasNext", "next"),
            Collection.class, Set.of("contains", "size", "isEmpty"),
            List.class, Set.of("get", "set", "add", "remove", "indexOf", "lastIndexOf"),
            Map.class,
                    Set.of(
                            "get",
                            "getOrDefault",
                            "put",
                            "containsKey",
                            "containsValue",
                            "keySet",
                            "values",
                            "entrySet"),
            Map.Entry.class, Set.of("getKey", "getValue"));

    /**
     * None of these methods makes an object, such as an array or a stream, that could keep values without counting as
     * retained.
     */
    private static final Set<String> OPEN_IN_SCRIPT_CONTAINERS = Set.of(
            ("size isEmpty clear contains containsAll add addAll remove removeAll retainAll removeIf get set indexOf lastIndexOf"
                            + " put putAll putIfAbsent getOrDefault containsKey containsValue merge compute computeIfAbsent computeIfPresent"
                            + " keySet values entrySet getKey getValue setValue iterator hasNext next forEach toString equals hashCode")
                    .split(" ", -1));

    private HostAccessPolicy() {}

    public static boolean isOpenInScriptContainers(String method) {
        return OPEN_IN_SCRIPT_CONTAINERS.contains(method);
    }

    public static boolean isElementAccess(Class<?> declaring, String method) {
        return ELEMENT_ACCESS.getOrDefault(declaring, Set.of()).contains(method);
    }

    /**
     * Tells whether all members of a class are closed. {@code Class} and {@code Module} are closed because they
     * implement interfaces of {@code java.lang.reflect}.
     */
    public static boolean isClosed(List<Class<?>> supertypes) {
        for (Class<?> type : supertypes) {
            if ((CLOSED_PACKAGES.contains(type.getPackageName()) && type != Proxy.class)
                    || CLOSED_CLASSES.contains(type.getName())
                    || type == ScriptEngineManager.class
                    || type == Quinteto.Builder.class) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the members of a name are closed on a class. */
    public static boolean isClosed(Class<?> type, String member) {
        if (ScriptEngine.class.isAssignableFrom(type) || CompiledScript.class.isAssignableFrom(type)) {
            return !OPEN_IN_ENGINES.contains(member);
        } else if (Bindings.class.isAssignableFrom(type)) {
            return !OPEN_IN_BINDINGS.contains(member);
        } else if (ScriptContext.class.isAssignableFrom(type)) {
            return !OPEN_IN_CONTEXTS.contains(member);
        }
        return (ScriptEngineFactory.class.isAssignableFrom(type) && member.equals("getScriptEngine"))
                || ThreadGuards.isClosed(type, member);
    }

    public static boolean isClosedInObject(String method) {
        return CLOSED_METHODS.contains(method);
    }

    /** Tells whether a class is part of an engine, of which scripts see only what the JDK declares. */
    public static boolean isOurs(Class<?> type) {
        return ScriptView.class.isAssignableFrom(type)
                || ScriptContainer.class.isAssignableFrom(type)
                || (type.getName().startsWith("dev.quinteto.core.")
                        && type.getProtectionDomain() == HostAccessPolicy.class.getProtectionDomain());
    }

    public static boolean isOfJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    /** Makes a method that takes the name of a binding refuse the names of settings. */
    public static MethodHandle guarded(Class<?> type, String name, MethodHandle method)
            throws ReflectiveOperationException {
        boolean holdsSettings = ScriptEngine.class.isAssignableFrom(type)
                || Bindings.class.isAssignableFrom(type)
                || ScriptContext.class.isAssignableFrom(type);
        if (!holdsSettings || !KEYED.contains(name) || method.type().parameterCount() < 2) {
            return method;
        }
        Class<?> key = method.type().parameterType(1);
        MethodHandle guard = MethodHandles.lookup()
                .findStatic(HostAccessPolicy.class, "unlessSetting", MethodType.methodType(Object.class, Object.class));
        return MethodHandles.filterArguments(method, 1, guard.asType(MethodType.methodType(key, key)));
    }

    public static @Nullable Object unlessSetting(@Nullable Object key) {
        if (key instanceof CharSequence name && SettingsReader.isKey(name.toString())) {
            throw new ScriptError("{0} is a setting, which only the host can read or change", Messages.quote(name));
        }
        return key;
    }

    public static ScriptError closed(Class<?> type, String member) {
        return new ScriptError(
                "scripts cannot use {0} of {1}, whatever {2} is set to",
                Messages.quote(member), Wording.nameOf(type), SETTING);
    }

    public static ScriptError notExported(Class<?> type, String member) {
        return new ScriptError(
                "scripts cannot use {0} of {1}: the host would have to mark it @Export, or set {2} to HostAccess.PUBLIC",
                Messages.quote(member), Wording.nameOf(type), SETTING);
    }
}
