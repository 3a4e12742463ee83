package dev.quinteto.core.scope;

import dev.quinteto.core.run.Closure;
import dev.quinteto.core.run.Language;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * A name that Java calls often. Looking it up is a chain of a dozen loads, each waiting for the last; the tests here run
 * side by side.
 *
 * @param name the very string that Java uses, which compares at once
 * @param cells those that the variable had, among which this one gave the function
 */
@SuppressWarnings("ArrayRecordComponent") // Only the array's identity matters.
record Favourite(String name, Language language, Bindings bindings, Variable variable, Cell[] cells, Cell cell) {
    static @Nullable Favourite of(String name, Language language, ScriptBindings bindings) {
        Variable variable = bindings.namespace().find(name);
        Cell[] cells = variable == null ? new Cell[0] : variable.cells;
        for (Cell cell : cells) {
            Global.Space space = cell.global.space();
            boolean decides = space == Global.Space.FUNCTION || (space == Global.Space.VARIABLE && cells.length == 1);
            if (decides && cell.language == language) {
                return new Favourite(name, language, bindings, cell.variable, cells, cell);
            }
        }
        return null;
    }

    /** Gives what {@link Variable#function} would, or null. */
    @Nullable
    Closure function(String wanted, Language caller, Bindings now) {
        return name.equals(wanted)
                        && language == caller
                        && bindings == now
                        && variable.cells == cells
                        && cell.content instanceof Closure closure
                ? closure
                : null;
    }
}
