package dev.quinteto.hasya.runtime;

import dev.quinteto.QuintetoException;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import java.util.Arrays;

/**
 * Reads of names in a function. Those of top-level names are the core's, except that an unknown one may be a misspelt
 * local, which the core could not suggest.
 */
public final class Names {
    private Names() {}

    @Op
    public static void unassigned(String local) {
        throw new ScriptError(
                "the local variable {0} has no value yet; to use the top-level one, declare it 'global' in the function that assigns it",
                Messages.quote(local));
    }

    @Op(effect = Effect.READS)
    public static Object read(Run run, Cell cell, String[] locals) {
        try {
            return Globals.readReference(run, cell);
        } catch (ScriptError error) {
            throw withHint(error, cell, locals);
        }
    }

    @Specialization("read")
    public static long readLong(Run run, Cell cell, String[] locals) throws GuardFailure {
        try {
            return Globals.speculateLong(run, cell);
        } catch (ScriptError error) {
            throw withHint(error, cell, locals);
        }
    }

    @Specialization("read")
    public static double readDouble(Run run, Cell cell, String[] locals) throws GuardFailure {
        try {
            return Globals.speculateDouble(run, cell);
        } catch (ScriptError error) {
            throw withHint(error, cell, locals);
        }
    }

    private static ScriptError withHint(ScriptError error, Cell cell, String[] locals) {
        boolean isUnknown = error.kind() == QuintetoException.Kind.RUNTIME && error.getCause() == null;
        String meant = isUnknown ? Spelling.nearest(cell.name(), Arrays.asList(locals)) : null;
        return meant == null
                ? error
                : new ScriptError(Spelling.suggest(Message.of("unknown name {0}", Messages.quote(cell.name())), meant));
    }
}
