package dev.quinteto.heza.runtime;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import dev.quinteto.core.vm.scope.GuardedLoads;
import java.util.Map;

/**
 * The flag that every conditional sets, and that the name {@code condition} means unless a variable has it.
 *
 * <p>A conditional stores only a small number in the {@link #STATE} cell, which costs less than storing a reference. A value
 * that the script assigns to the flag goes in a second cell.
 */
public final class ConditionFlag {
    public static final Global STATE = new Global(Global.Space.PRIVATE, "?flag", null);
    public static final Global ASSIGNED_VALUE = new Global(Global.Space.PRIVATE, "?flag value", null);

    private static final Text FIRST_HISTORY = Text.of("condition = false");

    private static final long FALSE = 0;
    private static final long TRUE = 1;
    private static final long ASSIGNED = 2;

    public static final Map<Global, Object> TASK_LOCALS = Map.of(STATE, FALSE, ASSIGNED_VALUE, false);

    private ConditionFlag() {}

    /** What a conditional stores in the {@link #STATE} cell. */
    @Op
    public static long stateOf(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    /** The test of {@code default?}. */
    @Op
    public static boolean isFalse(Cell state, Cell assigned) {
        return !Values.isTrue(value(state, assigned));
    }

    @Specialization("isFalse")
    public static boolean isFalseAfterConditional(Cell state, Cell assigned) throws GuardFailure {
        long number = GuardedLoads.heldLong(state);
        Guards.orRetry(number != ASSIGNED);
        return number != TRUE;
    }

    @Op
    public static Object value(Cell state, Cell assigned) {
        long number = state.peek() instanceof Long stored ? stored : FALSE;
        Object value = number == ASSIGNED ? assigned.peek() : null;
        return value != null ? value : number == TRUE;
    }

    @Op
    public static void assign(Run run, Cell state, Cell assigned, Object value) {
        Globals.write(run, assigned, value);
        Globals.writeLong(run, state, ASSIGNED);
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
