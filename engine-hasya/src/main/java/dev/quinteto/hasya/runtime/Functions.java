package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.Trampoline;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import org.jspecify.annotations.Nullable;

/** Calls that are not plain calls of a closure. */
public final class Functions {
    /** A callee, in a call whose last arguments have names. */
    private static final class WithNames implements Measurable {
        final Object callee;
        final String[] names;

        WithNames(Object callee, String[] names) {
            this.callee = callee;
            this.names = names;
        }

        @Override
        public void measure(Footprint footprint) {
            footprint.add(callee);
        }
    }

    private Functions() {}

    @Op
    public static Object withNames(Object callee, String[] names) {
        return new WithNames(callee, names);
    }

    /** The value of a variable that is named like a built-in, if it is to be called instead; otherwise null. */
    @Op
    public static @Nullable Object override(Meter meter, @Nullable Object value) {
        return value != null && isFunction(meter, value) ? value : null;
    }

    @Op(effect = Effect.NONE)
    public static @Nullable Object overrideIn(Run run, Cell cell) {
        Object value = cell.isKnownUnbound(run) ? null : Globals.findReference(run, cell);
        return value == null ? null : override(run, value);
    }

    public static Object call(Run run, Language language, Object callee, Object[] arguments) {
        if (callee instanceof WithNames named) {
            return callWithNames(run, named, arguments);
        }
        if (callee instanceof BuiltIn builtIn) {
            return BuiltIns.invoke(run, language, builtIn, arguments);
        }
        if (!Values.isHostObject(callee)) {
            throw notAFunction(callee);
        }
        return HostFunctions.call(run, language, callee, arguments);
    }

    private static Trampoline callWithNames(Meter meter, WithNames call, Object[] arguments) {
        if (call.callee instanceof Closure closure && closure.code.details instanceof Parameters parameters) {
            return new Trampoline(closure, parameters.bind(meter, closure, arguments, call.names));
        }
        if (!isFunction(meter, call.callee)) {
            throw notAFunction(call.callee);
        }
        throw new ScriptError(
                "only a function made by 'def' takes named arguments, such as {0}", Messages.quote(call.names[0]));
    }

    private static ScriptError notAFunction(Object callee) {
        return Errors.expected("expected a function to call, but found {0}", callee);
    }

    static boolean isFunction(Meter meter, Object value) {
        return value instanceof Closure
                || value instanceof BuiltIn
                || (Values.isHostObject(value) && HostFunctions.isFunction(meter, value));
    }

    /** What makes a value the same as another. All closures of one built-in are that built-in. */
    static Object identity(Object value) {
        return value instanceof Closure closure && closure.code.details instanceof BuiltIn builtIn ? builtIn : value;
    }
}
