package dev.quinteto.core.host;

import dev.quinteto.ScriptTask;
import dev.quinteto.core.limits.ClockSampler;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One Java method, or the reading or writing of a field.
 *
 * @param origin equal in two callees only if the handle of one will do for the other
 * @param direct the method with its own types
 * @param handle takes the receiver and the arguments, and gives the result, all as {@code Object}
 */
record Callee(
        Object origin,
        List<Target> parameters,
        boolean varargs,
        MethodHandle direct,
        MethodHandle handle,

        ClockSampler clockSampler) {
    /** @param isSetter whether the result is dropped, as that of a setter that returns its object */
    static Callee of(Object origin, MethodHandle method, List<Target> parameters, boolean varargs, boolean isSetter) {
        MethodHandle direct = isSetter ? MethodHandles.dropReturn(method.asFixedArity()) : method.asFixedArity();
        return new Callee(
                origin, parameters, varargs, direct, direct.asType(direct.type().generic()), new ClockSampler());
    }

    boolean accepts(int count) {
        return varargs ? count >= parameters.size() - 1 : count == parameters.size();
    }

    /** Calls with Java values that fit, one for each parameter. */
    Object call(Run run, Language language, Object receiver, @Nullable Object[] arguments) {
        run.step();
        Object result;
        try {
            result = invoke(receiver, arguments);
        } catch (Throwable thrown) {
            throw Failures.of(run, thrown);
        }
        return finish(run, language, clockSampler, result);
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
    static Object finish(Run run, Language language, ClockSampler clockSampler, @Nullable Object result) {
        clockSampler.afterCall(run);
        if (result == ScriptTask.PAUSE) {
            throw run.pause();
        }
        return Converter.fromJava(run, language, result);
    }
}
