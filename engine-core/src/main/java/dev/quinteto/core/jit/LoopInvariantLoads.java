package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.vm.Closure;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Hoists loads of cells out of one loop. The loop keeps copies of the cells that a pass reads before it writes them or calls
 * a function. It loads them anew at each safepoint poll, so a loop that waits for another thread's store does see it.
 */
final class LoopInvariantLoads {
    private static final int MAX_CELLS = 12;

    /** The hoisted cells, each with the representation of the value that it holds now. */
    private final Map<Register, Representation> kept = new LinkedHashMap<>();

    private final Set<Register> written = new HashSet<>();

    /** {@link LoadElimination#charges} when the loop was first entered. */
    private int chargesBefore = -1;

    private LoopInvariantLoads() {}

    /** Plans the hoisting for each loop between two instructions, and gives the plans by loop header. */
    static Map<Integer, LoopInvariantLoads> of(UnitWriter owner, CallWriter calls, int first, int last) {
        Map<Integer, LoopInvariantLoads> loops = new HashMap<>();
        for (int pc = first; pc <= last; pc++) {
            if (owner.unit.code.instructions[pc] instanceof Instruction.BackEdge backEdge
                    && backEdge.loop.header >= first
                    && !loops.containsKey(backEdge.loop.header)) {
                LoopInvariantLoads loop = new LoopInvariantLoads();
                loop.choose(owner, calls, backEdge.loop);
                for (Map.Entry<Integer, LoopInvariantLoads> inner : loops.entrySet()) {
                    if (inner.getKey() > backEdge.loop.header) {
                        // An inner loop drops all copies but its own, so the outer loop gains nothing by others.
                        loop.kept.keySet().retainAll(inner.getValue().kept.keySet());
                    }
                }
                loops.put(backEdge.loop.header, loop);
            }
        }
        return loops;
    }

    private void choose(UnitWriter owner, CallWriter calls, LoopProfile loop) {
        Code code = owner.unit.code;
        boolean called = false;
        for (int pc = loop.header; pc <= loop.last() && owner.policy.speculates(); pc++) {
            Instruction instruction = code.instructions[pc];
            if (instruction.guardFailed && (pc == loop.header || instruction instanceof Instruction.BackEdge)) {
                // The guard of a hoisted load has failed there before.
                kept.clear();
                return;
            }
            called |= instruction instanceof Instruction.Invoke && !calls.isUncommon(instruction);
            Effect effect = instruction instanceof Instruction.Apply apply ? apply.operation.effect : Effect.NONE;
            if (effect == Effect.WRITES) {
                written.add(instruction.operands[0]);
            } else if (effect == Effect.READS && !called && !written.contains(instruction.operands[0])) {
                Object value = owner.assumptions.valueIn(code, instruction.operands[0]);
                if (value != null && !(value instanceof Closure) && kept.size() < MAX_CELLS) {
                    kept.put(instruction.operands[0], Representation.ofValue(value));
                }
            }
        }
    }

    /** Writes what comes before the first pass. Its guards can fail. */
    void enter(LoadElimination cells) {
        chargesBefore = chargesBefore < 0 ? cells.charges : chargesBefore;
        for (Register cell : kept.keySet()) {
            if (written.contains(cell) && kept.get(cell) != Representation.REFERENCE) {
                cells.unbox(cell);
            }
        }
        fetchMissing(cells);
    }

    /** Writes what comes after a pass. Its guards can fail. */
    void atBackEdge(LoadElimination cells) {
        if (cells.charges > chargesBefore) {
            // The safepoint poll might always fall in an operation and never on the back edge, so reload on each pass.
            cells.copies.clear();
        }
        fetchMissing(cells);
    }

    private void fetchMissing(LoadElimination cells) {
        cells.copies.keySet().retainAll(kept.keySet());
        Map<Register, Representation> missing = new LinkedHashMap<>(kept);
        missing.keySet().removeAll(cells.copies.keySet());
        cells.fetchAll(missing);
    }
}
