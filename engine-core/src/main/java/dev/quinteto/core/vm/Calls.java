package dev.quinteto.core.vm;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.vm.interpreter.CompiledCode;
import dev.quinteto.core.vm.interpreter.Interpreter;
import dev.quinteto.core.vm.interpreter.Tiering;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** What a call means, for both back ends: within a language, across languages, and of values that are no closures. */
public final class Calls {
    private Calls() {}

    /** Tells whether a dynamic call can hand a closure its arguments as they are. */
    public static boolean isPlain(Closure closure, Language caller, int count) {
        return closure.code.plainArity == count && closure.language == caller;
    }

    /** Starts a dynamic call. Gives the result if no script code must run, and otherwise a {@link Trampoline}. */
    public static Object prepare(Run run, Language caller, Object callee, Object[] arguments) {
        if (callee instanceof Closure closure) {
            if (closure.language != caller || closure.code.signature != null) {
                return across(run, caller, closure, arguments);
            }
            boolean exact = closure.code.plainArity == arguments.length;
            return new Trampoline(closure, exact ? arguments : caller.bind(run, closure, arguments));
        }
        if (callee instanceof BuiltInHandle handle) {
            return callBuiltIn(run, caller, handle, arguments);
        }
        return caller.call(run, callee, arguments);
    }

    /** Makes a dynamic call on the Java stack. */
    public static Object call(Run run, Language caller, Object callee, Object[] arguments, int callerDepth) {
        if (callee instanceof Closure closure && isPlain(closure, caller, arguments.length)) {
            return enter(run, closure, arguments, callerDepth + 1);
        }
        run.depth(callerDepth);
        Object outcome = prepare(run, caller, callee, arguments);
        if (!(outcome instanceof Trampoline trampoline)) {
            return outcome;
        }
        Object result = enter(run, trampoline.closure, trampoline.arguments, callerDepth + 1);
        return trampoline.finish(run, result);
    }

    /**
     * Runs a closure until it returns or its task pauses, as bytecode if it is hot. Primitive arguments and results are
     * boxed.
     */
    public static Object enter(Run run, Closure closure, Object[] arguments, int depth) {
        CompiledCode compiled = Tiering.onCall(run, closure, depth);
        return compiled == null
                ? Interpreter.call(run, closure, arguments, depth)
                : compiled.call(run, closure, depth, arguments);
    }

    /** Values cross between languages in their Java form, under the same limits and on the same stack. */
    private static Trampoline across(Run run, Language caller, Closure callee, Object[] arguments) {
        run.share(callee);
        try {
            return new Trampoline(
                    callee,
                    callee.argumentsFromJava(run, toJava(run, caller, arguments)),
                    (later, result) -> caller.fromJava(later, callee.resultToJava(later, result)));
        } catch (ScriptError error) {
            throw error.from(callee.language);
        }
    }

    private static Object callBuiltIn(Run run, Language caller, BuiltInHandle handle, Object[] arguments) {
        Language owner = handle.language;
        try {
            Object[] values = fromJava(run, owner, toJava(run, caller, arguments));
            return caller.fromJava(run, owner.toJava(run, run.call(owner, handle.builtIn, values)));
        } catch (ScriptError error) {
            throw error.from(owner);
        }
    }

    private static @Nullable Object[] toJava(Run run, Language language, Object[] values) {
        @Nullable Object[] converted = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            converted[i] = language.toJava(run, values[i]);
        }
        return converted;
    }

    public static Object[] fromJava(Run run, Language language, @Nullable Object[] values) {
        Object[] converted = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            converted[i] = language.fromJava(run, values[i]);
        }
        return converted;
    }
}
