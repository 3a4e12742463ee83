package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * A name that Java calls often. Looking it up is a chain of a dozen loads, each waiting for the last; the tests here run
 * side by side.
 */
final class Favourite {
    /** The very string that Java uses, which compares at once. */
    private final String name;

    private final Bindings bindings;
    private final Cell cell;

    /** Those that the variable had, among which {@link #cell} decides. */
    private final Cell[] cells;

    private Favourite(String name, Bindings bindings, Cell cell, Cell[] cells) {
        this.name = name;
        this.bindings = bindings;
        this.cell = cell;
        this.cells = cells;
    }

    static @Nullable Favourite of(String name, Language language, ScriptBindings bindings) {
        Variable variable = bindings.namespace().find(name);
        Cell[] cells = variable == null ? new Cell[0] : variable.cells;
        for (Cell cell : cells) {
            Global.Space space = cell.global.space();
            boolean decides = space == Global.Space.FUNCTION || (space == Global.Space.VARIABLE && cells.length == 1);
            if (decides && cell.language == language) {
                return new Favourite(name, bindings, cell, cells);
            }
        }
        return null;
    }

    /** Gives what {@link Variable#function} would, or null. */
    @Nullable
    Closure function(String wanted, Language language, Bindings now) {
        boolean holds =
                name.equals(wanted) && bindings == now && cell.language == language && cell.variable.cells == cells;
        return holds && cell.content instanceof Closure closure ? closure : null;
    }
}
