package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.vm.Closure;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The cells that a loop keeps copies of from pass to pass: those that a pass reads before it writes them or calls a
 * function. The loop fetches them anew whenever the run refuels, so one that waits for another thread to change a variable
 * sees the change.
 */
final class LoopInvariantLoads {
    private static final int MAX_CELLS = 12;

    /** With the forms of the values that they hold now. */
    private final Map<Register, Type> kept = new LinkedHashMap<>();

    private final Set<Register> written = new HashSet<>();

    /** {@link LoadElimination#charges} when the loop was first entered. */
    private int chargesBefore = -1;

    private LoopInvariantLoads() {}

    /** Those of the loops between two instructions, by header. */
    static Map<Integer, LoopInvariantLoads> of(UnitWriter owner, CallWriter calls, int first, int last) {
        Map<Integer, LoopInvariantLoads> loops = new HashMap<>();
        for (int pc = first; pc <= last; pc++) {
            if (owner.unit.code.instructions[pc] instanceof Instruction.BackEdge repeat
                    && repeat.loop.header >= first
                    && !loops.containsKey(repeat.loop.header)) {
                LoopInvariantLoads loop = new LoopInvariantLoads();
                loop.choose(owner, calls, repeat.loop);
                loops.forEach((header, inner) -> {
                    if (header > repeat.loop.header) {
                        // A loop within drops the others, and each pass would fetch them, needed or not.
                        loop.kept.keySet().retainAll(inner.kept.keySet());
                    }
                });
                loops.put(repeat.loop.header, loop);
            }
        }
        return loops;
    }

    private void choose(UnitWriter owner, CallWriter calls, LoopProfile loop) {
        Code code = owner.unit.code;
        boolean called = false;
        for (int pc = loop.header; pc <= loop.last() && owner.strategy.guesses(); pc++) {
            Instruction instruction = code.instructions[pc];
            if (instruction.missed && (pc == loop.header || instruction instanceof Instruction.BackEdge)) {
                // A fetch has failed there.
                kept.clear();
                return;
            }
            called |= instruction instanceof Instruction.Invoke && !calls.isUnexplored(instruction);
            Effect effect = instruction instanceof Instruction.Apply apply ? apply.operation.effect : Effect.NONE;
            if (effect == Effect.WRITES) {
                written.add(instruction.operands[0]);
            } else if (effect == Effect.READS && !called && !written.contains(instruction.operands[0])) {
                Object value = owner.fixtures.valueIn(code, instruction.operands[0]);
                if (value != null && !(value instanceof Closure) && kept.size() < MAX_CELLS) {
                    kept.put(instruction.operands[0], Type.of(value));
                }
            }
        }
    }

    /** Writes what comes before the first pass. It can miss. */
    void enter(LoadElimination cells) {
        chargesBefore = chargesBefore < 0 ? cells.charges : chargesBefore;
        kept.forEach((cell, form) -> {
            if (written.contains(cell) && form != Type.REFERENCE) {
                cells.unbox(cell);
            }
        });
        fetchMissing(cells);
    }

    /** Writes what comes after a pass. It can miss. */
    void repeat(LoadElimination cells) {
        if (cells.charges > chargesBefore) {
            // An operation may be the one to refuel, every time.
            cells.copies.clear();
        }
        fetchMissing(cells);
    }

    private void fetchMissing(LoadElimination cells) {
        cells.copies.keySet().retainAll(kept.keySet());
        kept.forEach((cell, form) -> {
            if (!cells.copies.containsKey(cell)) {
                cells.fetch(cell, form);
            }
        });
    }
}
