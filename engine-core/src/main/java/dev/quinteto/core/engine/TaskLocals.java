package dev.quinteto.core.engine;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import java.util.Map;
import java.util.Objects;

/** One task's values of its language's {@link Language#taskLocals}, which other runs overwrite while it is paused. */
public final class TaskLocals {
    private final Cell[] cells;
    private final Object[] whileUnset;
    private final Object[] saved;

    public TaskLocals(Environment environment) {
        Map<Global, Object> names = environment.language.taskLocals();
        cells = new Cell[names.size()];
        whileUnset = new Object[cells.length];
        int index = 0;
        for (Map.Entry<Global, Object> name : names.entrySet()) {
            cells[index] = environment.cell(name.getKey());
            whileUnset[index++] = name.getValue();
        }
        saved = whileUnset.clone();
    }

    public void save() {
        for (int i = 0; i < cells.length; i++) {
            saved[i] = Objects.requireNonNullElse(cells[i].peek(), whileUnset[i]);
        }
    }

    public void restore(Run run) {
        for (int i = 0; i < cells.length; i++) {
            // Bytecode that stores a number speculates that the cell's number is unboxed.
            if (saved[i] instanceof Long number) {
                Globals.writeLong(run, cells[i], number);
            } else {
                Globals.write(run, cells[i], saved[i]);
            }
        }
    }

    void measure(Footprint footprint) {
        footprint.addOwnedArray(saved);
    }
}
