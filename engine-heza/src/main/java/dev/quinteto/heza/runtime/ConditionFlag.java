package dev.quinteto.heza.runtime;

import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.run.Run;
import dev.quinteto.core.scope.Cell;
import dev.quinteto.core.scope.Global;
import dev.quinteto.core.scope.Globals;
import dev.quinteto.core.text.Text;

/**
 * The flag that every conditional sets, and that the name {@code condition} means unless a variable has it.
 *
 * <p>A conditional stores the integer 1 or 0 in the flag's private cell, which is cheaper than storing a reference. So
 * that those can be told from a script's own integers, a value that is assigned is wrapped. An unset cell is false.
 */
public final class ConditionFlag {
    public static final Global CELL = new Global(Global.Space.PRIVATE, "?flag", null);

    private static final Text FIRST_HISTORY = Text.of("condition = false");

    private record Assigned(Object value) {}

    private ConditionFlag() {}

    @Op(effect = Effect.NONE)
    public static void set(Run run, Cell flag, boolean truth) {
        Globals.writeLong(run, flag, truth ? 1 : 0);
    }

    /** The test of {@code default?}. */
    @Op
    public static boolean isFalse(Cell flag) {
        return !Values.isTrue(value(flag));
    }

    @Op
    public static Object value(Cell flag) {
        Object content = flag.peek();
        return content instanceof Assigned assigned ? assigned.value() : content instanceof Long bit && bit != 0;
    }

    @Op
    public static void assign(Run run, Cell flag, Object value) {
        Globals.write(run, flag, new Assigned(value));
    }

    @Op
    public static Text history(Cell history) {
        return history.peek() instanceof Text text ? text : FIRST_HISTORY;
    }

    @Op
    public static void record(Run run, Cell history, Object value) {
        Globals.write(run, history, Histories.extend(run, history(history), value));
    }
}
