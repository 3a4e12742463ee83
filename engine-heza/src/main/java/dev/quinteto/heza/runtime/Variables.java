package dev.quinteto.heza.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import dev.quinteto.heza.advice.HezaPhrasebook;
import java.util.ArrayList;
import java.util.List;

/**
 * Operations on globals and the host's variables. Each has a second, private cell for its history. That stays unset
 * unless the name is traced, so other variables pay one test for the feature.
 */
public final class Variables {
    private Variables() {}

    /** Runs a {@code data} without {@code trace}. */
    @Op(effect = Effect.WRITES)
    public static void declare(Run run, Cell variable, Cell history, Object value) {
        Globals.write(run, variable, value);
        forget(run, history);
    }

    @Specialization
    public static void declare(Run run, Cell variable, Cell history, long value) {
        Globals.writeLong(run, variable, value);
        forget(run, history);
    }

    @Specialization
    public static void declare(Run run, Cell variable, Cell history, double value) {
        Globals.writeDouble(run, variable, value);
        forget(run, history);
    }

    private static void forget(Run run, Cell history) {
        if (history.isSet()) {
            Globals.write(run, history, Nil.VALUE);
        }
    }

    @Op(effect = Effect.WRITES)
    public static void assign(Run run, Cell variable, Cell history, Object value) {
        require(run, variable);
        Globals.write(run, variable, value);
        if (history.isSet()) {
            record(run, history, value);
        }
    }

    @Specialization
    public static void assign(Run run, Cell variable, Cell history, long value) {
        require(run, variable);
        Globals.writeLong(run, variable, value);
        if (history.isSet()) {
            record(run, history, value);
        }
    }

    @Specialization
    public static void assign(Run run, Cell variable, Cell history, double value) {
        require(run, variable);
        Globals.writeDouble(run, variable, value);
        if (history.isSet()) {
            record(run, history, value);
        }
    }

    @Specialization("assign")
    public static void assignUntraced(Cell variable, Cell history, long value) throws GuardFailure {
        Guards.orRetry(!history.isSet());
        Globals.rewriteLong(variable, value);
    }

    @Specialization("assign")
    public static void assignUntraced(Cell variable, Cell history, double value) throws GuardFailure {
        Guards.orRetry(!history.isSet());
        Globals.rewriteDouble(variable, value);
    }

    private static void record(Run run, Cell history, Object value) {
        Globals.write(run, history, Histories.extend(run, Globals.read(run, history), value));
    }

    /** Fails unless the variable exists, since only {@code data} makes one. */
    @Op
    public static void require(Run run, Cell variable) {
        if (!variable.isSet() && Globals.find(run, variable) == null) {
            Message unknown = Message.of("unknown variable {0}", Messages.quote(variable.name()));
            throw new ScriptError(Spelling.suggest(
                    Message.of("{0}; only 'data' declares a variable, as in: data {1} = 0", unknown, variable.name()),
                    variable.name(),
                    variable.neighbours()));
        }
    }

    @Op
    public static Text history(Cell history) {
        return Histories.require(history.peek(), history.name());
    }

    /** Suggests one of the locals, or a name of the Bindings. */
    @Op
    public static void failAsUnknown(Cell variable, String[] locals) {
        throw unknown(variable, List.of(locals));
    }

    public static ScriptError unknown(Cell variable, List<String> locals) {
        List<String> known = new ArrayList<>(locals);
        known.addAll(variable.neighbours());
        List<String> ownWords = List.of("true", "false", "None", "LINE", "TAB", "ESP", "PI", "condition");
        known.addAll(ownWords);
        String name = variable.name();
        Message unknown = Message.of("unknown variable {0}", Messages.quote(name));
        return new ScriptError(
                new HezaPhrasebook().unknownName(unknown, name, Spelling.nearest(name, known), ownWords));
    }

    @Op
    public static void failAsUndeclared(String local) {
        throw new ScriptError("the variable {0} is used, but its 'data' has not run", Messages.quote(local));
    }
}
