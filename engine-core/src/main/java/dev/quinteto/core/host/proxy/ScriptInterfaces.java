package dev.quinteto.core.host.proxy;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoException;
import dev.quinteto.UncheckedScriptException;
import dev.quinteto.core.host.convert.Converter;
import dev.quinteto.core.host.convert.DeclaredType;
import dev.quinteto.core.host.convert.DeclaredTypes;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.reflect.Declarations;
import dev.quinteto.core.host.reflect.FunctionalInterfaces;
import dev.quinteto.core.host.reflect.PublicMembers;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Invocation;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.Namespace;
import java.lang.invoke.MethodHandles;
import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/** Implements Java interfaces by script functions: for a callback, and for {@code getInterface}. */
public final class ScriptInterfaces {
    private ScriptInterfaces() {}

    /** Finds the function for a method of an interface. */
    @FunctionalInterface
    public interface Finder {
        @Nullable
        ScriptMethod find(String name, int argumentCount);
    }

    /** What a method of the interface does. */
    private interface Body {
        @Nullable
        Object call(@Nullable Object[] arguments) throws QuintetoException;
    }

    /**
     * Implements an interface; null if an abstract method has no function. Each call takes the latest definition of its
     * function, or the original definition if the name is gone.
     *
     * @param creationScope the Bindings in which the finder looks
     */
    public static <T> @Nullable T implement(Class<T> type, Finder finder, Namespace creationScope) {
        Map<Method, Body> bodies = new HashMap<>();
        for (Method method : type.getMethods()) {
            // A bridge is a default method that only forwards to the real method.
            if (Modifier.isStatic(method.getModifiers())
                    || method.isBridge()
                    || FunctionalInterfaces.isOfObject(method)) {
                continue;
            }
            ScriptMethod found = finder.find(method.getName(), method.getParameterCount());
            if (found != null) {
                Result result = new Result(
                        method.getName(), Target.of(type).resolve(PublicMembers.resultOf(method)), creationScope);
                List<@Nullable DeclaredType> parameters = declaredTypesOf(Target.of(type), method);
                bodies.put(method, arguments -> {
                    note(found.function().environment.runner, arguments, parameters);
                    ScriptMethod latest = finder.find(method.getName(), arguments.length);
                    return result.of(latest != null ? latest : found, arguments);
                });
            } else if (!method.isDefault()) {
                return null;
            }
        }
        return type.cast(proxy(type, new Handler(type, null, bodies, null)));
    }

    /** Gives null unless the target is a functional interface whose arguments the function takes. */
    public static @Nullable Object ofFunction(Run run, Language language, Object function, Target target) {
        Method method = FunctionalInterfaces.methodOf(target.raw());
        if (method == null) {
            return null;
        }
        Target resultType = target.resolve(PublicMembers.resultOf(method));
        Runner runner = run.runner;
        Namespace creationScope = run.callbackScope();
        Bindings creationBindings = creationScope.foreignBindings();
        Body body;
        if (function instanceof Closure closure) {
            Result result = new Result(closure.name(), resultType, creationScope);
            Bindings foreign = closure.environment.namespace.foreignBindings();
            List<@Nullable DeclaredType> parameters = declaredTypesOf(target, method);
            body = arguments -> {
                note(runner, arguments, parameters);
                try {
                    return result.of(new ScriptMethod(closure, null), arguments);
                } finally {
                    Reference.reachabilityFence(foreign);
                    Reference.reachabilityFence(creationBindings);
                }
            };
        } else {
            body = arguments -> {
                try {
                    return runner.execute(new FunctionCall(language, function, arguments, resultType, creationScope));
                } finally {
                    Reference.reachabilityFence(creationBindings);
                }
            };
        }
        if (target.raw() == HostFunction.class) {
            return (HostFunction) arguments -> body.call(Invocation.orNone(arguments));
        }
        boolean fits = !(function instanceof Closure closure) || closure.accepts(method.getParameterCount());
        return fits ? proxy(target.raw(), new Handler(target.raw(), function, Map.of(), body)) : null;
    }

    /** The function that a callback was made from; null for any other object. */
    public static @Nullable Object functionOf(@Nullable Object callback) {
        return callback instanceof Proxy
                        && Proxy.isProxyClass(callback.getClass())
                        && Proxy.getInvocationHandler(callback) instanceof Handler handler
                ? handler.function
                : null;
    }

