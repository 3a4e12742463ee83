package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.vm.scope.GuardedLoads;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies, in JVM locals, of what code has read from cells or written to them. HotSpot cannot tell one cell from another,
 * so it would fetch and test each anew after any store. Stores still go to the cells at once, so the host sees them.
 */
final class LoadElimination {
    /** The form of each copy. */
    Map<Register, Type> copies = new HashMap<>();

    /** How many operations have been written that can refuel the run, and leave the copies as they are. */
    int charges;

    private final Bytecode out;
    private final Locals locals;
    private final Map<Register, Map<Type, Integer>> slots = new HashMap<>();
    private final Set<Register> unboxed = new HashSet<>();

    LoadElimination(Bytecode out, Locals locals) {
        this.out = out;
        this.locals = locals;
    }

    /** Pushes a cell's value and gives its form, if it is known. */
    @Nullable
    Type load(Register cell) {
        Type form = copies.get(cell);
        if (form != null) {
            out.load(form, slot(cell, form));
        }
        return form;
    }

    /** Notes that a cell holds what a register does now. */
    void note(Register cell, Register value, boolean written) {
        Type form = locals.form(value);
        if (cell.role != Register.Role.CELL) {
            // A cell that has been passed around could be any.
            copies.clear();
        } else if (written || (form != Type.REFERENCE && !copies.containsKey(cell))) {
            // A reference that was read need not be in the cell: some of the host's values are copied at each read.
            locals.load(value, form);
            keep(cell, form);
        }
    }

    /** Takes a copy ahead of any read. The code throws a miss unless the cell itself holds a value of this form. */
    void fetch(Register cell, Type form) {
        locals.load(cell, Type.REFERENCE);
        out.callHelper(GuardedLoads.class, "held" + Bytecode.word(form));
        keep(cell, form);
    }

    /** Readies a cell for a loop that reads it and then stores a number in it. */
    void unbox(Register cell) {
        locals.load(cell, Type.REFERENCE);
        out.callHelper(GuardedLoads.class, "unbox");
        unboxed.add(cell);
    }

    /** Tells whether a cell is likely to hold an unboxed number of a register's form. */
    boolean holdsLike(Register cell, Register value) {
        return unboxed.contains(cell) && copies.get(cell) == locals.form(value);
    }

    private void keep(Register cell, Type form) {
        out.store(form, slot(cell, form));
        copies.put(cell, form);
    }

    private int slot(Register cell, Type form) {
        return slots.computeIfAbsent(cell, key -> new HashMap<>()).computeIfAbsent(form, locals::newSlot);
    }
}
