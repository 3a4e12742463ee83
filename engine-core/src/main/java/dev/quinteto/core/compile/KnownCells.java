package dev.quinteto.core.compile;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.LoopProfile;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies, in JVM locals, of the primitives that code has read from cells or written to them. HotSpot cannot tell one cell
 * from another, so it would fetch each anew after any store.
 *
 * <p>Stores still go to the cells at once, so the host sees them. A copy survives a loop pass only if that pass has
 * written the cell, so a loop that waits for another thread to change a variable sees the change.
 */
final class KnownCells {
    /** What is known of a cell; {@code written} counts from the start of the loop pass. */
    record Copy(Type form, boolean written) {
        // A generated equals leaves its types in a cache of the JDK, which would pin a plugin's class loader.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Copy copy && form == copy.form && written == copy.written;
        }

        @Override
        public int hashCode() {
            return form.ordinal();
        }
    }

    Map<Register, Copy> copies = new HashMap<>();

    private final Bytecode out;
    private final Locals locals;
    private final Map<Register, Map<Type, Integer>> slots = new HashMap<>();

    KnownCells(Bytecode out, Locals locals) {
        this.out = out;
        this.locals = locals;
    }

    /** Pushes a cell's value and gives its form, if it is known. */
    @Nullable
    Type load(Register cell) {
        Copy copy = copies.get(cell);
        if (copy == null) {
            return null;
        }
        out.load(copy.form(), slot(cell, copy.form()));
        return copy.form();
    }

    /** Notes that a cell holds what a register does now. */
    void note(Register cell, Register value, boolean written) {
        Type form = locals.form(value);
        if (cell.role != Register.Role.CELL) {
            // A cell that has been passed around could be any.
            copies.clear();
        } else if (form == Type.REFERENCE) {
            copies.remove(cell);
        } else if (written || !copies.containsKey(cell)) {
            locals.load(value, form);
            out.store(form, slot(cell, form));
            copies.put(cell, new Copy(form, written));
        }
    }

    private int slot(Register cell, Type form) {
        return slots.computeIfAbsent(cell, key -> new HashMap<>()).computeIfAbsent(form, locals::newSlot);
    }

    /** The copies to take to a loop's header, from before the loop or from the end of a pass. */
    Map<Register, Copy> atHeader(Code code, LoopProfile loop, boolean repeating) {
        Map<Register, Copy> kept = new HashMap<>();
        Set<Register> written = copies.isEmpty() ? Set.of() : writtenOnEachPass(code, loop);
        copies.forEach((cell, copy) -> {
            if (written.contains(cell) && (copy.written() || !repeating)) {
                kept.put(cell, new Copy(copy.form(), false));
            }
        });
        return kept;
    }

    /** A guess; a wrong one costs a second version of the loop. It is none if the loop holds another, or a call. */
    private static Set<Register> writtenOnEachPass(Code code, LoopProfile loop) {
        Set<Register> written = new HashSet<>();
        for (int pc = loop.header; pc <= loop.last(); pc++) {
            Instruction instruction = code.instructions[pc];
            if (instruction instanceof Instruction.Invoke
                    || (instruction instanceof Instruction.Repeat repeat && repeat.loop != loop)) {
                return Set.of();
            }
            if (instruction instanceof Instruction.Apply apply && apply.operation.effect == Effect.WRITES) {
                written.add(apply.operands[0]);
            } else if (instruction instanceof Instruction.Apply apply && OperationMethod.mayStoreAnywhere(apply)) {
                return Set.of();
            }
        }
        return written;
    }
}
