package dev.quinteto.core.vm;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.jit.CompilationUnit;
import dev.quinteto.core.vm.interpreter.Interpreter;
import dev.quinteto.core.vm.interpreter.Tiering;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** What a call means, for both back ends: within a language, across languages, and of what is no closure. */
public final class Calls {
    private Calls() {}

    /** Tells whether a dynamic call can hand a closure its arguments as they are. */
    public static boolean isPlain(Closure closure, Language caller, int count) {
        return closure.code.plainArity == count && closure.language == caller;
    }

    /** Does as much of a dynamic call as takes no script code: gives its result, or a {@link Trampoline}. */
    public static Object prepare(Run run, Language caller, Object callee, Object[] arguments) {
        if (callee instanceof Closure closure) {
            if (closure.language != caller || closure.code.signature != null) {
                return across(run, caller, closure, arguments);
            }
            boolean exact = closure.code.plainArity == arguments.length;
            return new Trampoline(closure, exact ? arguments : caller.bind(run, closure, arguments));
        }
        if (callee instanceof BuiltInHandle handle) {
            Language owner = handle.language;
            Object[] values = fromJava(run, owner, toJava(run, caller, arguments));
            return caller.fromJava(run, owner.toJava(run, run.call(owner, handle.builtIn, values)));
        }
        return caller.call(run, callee, arguments);
    }

    /** Makes a dynamic call on the Java stack. */
    public static Object call(Run run, Language caller, Object callee, Object[] arguments, int callerDepth) {
        if (callee instanceof Closure closure && isPlain(closure, caller, arguments.length)) {
            return enter(run, closure, arguments, callerDepth + 1);
        }
        run.depth = callerDepth;
        Object outcome = prepare(run, caller, callee, arguments);
        if (!(outcome instanceof Trampoline redirect)) {
            return outcome;
        }
        Object result = enter(run, redirect.closure, redirect.arguments, callerDepth + 1);
        return redirect.filter == null ? result : requireNonNull(redirect.filter.apply(run, result));
    }

    /** Runs a closure to its end, as bytecode if it is hot. Primitive arguments and results are boxed. */
    public static Object enter(Run run, Closure closure, Object[] arguments, int depth) {
        CompilationUnit unit = Tiering.unitForCall(run, closure, depth);
        return unit == null
                ? Interpreter.call(run, closure, arguments, depth)
                : unit.call(run, closure, depth, arguments);
    }

    /** Values cross between languages in their Java form, under the same limits and on the same stack. */
    private static Trampoline across(Run run, Language caller, Closure callee, Object[] arguments) {
        run.share(callee);
        return new Trampoline(
                callee,
                callee.argumentsFromJava(run, toJava(run, caller, arguments)),
                (later, result) -> caller.fromJava(later, callee.resultToJava(later, result)));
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
