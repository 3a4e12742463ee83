package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.ir.TypeProfile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Keeps registers in JVM locals. A reference register is held unboxed wherever its value is known to be a primitive, so it
 * has a local for each <em>representation</em> that it takes, and {@link #representations} says which is current.
 */
final class Locals implements Opcodes {
    private static final int REPRESENTATIONS = Representation.values().length;

    /** By register index; null for a register that is dead, or that a loop has left in the frame. */
    @Nullable
    Representation[] representations;

    private final UnitWriter owner;
    private final Bytecode out;
    private final int[] slots;

    /**
     * By register index, whether the value stored last has a profile of both integers and floats. This ignores the flow of
     * control, so code that relies on it needs a guard.
     */
    private final BitSet boxedNumbers = new BitSet();

    private final Map<Register, Integer> boundSlots = new HashMap<>();
    private int nextSlot = Bytecode.CONTEXT_SLOTS;

    Locals(UnitWriter owner, Bytecode out) {
        this.owner = owner;
        this.out = out;
        this.representations = new Representation[owner.unit.code.layout.writable.length];
        this.slots = new int[representations.length * REPRESENTATIONS];
    }

    int newSlot(Representation type) {
        int slot = nextSlot;
        nextSlot += type.size;
        return slot;
    }

    int slot(Register register, Representation representation) {
        int key = register.index * REPRESENTATIONS + representation.ordinal();
        if (slots[key] == 0) {
            slots[key] = newSlot(representation);
        }
        return slots[key];
    }

    /** Gives the function's parameters the slots that come next. */
    void takeParameters() {
        CompilationUnit unit = owner.unit;
        for (int i = 0; i < unit.inputs.length; i++) {
            slot(unit.inputs[i], unit.inputTypes[i]);
            representations[unit.inputs[i].index] = unit.inputTypes[i];
        }
    }

    Representation representation(Register register) {
        if (register.isWritable()) {
            return requireNonNull(representations[register.index]);
        }
        return Representation.ofValue(register.constant);
    }

    /** Pushes a register's value, boxed or unboxed as wanted. */
    void load(Register register, Representation wanted) {
        Object constant = constant(register);
        if (register.isWritable()) {
            out.load(representation(register), slot(register, representation(register)));
            out.convert(representation(register), wanted);
        } else if (constant == null) {
            loadBound(register);
            out.convert(Representation.REFERENCE, wanted);
        } else {
            owner.loadConstant(out, constant, wanted);
        }
    }

    /** Pushes an {@code Object[]} of some registers, from the given one on. */
    void loadAll(Register[] registers, int first) {
        out.push(registers.length - first);
        out.visitTypeInsn(ANEWARRAY, Bytecode.OBJECT);
        for (int i = first; i < registers.length; i++) {
            out.visitInsn(DUP);
            out.push(i - first);
            load(registers[i], Representation.REFERENCE);
            out.visitInsn(AASTORE);
        }
    }

    /** Pops a value of the given representation into a register. */
    void store(Register register, Representation representation) {
        Representation kept = register.type == Type.REFERENCE ? representation : Representation.of(register.type);
        out.convert(representation, kept);
        out.store(kept, slot(register, kept));
        representations[register.index] = kept;
    }

    void copy(Register to, Register from) {
        load(from, representation(from));
        store(to, representation(from));
        if (representation(from) == Representation.REFERENCE) {
            boxedNumbers.set(to.index, isLikelyNumber(from));
        }
    }

    /** Notes the profile of what was just stored in a register. */
    void noteProfile(Register register, int typeProfile) {
        boxedNumbers.set(register.index, typeProfile == TypeProfile.NUMBERS);
    }

    /** Tells whether a register holds, or is likely to hold, an integer or a float, without it being known which. */
    boolean isLikelyNumber(Register register) {
        Representation representation = representation(register);
        return representation == Representation.NUMBER
                || (representation == Representation.REFERENCE
                        && register.isWritable()
                        && boxedNumbers.get(register.index));
    }

    List<Representation> representations(List<Register> registers) {
        List<Representation> all = new ArrayList<>();
        for (Register register : registers) {
            all.add(representation(register));
        }
        return all;
    }

    /** Reads a cell or a capture from the closure once, rather than on each pass of a loop. */
    void hoist(Register register) {
        if (!register.isWritable() && constant(register) == null && !boundSlots.containsKey(register)) {
            int slot = newSlot(Representation.REFERENCE);
            loadBound(register);
            out.store(Representation.REFERENCE, slot);
            boundSlots.put(register, slot);
        }
    }

    private @Nullable Object constant(Register register) {
        return register.constant != null ? register.constant : owner.assumptions.cell(owner.unit.code, register);
    }

    private void loadBound(Register register) {
        Integer slot = boundSlots.get(register);
        if (slot != null) {
            out.load(Representation.REFERENCE, slot);
            return;
        }
        out.loadClosure();
        if (register.role != Register.Role.SELF) {
            out.push(register.index);
            out.callSupport(register.role == Register.Role.CELL ? "cell" : "capture");
        }
    }
}
