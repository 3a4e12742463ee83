package dev.quinteto.core.vm.link;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.vm.scope.Cell;

/**
 * Adds up the memory that a source and its IR take, all of which any closure of that source keeps alive. Bytecode is left
 * out, since the figure must be the same in every mode.
 */
final class CodeSize {
    private static final int FUNCTION_BYTES = 400;
    private static final int INSTRUCTION_BYTES = 100;
    private static final int OPERAND_BYTES = 24;

    /** A language may keep the latest source without a function alive, which only matters if the source is this large. */
    private static final long LARGE_BYTES = 64 << 10;

    private final Footprint constants;
    private long codeBytes;
    private int functions;

    CodeSize(Meter meter) {
        this.constants = new Footprint(meter, this, 0);
    }

    void add(Code code) {
        functions++;
        codeBytes += FUNCTION_BYTES + (long) INSTRUCTION_BYTES * code.instructions.length;
        codeBytes += OPERAND_BYTES * ((long) code.layout.references.length + code.layout.primitives.length);
        for (Object constant : code.layout.references) {
            if (constant instanceof Object[] names) {
                codeBytes += constants.mark(names) ? Footprint.sizeOfArray(names) : 0;
            } else if (constant instanceof String name) {
                codeBytes += constants.mark(name) ? Footprint.sizeOf(name) : 0;
            } else if (!Footprint.isBox(constant)) {
                constants.add(constant);
            }
        }
    }

    /**
     * @param bytes all that the source takes, without its cells
     * @param retainable what a run of the source can leave behind without allocating: its constants and types, or else
     *     everything. Counting less for plain statements lets a script free memory when it may allocate next to nothing.
     */
    record Totals(long bytes, long retainable) {}

    Totals finish(Code main, boolean isModule) {
        long cells = 0;
        for (Global global : main.globals) {
            constants.add(global.declaration());
            cells += Cell.sizeOf(global);
        }
        long bytes = codeBytes + Footprint.sizeOf(main.source.text()) + constants.total();
        return new Totals(bytes, functions > 1 || isModule || bytes > LARGE_BYTES ? bytes + cells : constants.total());
    }
}
