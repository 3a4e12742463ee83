package dev.quinteto.core.host;

import dev.quinteto.HostFunction;
import dev.quinteto.ScriptFunction;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.call.Callee;
import dev.quinteto.core.host.call.ErasedLambdas;
import dev.quinteto.core.host.call.Overloads;
import dev.quinteto.core.host.describe.Wording;
import dev.quinteto.core.host.reflect.HostType;
import dev.quinteto.core.host.reflect.HostTypes;
import dev.quinteto.core.limits.ClockSampler;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Failures;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Calls of Java functions: a {@link HostFunction}, a {@link ScriptFunction}, an exported method, a lambda, or another
 * object of one functional interface. A language emits an ordinary {@code code.call}, and ends its {@code Language.call}
 * with {@code HostFunctions.call(run, this, callee, arguments)}. A function is a host object too, with members.
 */
public final class HostFunctions {
    private HostFunctions() {}

    /** Tells whether a Java value can be called. It takes one look-up by class. */
    public static boolean isFunction(Meter meter, @Nullable Object java) {
        if (takesAnyArguments(java)) {
            return true;
        }
        return java != null
                && !(java instanceof Number || java instanceof String || java instanceof Boolean)
                && HostTypes.of(meter, java).functionMethod != null;
    }

    public static boolean takesAnyArguments(@Nullable Object java) {
        return java instanceof HostFunction || java instanceof ScriptFunction;
    }

    /**
     * Calls a function, for a step, or fails if the callee is no function. Callee and arguments are in the language's
     * form.
     */
    public static Object call(Run run, Language language, Object callee, Object[] arguments) {
        Object java = language.toJava(run, callee);

        if (java instanceof ExportedFunction exported) {
            return exported.methods.call(run, language, exported.owner, arguments);
        }
        if (java instanceof ScriptFunction && java instanceof ScriptView) {
            return run.call(language, java, arguments);
        }
        if (java == null) {
            throw notCallable(null);
        }
        HostType type = HostTypes.of(run, java);
        if (takesAnyArguments(java)) {
            return callWithAll(run, language, java, type.clockSampler, arguments);
        }
        Overloads function = type.function();
        if (function.isEmpty()) {
            throw notCallable(java);
        }
        try {
            return function.call(run, language, java, arguments);
        } catch (ScriptError failure) {
            return ErasedLambdas.retry(run, language, java, arguments, failure);
        }
    }

    private static ScriptError notCallable(@Nullable Object java) {
        return new ScriptError("expected a function to call, but got {0}", Wording.value(java));
    }

    public static Object callWithAll(
            Run run, Language language, Object function, ClockSampler clockSampler, Object[] values) {
        @Nullable Object[] arguments = toJava(run, language, values);
        run.step();
        Object result;
        try {
            result = function instanceof HostFunction host
                    ? host.call(arguments)
                    : ((ScriptFunction) function).call(arguments);
        } catch (Exception | LinkageError thrown) {
            throw Failures.ofHost(run, "call", thrown);
        }
        return Callee.finish(run, language, clockSampler, result);
    }

    public static @Nullable Object[] toJava(Run run, Language language, Object[] values) {
        @Nullable Object[] java = new Object[values.length];
        for (int i = 0; i < java.length; i++) {
            java[i] = language.toJava(run, values[i]);
            if (java[i] instanceof Closure closure) {
                run.share(closure);
            }
        }
        return java;
    }

    /** The class whose code a Java function runs. */
    public static Class<?> definingClass(Object function) {
        return (function instanceof ExportedFunction exported ? exported.owner : function).getClass();
    }
}
