package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.BuiltInHandle;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;

/**
 * What all values have in common. A value is a byte (see {@link Bytes}), a {@link Node}, {@link Nil}, a {@link Closure},
 * a {@link Native}, or else an object or function of the host, which is kept as it is.
 */
public final class Values {
    static final long BYTE = 1;
    static final long NODE = 2;
    static final long NIL = 3;
    static final long FUNCTION = 4;

    private Values() {}

    static long type(Meter meter, Object value) {
        if (value instanceof Node) {
            return NODE;
        }
        if (value instanceof Long) {
            return BYTE;
        }
        if (value == Nil.VALUE) {
            return NIL;
        }
        return isFunction(meter, value) ? FUNCTION : NODE;
    }

    static boolean isFunction(Meter meter, Object value) {
        return isScriptFunction(value) || (isHostObject(value) && HostFunctions.isFunction(meter, value));
    }

    private static boolean isScriptFunction(Object value) {
        return value instanceof Closure || value instanceof BuiltInHandle || Native.isInstance(value);
    }

    /** Tells whether a value is Java's. It may be a function too. */
    public static boolean isHostObject(Object value) {
        return !(value instanceof Node || value instanceof Long || value == Nil.VALUE || isScriptFunction(value));
    }

    static String textForm(Meter meter, Object value) {
        if (value instanceof Long number) {
            return number.toString();
        }
        if (value == Nil.VALUE) {
            return "<nil>";
        }
        return isFunction(meter, value) ? "<function>" : "<node>";
    }

    /** Says what a value is, for a message. */
    static Message describe(Object value) {
        if (value instanceof Long) {
            return Message.of("the byte {0}", value);
        }
        if (value instanceof Node node) {
            return node.shape == Chain.STRING.shape
                    ? Message.of("a string")
                    : node.shape == Shape.LIST ? Message.of("a list") : Message.of("a node");
        }
        if (value == Nil.VALUE) {
            return Message.verbatim("nil");
        }
        return isScriptFunction(value) ? Message.of("a function") : HostObjects.describe(value);
    }

    /** Calls what is no {@link Closure}. */
    public static Object call(Run run, Language language, Object callee, Object[] arguments) {
        if (Native.isInstance(callee)) {
            Native function = (Native) callee;
            run.step();
            return function.call(run, new Arguments(run, language, function, arguments));
        }
        if (!isHostObject(callee)) {
            throw new ScriptError("expected a function to call, but found {0}", describe(callee));
        }
        return HostFunctions.call(run, language, callee, arguments);
    }
}
