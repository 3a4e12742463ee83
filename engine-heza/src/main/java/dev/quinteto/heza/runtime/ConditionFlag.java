package dev.quinteto.heza.runtime;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;

/**
 * The flag that every conditional sets, and that the name {@code condition} means unless a variable has it.
 *
 * <p>A conditional only sets the mark of the flag's private cell. The cell's value counts once one has been assigned.
 */
public final class ConditionFlag {
    public static final Global CELL = new Global(Global.Space.PRIVATE, "?flag", null);

    private static final Text FIRST_HISTORY = Text.of("condition = false");

    private static final long FALSE = 0;
    private static final long TRUE = 1;
    private static final long ASSIGNED = 2;

    private ConditionFlag() {}

    @Op
    public static void set(Cell flag, boolean truth) {
        flag.mark(truth ? TRUE : FALSE);
    }

    /** The test of {@code default?}. */
    @Op
    public static boolean isFalse(Cell flag) {
        long mark = flag.mark();
        return mark == ASSIGNED ? !Values.isTrue(value(flag)) : mark == FALSE;
    }

    @Op
    public static Object value(Cell flag) {
        long mark = flag.mark();
        Object assigned = mark == ASSIGNED ? flag.peek() : null;
        return assigned != null ? assigned : mark == TRUE;
    }

    @Op
    public static void assign(Run run, Cell flag, Object value) {
        Globals.write(run, flag, value);
        flag.mark(ASSIGNED);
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
