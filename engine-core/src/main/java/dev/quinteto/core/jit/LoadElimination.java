package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Register;
import dev.quinteto.core.vm.scope.GuardedLoads;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps copies, in JVM locals, of what code has read from cells or written to them. HotSpot cannot tell one cell from
 * another, so it would load and test each anew after any store. Stores still go to the cells at once, so the host sees them.
 */
final class LoadElimination {
    /** The cells that have a valid copy, each with the representation of the copy. */
    Map<Register, Representation> copies = new HashMap<>();

    /** How many operations have been written that can poll a safepoint, and yet leave the copies valid. */
    int charges;

    private final Bytecode out;
    private final Locals locals;
    private final Map<List<Object>, Integer> slots = new HashMap<>();
    private final Set<Register> unboxed = new HashSet<>();

    LoadElimination(Bytecode out, Locals locals) {
        this.out = out;
        this.locals = locals;
    }

    /** Pushes a cell's value and gives its representation, if it is known. */
    @Nullable
    Representation load(Register cell) {
        Representation representation = copies.get(cell);
        if (representation != null) {
            out.load(representation, slot(cell, representation));
        }
        return representation;
    }

    /** Notes that a cell holds what a register does now. */
    void note(Register cell, Register value, boolean written) {
        Representation representation = locals.representation(value);
        if (cell.role != Register.Role.CELL) {
            // A cell that is not a constant of the closure could alias any other cell.
            copies.clear();
        } else if (representation == Representation.NUMBER) {
            // A cell never holds a NaN-boxed number, so no guarded load could renew such a copy.
            copies.remove(cell);
        } else if (written || (representation != Representation.REFERENCE && !copies.containsKey(cell))) {
            // A reference that was read need not be in the cell: some of the host's values are copied at each read.
            locals.load(value, representation);
            keep(cell, representation);
        }
    }

    /** Takes copies of cells ahead of any read, by guarded loads. */
    void fetchAll(Map<Register, Representation> wanted) {
        for (Map.Entry<Register, Representation> cell : wanted.entrySet()) {
            loadGuarded(cell.getKey(), cell.getValue());
            keep(cell.getKey(), cell.getValue());
        }
    }

    /** Pushes a cell's value, or fails a guard unless the cell holds a value of this representation. */
    void loadGuarded(Register cell, Representation representation) {
        locals.load(cell, Representation.REFERENCE);
        out.callHelper(GuardedLoads.class, "held" + representation.word);
    }

    /** Readies a cell for a loop that reads it and then stores a number in it. */
    void unbox(Register cell) {
        locals.load(cell, Representation.REFERENCE);
        out.callHelper(GuardedLoads.class, "unbox");
        unboxed.add(cell);
    }

    /** Tells whether a cell is likely to hold an unboxed number of a register's representation. */
    boolean holdsLike(Register cell, Register value) {
        return unboxed.contains(cell) && copies.get(cell) == locals.representation(value);
    }

    private void keep(Register cell, Representation representation) {
        out.store(representation, slot(cell, representation));
        copies.put(cell, representation);
    }

    private int slot(Register cell, Representation representation) {
        List<Object> key = List.of(cell, representation);
        Integer slot = slots.get(key);
        if (slot == null) {
            slot = locals.newSlot(representation);
            slots.put(key, slot);
        }
        return slot;
    }
}
