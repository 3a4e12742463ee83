package dev.quinteto.wardscript.runtime;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The search for a name once it has left the scopes of functions: the top level, the host and the built-ins. */
public final class Names {
    private Names() {}

    /** Reads a built-in name. */
    @Op(effect = Effect.NONE)
    public static Object findOr(Run run, Cell cell, Object builtIn) {
        Object value = cell.isKnownUnbound(run) ? null : Globals.find(run, cell);
        return value != null ? value : builtIn;
    }

    /** Finds what hides a built-in function in a call: anything that a script has stored, or a function of the host. */
    @Op(effect = Effect.NONE)
    public static @Nullable Object findCallee(Run run, Cell cell) {
        Object value = cell.isKnownUnbound(run) ? null : findIfItFits(run, cell);
        return value == null || cell.isStoredByScript() || Values.isFunction(run, value) ? value : null;
    }

    /** Reads the name of a built-in function in a call. */
    @Op(effect = Effect.NONE)
    public static Object calleeOr(Run run, Cell cell, Object builtIn) {
        Object value = findCallee(run, cell);
        return value != null ? value : builtIn;
    }

    /** Passes over a value of the host that no script could hold, such as a large number. */
    static @Nullable Object findIfItFits(Run run, Cell cell) {
        try {
            return Globals.findReference(run, cell);
        } catch (ScriptError error) {
            if (error.kind() != Kind.RUNTIME) {
                throw error;
            }
            return null;
        }
    }

    /** Tells whether a name exists at the top level or with the host. */
    @Op(effect = Effect.NONE)
    public static boolean exists(Run run, Environment environment, Cell cell) {
        return cell.isSet() || environment.namespace.hostBinds(run, environment.language, cell.name());
    }

    @Op
    public static void failToStore(Environment environment, Cell cell, Surroundings surroundings) {
        throw unknown(environment, cell, surroundings, "unknown name {0} for 'nonlocal' to store in");
    }

    static ScriptError unknown(
            Environment environment, Cell cell, Surroundings surroundings, @Template String complaint) {
        List<String> known = new ArrayList<>(environment.language.words());
        for (Surroundings scope = surroundings; scope != null; scope = scope.outer()) {
            known.addAll(scope.names());
        }
        known.addAll(cell.neighbours());
        return new ScriptError(
                environment.language.unknownName(complaint, cell.name(), Spelling.nearest(cell.name(), known)));
    }
}
