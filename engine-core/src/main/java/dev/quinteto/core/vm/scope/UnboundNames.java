package dev.quinteto.core.vm.scope;

import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * The names that one run has found in no outer scope. A loop asks on each pass whether a variable hides a built-in, and
 * should not search the global scope each time. The run keeps the answers, since threads would fight over a cell.
 */
public final class UnboundNames {
    private static final int SLOTS = 32;

    private final boolean hasNoOuterScope;
    private @Nullable Cell @Nullable [] cells;

    public UnboundNames(ScriptContext context) {
        hasNoOuterScope = context instanceof Context own && own.getBindings(ScriptContext.GLOBAL_SCOPE) == null;
    }

    boolean contains(Cell cell) {
        @Nullable Cell[] known = cells;
        return hasNoOuterScope || (known != null && (known[slot(cell)] == cell || known[slot(cell) ^ 1] == cell));
    }

    /** Each name has two slots. It may push another name out, which is then looked up again. */
    void add(Cell cell) {
        if (cells == null) {
            cells = new Cell[SLOTS];
        }
        int slot = slot(cell);
        cells[cells[slot] == null ? slot : slot ^ 1] = cell;
    }

    private static int slot(Cell cell) {
        return cell.nameHash & (SLOTS - 1);
    }
}
