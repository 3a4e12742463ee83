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
import dev.quinteto.hasya.advice.HasyaPhrasebook;
import java.util.Arrays;
import java.util.List;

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

    /** As {@link #unassigned}, where a function round this one has a variable of that name, so 'global' is no cure. */
    @Op
    public static void hidesEnclosing(String local) {
        throw new ScriptError(
                "the local variable {0} has no value yet; an inner function can read a variable of the enclosing function, but assigning it makes a new local; return the new value, or keep it in a list",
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
        if (meant == null) {
            return error;
        }
        Message unknown = Message.of("unknown name {0}", Messages.quote(cell.name()));
        return new ScriptError(new HasyaPhrasebook().unknownName(unknown, cell.name(), meant, List.of()));
    }
}
