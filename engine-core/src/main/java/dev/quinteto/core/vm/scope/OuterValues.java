package dev.quinteto.core.vm.scope;

import dev.quinteto.core.vm.run.Resource;
import dev.quinteto.core.vm.run.Run;
import java.util.ArrayList;
import java.util.List;

/** The cells that hold a value of the global scope for one run, and must not keep it alive after that. */
final class OuterValues implements Resource {
    private final List<Cell> cells = new ArrayList<>(4);

    void add(Cell cell) {
        cells.add(cell);
    }

    @Override
    public void pause(Run run) {
        close(run);
    }

    @Override
    public void close(Run run) {
        for (Cell cell : cells) {
            cell.outer = null;
        }
        cells.clear();
    }
}
