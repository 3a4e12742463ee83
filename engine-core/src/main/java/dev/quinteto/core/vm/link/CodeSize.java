package dev.quinteto.core.vm.link;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Conversion;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.scope.Cell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** The most that a source can add to the static types, as by a list of fields with names of one letter. */
    private static final int TYPE_BYTES_PER_CHAR = 80;

    private final Footprint constants;
    /** Static types can come from earlier evals and be far larger than this source, so only a real walk visits them. */
    private final List<Object> types = new ArrayList<>(0);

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
            } else if (constant instanceof Conversion) {
                addType(constant);
            } else if (!Footprint.isBox(constant)) {
                constants.add(constant);
            }
        }
    }

    /**
     * @param bytes all that the source takes, without its cells and its static types
     * @param retainable what a run of the source can leave behind without allocating: its constants and types, or else
     *     everything. Counting less for plain statements lets a script free memory when it may allocate next to nothing.
     */
    record Totals(long bytes, List<Object> types, long retainable) implements Measurable {
        @Override
        public void measure(Footprint footprint) {
            footprint.addBytes(bytes);
            footprint.addAll(types);
        }
    }

    private void addType(@Nullable Object type) {
        if (type instanceof Measurable) {
            types.add(type);
        }
    }

    Totals finish(Code main, boolean isModule) {
        long cells = 0;
        for (Global global : main.globals) {
            addType(global.declaration());
            cells += Cell.sizeOf(global);
        }
        long bytes = codeBytes + Footprint.sizeOf(main.source.text()) + constants.total();
        long retainable = functions > 1 || isModule || bytes > LARGE_BYTES ? bytes + cells : constants.total();
        long newTypes = types.isEmpty()
                ? 0
                : (long) TYPE_BYTES_PER_CHAR * main.source.text().length();
        return new Totals(bytes, types, retainable + newTypes);
    }
}