    /** The generic types of a method's parameters, up to the last that matters. */
    private static List<@Nullable DeclaredType> declaredTypesOf(Target owner, Method method) {
        List<@Nullable DeclaredType> types = new ArrayList<>();
        int count = 0;
        for (Target parameter : owner.parametersOf(method)) {
            DeclaredType type = DeclaredType.ifItMatters(parameter);
            types.add(type);
            count = type != null ? types.size() : count;
        }
        return types.subList(0, count);
    }

    private static void note(Runner runner, @Nullable Object[] arguments, List<@Nullable DeclaredType> types) {
        for (int i = 0; i < types.size(); i++) {
            DeclaredTypes.note(runner, arguments[i], types.get(i));
        }
    }

    /** Calls a function, and converts its result while the run lasts, so that a misfit is the script's error. */
    private static final class Result {
        private final Message wrongResult;
        private final Target type;
        private final Namespace creationScope;

        Result(String functionName, Target type, Namespace creationScope) {
            this.creationScope = creationScope;
            this.wrongResult = Message.of("{0} must return {1}, but got {2}", Messages.quote(functionName));
            this.type = type;
        }

        @Nullable
        Object of(ScriptMethod method, @Nullable Object[] arguments) throws QuintetoException {
            Closure function = method.function();
            return function.callThen(
                    (run, result) -> convert(run, function, result), creationScope, method.arguments(arguments));
        }

        private @Nullable Object convert(Run run, Closure function, Object result) {
            if (FunctionalInterfaces.isVoid(type.raw())) {
                return FunctionalInterfaces.voidResult(type.raw());
            }
            Object value = function.code.signature == null ? result : null;
            return Converter.require(
                    run, function.language, value, function.resultToJava(run, result), type, wrongResult);
        }
    }

    private static Object proxy(Class<?> type, Handler handler) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    }

    private static final class Handler implements InvocationHandler {
        private final Class<?> type;
        private final @Nullable Object function;
        private final Map<Method, Body> bodies;
        private final @Nullable Body ofAbstractMethod;

        Handler(Class<?> type, @Nullable Object function, Map<Method, Body> bodies, @Nullable Body ofAbstractMethod) {
            this.type = type;
            this.function = function;
            this.bodies = bodies;
            this.ofAbstractMethod = ofAbstractMethod;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
                throws Throwable {
            @Nullable Object[] arguments = Invocation.orNone(given);
            if (method.getDeclaringClass() == Object.class) {
                return ofObject(proxy, method.getName(), arguments);
            }
            Body body = ofAbstractMethod != null && !method.isDefault() ? ofAbstractMethod : bodies.get(method);
            if (body == null) {
                return callDefault(proxy, method, arguments);
            }
            try {
                Object result = body.call(arguments);
                Class<?> resultType = method.getReturnType();
                // A function that ends its program has no result.
                return result == null && resultType.isPrimitive() && resultType != void.class
                        ? Array.get(Array.newInstance(resultType, 1), 0)
                        : result;
            } catch (QuintetoException failure) {
                for (Class<?> declared : method.getExceptionTypes()) {
                    if (declared.isInstance(failure)) {
                        throw failure;
                    }
                }
                throw new UncheckedScriptException(failure);
            }
        }

        /** Callbacks of one function are equal, so that a script can remove a listener that it has added. */
        private Object ofObject(Object proxy, String name, @Nullable Object[] arguments) {
            return switch (name) {
                case "equals" -> proxy == arguments[0] || isSameCallback(arguments[0]);
                case "hashCode" -> (function != null ? function : this).hashCode();
                default -> function != null ? function.toString() : "<script's " + type.getSimpleName() + ">";
            };
        }

        private boolean isSameCallback(@Nullable Object other) {
            return function != null
                    && other instanceof Proxy
                    && Proxy.getInvocationHandler(other) instanceof Handler handler
                    && handler.type == type
                    && function.equals(handler.function);
        }

        private static @Nullable Object callDefault(Object proxy, Method method, @Nullable Object[] arguments)
                throws Throwable {
            Class<?> owner = method.getDeclaringClass();
            if (Declarations.isOpenToAll(owner)) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            Handler.class.getModule().addReads(owner.getModule());
            return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                    .unreflectSpecial(method, owner)
                    .asFixedArity()
                    .bindTo(proxy)
                    .invokeWithArguments(arguments);
        }
    }
}
