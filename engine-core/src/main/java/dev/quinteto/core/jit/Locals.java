package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Keeps registers in JVM locals. A reference register is held unboxed wherever its value is known to be a primitive, so it
 * has a local for each <em>representation</em> that it takes, and {@link #representations} says which is current.
 */
final class Locals implements Opcodes {
    private static final int REPRESENTATIONS = 4;

    /** By register index; null for a register that is dead, or that a loop has left in the frame. */
    @Nullable
    Type[] representations;

    private final UnitWriter owner;
    private final Bytecode out;
    private final int[] slots;
    private final Map<Register, Integer> boundSlots = new HashMap<>();
    private int nextSlot = Bytecode.CONTEXT_SLOTS;

    Locals(UnitWriter owner, Bytecode out) {
        this.owner = owner;
        this.out = out;
        this.representations = new Type[owner.unit.code.layout.writable.length];
        this.slots = new int[representations.length * REPRESENTATIONS];
    }

    int newSlot(Type type) {
        int slot = nextSlot;
        nextSlot += Bytecode.size(type);
        return slot;
    }

    int slot(Register register, Type representation) {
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

    Type representation(Register register) {
        if (register.isWritable()) {
            return requireNonNull(representations[register.index]);
        }
        return Type.of(register.constant);
    }

    /** Pushes a register's value, boxed or unboxed as wanted. */
    void load(Register register, Type wanted) {
        Object constant = constant(register);
        if (register.isWritable()) {
            out.load(representation(register), slot(register, representation(register)));
            out.convert(representation(register), wanted);
        } else if (constant == null) {
            loadBound(register);
            out.convert(Type.REFERENCE, wanted);
        } else if (wanted != Type.REFERENCE && wanted == representation(register)) {
            out.pushPrimitive(constant);
        } else {
            owner.loadConstant(out, constant);
            out.convert(Type.REFERENCE, wanted);
        }
    }

    /** Pushes an {@code Object[]} of some registers, from the given one on. */
    void loadAll(Register[] registers, int first) {
        out.push(registers.length - first);
        out.visitTypeInsn(ANEWARRAY, Bytecode.OBJECT);
        for (int i = first; i < registers.length; i++) {
            out.visitInsn(DUP);
            out.push(i - first);
            load(registers[i], Type.REFERENCE);
            out.visitInsn(AASTORE);
        }
    }

    /** Pops a value of the given representation into a register. */
    void store(Register register, Type representation) {
        Type kept = register.type == Type.REFERENCE ? representation : register.type;
        out.convert(representation, kept);
        out.store(kept, slot(register, kept));
        representations[register.index] = kept;
    }

    void copy(Register to, Register from) {
        load(from, representation(from));
        store(to, representation(from));
    }

    /** Reads a cell or a capture from the closure once, rather than on each pass of a loop. */
    void hoist(Register register) {
        if (!register.isWritable() && constant(register) == null && !boundSlots.containsKey(register)) {
            int slot = newSlot(Type.REFERENCE);
            loadBound(register);
            out.store(Type.REFERENCE, slot);
            boundSlots.put(register, slot);
        }
    }

    private @Nullable Object constant(Register register) {
        return register.constant != null ? register.constant : owner.assumptions.cell(owner.unit.code, register);
    }

    private void loadBound(Register register) {
        Integer slot = boundSlots.get(register);
        if (slot != null) {
            out.load(Type.REFERENCE, slot);
            return;
        }
        out.loadClosure();
        if (register.role != Register.Role.SELF) {
            out.push(register.index);
            out.callSupport(register.role == Register.Role.CELL ? "cell" : "capture");
        }
    }
}
