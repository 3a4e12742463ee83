package dev.quinteto.core.ir;

import java.util.List;

/**
 * Where a function's statements start, and what its variables are called. These are side tables, which cost no
 * instruction and no step, so all code has these tables, and a debugger can stop in code that was compiled before it
 * attached.
 *
 * <p>Statements are numbered in the order of their instructions. Several statements start at the same instruction if
 * all but the last are empty.
 */
public final class DebugInfo {
    /** For each statement, its first instruction and then its position in the source. */
    private final int[] statements;

    /** In the order of their declarations, so a later variable hides an earlier variable of the same name. */
    public final List<LocalVariable> locals;

    /** The tables of all the code of the same source, including these tables. */
    public final List<DebugInfo> ofSource;

    DebugInfo(int[] statements, List<LocalVariable> locals, List<DebugInfo> ofSource) {
        this.statements = statements;
        this.locals = locals;
        this.ofSource = ofSource;
    }

    public int statementCount() {
        return statements.length / 2;
    }

    public int position(int statement) {
        return statements[2 * statement + 1];
    }

    /** How many statements start at or before an instruction. */
    public int statementsThrough(int pc) {
        int low = 0;
        int high = statementCount();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (statements[2 * middle] <= pc) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
