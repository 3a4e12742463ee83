package dev.quinteto.core.host.call;

import dev.quinteto.HostFunction;
import dev.quinteto.core.host.ExportedFunction;
import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.host.reflect.HostTypes;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.limits.ClockSampler;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A call site in bytecode that has met a {@link HostFunction}. Once the guard has shown the function's class, HotSpot can
 * inline the function. HotSpot trusts a record's fields, and so folds a constant site away.
 */
public record VariadicCall(Language language, Class<?> type, ClockSampler clockSampler) {
    /** Gives null unless the callee is a {@code HostFunction}. */
    public static @Nullable VariadicCall of(Run run, Language language, Object callee) {
        return callee instanceof HostFunction && !(callee instanceof ExportedFunction)
                ? new VariadicCall(language, callee.getClass(), HostTypes.of(run, callee).clockSampler)
                : null;
    }

    public static Object invoke(VariadicCall call, Run run, Object callee, Object[] arguments) throws GuardFailure {
        Guards.orRetry(callee.getClass() == call.type);
        return HostFunctions.callWithAll(run, call.language, callee, call.clockSampler, arguments);
    }
}
