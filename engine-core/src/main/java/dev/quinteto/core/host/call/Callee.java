package dev.quinteto.core.host.call;

import dev.quinteto.ScriptTask;
import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.host.container.ContainerMethod;
import dev.quinteto.core.host.container.ElementLookup;
import dev.quinteto.core.host.convert.Converter;
import dev.quinteto.core.host.convert.GenericSignature;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.guard.CallGuard;
import dev.quinteto.core.limits.ClockSampler;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One Java method, or the reading or writing of a field.
 *
 * @param name the member's name in messages
 * @param origin equal in two callees only if their handles are interchangeable. It is a {@code Method} or a
 *     {@code Field} only if the handle does nothing but use that member.
 * @param direct the method with its own types
 * @param handle takes the receiver and the arguments, and gives the result, all as {@code Object}
 */
public record Callee(
        String name,
        Object origin,
        List<Target> parameters,
        boolean varargs,
        MethodHandle direct,
        MethodHandle handle,

        @Nullable GenericSignature generics,
        @Nullable ContainerMethod containerMethod,
        @Nullable CallGuard guard,
        ClockSampler clockSampler) {
    /** Makes a callee with no generic types and no guard. A setter's result is dropped, even if it returns its object. */
    public static Callee of(
            String name,
            Object origin,
            MethodHandle method,
            List<Target> parameters,
            boolean varargs,
            boolean isSetter) {
        MethodHandle direct = isSetter ? MethodHandles.dropReturn(method.asFixedArity()) : method.asFixedArity();
        MethodHandle handle = direct.asType(direct.type().generic());
        return new Callee(name, origin, parameters, varargs, direct, handle, null, null, null, new ClockSampler());
    }

    public Callee with(@Nullable GenericSignature newGenerics, @Nullable ContainerMethod newContainerMethod) {
        return new Callee(
                name,
                origin,
                parameters,
                varargs,
                direct,
                handle,
                newGenerics,
                newContainerMethod,
                guard,
                clockSampler);
    }

    public Callee with(@Nullable CallGuard newGuard) {
        return new Callee(
                name, origin, parameters, varargs, direct, handle, generics, containerMethod, newGuard, clockSampler);
    }

    /** Tells whether the arguments may change after they have been converted to the parameters. */
    boolean adaptsArguments() {
        return containerMethod != null
                || guard != null
                || (generics != null && !generics.parameterUses().isEmpty());
    }

    boolean accepts(int count) {
        return varargs ? count >= parameters.size() - 1 : count == parameters.size();
    }

    /** Calls the method with a fitting Java value for each parameter. The call may change the array. */
    public Object call(Run run, Language language, Object receiver, @Nullable Object[] arguments) {
        if (generics != null) {
            generics.adapt(run, language, this, receiver, arguments);
        }
        run.step();
        Object result;
        try {
            result = guard == null
                    ? invokeAdapted(run, language, receiver, arguments)
                    : guard.call(
                            run, receiver, arguments, (target, values) -> invokeAdapted(run, language, target, values));
        } catch (Throwable thrown) {
            throw Failures.ofHost(run, name, thrown);
        }
        if (generics != null) {
            generics.noteResult(run, receiver, result);
        }
        return finish(run, language, clockSampler, result);
    }

    private @Nullable Object invokeAdapted(Run run, Language language, Object receiver, @Nullable Object[] arguments)
            throws Throwable {
        return containerMethod == null
                ? invoke(receiver, arguments)
                : invokeOnContainer(run, language, containerMethod, receiver, arguments);
    }

    private @Nullable Object invokeOnContainer(
            Run run, Language language, ContainerMethod method, Object container, @Nullable Object[] arguments)
            throws Throwable {
        Object found = method.isGet() ? HostElements.quickGet(run, (Map<?, ?>) container, arguments[0]) : null;
        if (found != null) {
            return found;
        }
        method.adapt(run, language, container, arguments, parameters);
        try {
            return invoke(container, arguments);
        } catch (RuntimeException thrown) {
            Object result = method.resultIfRefused(container, arguments, thrown);
            if (result == ElementLookup.ABSENT) {
                throw thrown;
            }
            return result;
        }
    }

    /** Calls a getter on the engine's own account. The script has not asked for the call, so an exception gives null. */
    public @Nullable Object peek(Run run, Object receiver) {
        run.step();
        try {
            return (Object) handle.invokeExact(receiver);
        } catch (Exception notSetYet) {
            return null;
        } catch (Throwable thrown) {
            throw Failures.ofHost(run, name, thrown);
        }
    }

    private @Nullable Object invoke(Object receiver, @Nullable Object[] arguments) throws Throwable {
        return switch (arguments.length) {
            case 0 -> (Object) handle.invokeExact(receiver);
            case 1 -> (Object) handle.invokeExact(receiver, arguments[0]);
            case 2 -> (Object) handle.invokeExact(receiver, arguments[0], arguments[1]);
            case 3 -> (Object) handle.invokeExact(receiver, arguments[0], arguments[1], arguments[2]);
            default -> {
                @Nullable Object[] all = new Object[arguments.length + 1];
                all[0] = receiver;
                System.arraycopy(arguments, 0, all, 1, arguments.length);
                yield handle.invokeWithArguments(all);
            }
        };
    }

    /** Ends a call of Java: looks at the limits, pauses if asked to, and gives the result in the language's form. */
    public static Object finish(Run run, Language language, ClockSampler clockSampler, @Nullable Object result) {
        clockSampler.afterCall(run);
        return resultFor(run, language, result);
    }

    static Object resultFor(Run run, Language language, @Nullable Object result) {
        if (result == ScriptTask.PAUSE) {
            throw run.pause();
        }
        return Converter.fromJava(run, language, result);
    }
}
