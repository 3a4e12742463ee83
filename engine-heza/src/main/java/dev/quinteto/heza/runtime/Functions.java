package dev.quinteto.heza.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import dev.quinteto.heza.advice.HezaPhrasebook;
import java.util.List;

/** Finds what a call by name means. A script's functions have cells of their own; the host's are in its variables. */
public final class Functions {
    private Functions() {}

    @Op(effect = Effect.READS)
    public static Object find(Run run, Cell function, Cell variable) {
        Object defined = Globals.find(run, function);
        return defined != null ? defined : findHostFunction(run, variable);
    }

    /** Whether a host object can be called is found out by calling it. */
    private static Object findHostFunction(Run run, Cell variable) {
        Object bound = Globals.find(run, variable);
        if (bound != null && Values.isHostObject(bound)) {
            return bound;
        }
        List<String> known = BuiltIn.spellings();
        known.addAll(variable.neighbours());
        String name = Messages.quote(variable.name());
        throw new ScriptError(
                bound != null
                        ? Message.of(
                                "unknown function {0}; the variable of that name is {1}", name, Values.describe(bound))
                        : new HezaPhrasebook()
                                .unknownName(
                                        Message.of("unknown function {0}", name),
                                        variable.name(),
                                        Spelling.nearest(variable.name(), known),
                                        BuiltIn.spellings()));
    }

    /** Tells whether the host has put a function in the place of a built-in. */
    @Op(effect = Effect.NONE)
    public static boolean holdsFunction(Run run, Cell variable) {
        Object bound = variable.isKnownUnbound(run) ? null : Globals.find(run, variable);
        return bound != null && Values.isHostObject(bound) && HostFunctions.isFunction(run, bound);
    }
}
