package dev.quinteto.core.host;

import dev.quinteto.HostFunction;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call, bound to the kind of Java function that the interpreter first met there. It does just what the general call
 * does, but looks nothing up, and in bytecode HotSpot can inline the function.
 *
 * @param link for a lambda or an exported method; null for a {@link HostFunction}
 */
public record BoundCall(
        Language language,
        HostType type,
        int count,
        @Nullable InlineCacheEntry link) {
    public static final int MAX_ARGUMENTS = 3;

    /** Binds a callee that {@link HostFunctions#call} has just called; null if it is of no kind that gains by it. */
    public static @Nullable BoundCall of(Run run, Language language, Object callee, int count) {
        if (count > MAX_ARGUMENTS) {
            return null;
        }
        HostType type = HostTypes.of(run, callee);
        if (callee instanceof ExportedFunction exported) {
            return new BoundCall(language, type, count, link(run, type, count, exported.methods));
        }
        if (callee instanceof HostFunction) {
            return new BoundCall(language, type, count, null);
        }
        return HostFunctions.takesAnyArguments(callee)
                ? null
                : new BoundCall(language, type, count, link(run, type, count, type.function()));
    }

    private static InlineCacheEntry link(Run run, HostType type, int count, Overloads overloads) {
        return new InlineCacheEntry(type.type, run.hostAccess, count, overloads);
    }

    /** Calls any value. The arguments past {@link #count} are fillers. */
    public Object call(Run run, Object callee, Object a, Object b, Object c) {
        Object result = tryCall(run, callee, a, b, c);
        return result != null ? result : run.call(language, callee, arguments(a, b, c));
    }

    /** Gives null, and calls nothing, unless the callee is of the kind that was bound. */
    public @Nullable Object tryCall(Run run, Object callee, Object a, Object b, Object c) {
        Object receiver = link != null ? link.receiverOf(callee) : callee.getClass() == type.type ? callee : null;
        if (receiver == null || (link != null && receiver == callee && type.function() != link.overloads())) {
            return null;
        }
        if (link == null) {
            return HostFunctions.callWithAll(run, language, callee, type.pace, arguments(a, b, c));
        }
        try {
            return callThrough(link, run, receiver, a, b, c);
        } catch (ScriptError failure) {
            return ErasedLambdas.retry(run, language, callee, arguments(a, b, c), failure);
        }
    }

    public @Nullable DirectCall direct() {
        return link == null || ErasedLambdas.mayRefuse(type) ? null : DirectCall.of(language, List.of(link), false);
    }

    private Object callThrough(InlineCacheEntry bound, Run run, Object receiver, Object a, Object b, Object c) {
        return switch (count) {
            case 0 -> bound.call(run, language, receiver);
            case 1 -> bound.call(run, language, receiver, a);
            case 2 -> bound.call(run, language, receiver, a, b);
            default -> bound.call(run, language, receiver, a, b, c);
        };
    }

    private Object[] arguments(Object a, Object b, Object c) {
        return switch (count) {
            case 0 -> new Object[0];
            case 1 -> new Object[] {a};
            case 2 -> new Object[] {a, b};
            default -> new Object[] {a, b, c};
        };
    }
}
