package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Keeps registers in JVM locals. A reference register is held unboxed wherever its value is known to be a primitive,
 * so it has a local for each <em>form</em> that it takes, and {@link #forms} says which one is current.
 */
final class Locals implements Opcodes {
    private static final int FORMS = 4;

    /** By register index; null for one that is dead, or that a loop has left in the frame. */
    @Nullable
    Type[] forms;

    private final UnitWriter owner;
    private final Bytecode out;
    private final int[] slots;
    private final Map<Register, Integer> boundSlots = new HashMap<>();
    private int nextSlot = Bytecode.CONTEXT_SLOTS;

    Locals(UnitWriter owner, Bytecode out) {
        this.owner = owner;
        this.out = out;
        this.forms = new Type[owner.unit.code.layout.writable.length];
        this.slots = new int[forms.length * FORMS];
    }

    int newSlot(Type type) {
        int slot = nextSlot;
        nextSlot += Bytecode.size(type);
        return slot;
    }

    int slot(Register register, Type form) {
        int key = register.index * FORMS + form.ordinal();
        if (slots[key] == 0) {
            slots[key] = newSlot(form);
        }
        return slots[key];
    }

    /** Gives the function's parameters the slots that come next. */
    void takeParameters() {
        CompilationUnit unit = owner.unit;
        for (int i = 0; i < unit.inputs.length; i++) {
            slot(unit.inputs[i], unit.inputTypes[i]);
            forms[unit.inputs[i].index] = unit.inputTypes[i];
        }
    }

    Type form(Register register) {
        if (register.isWritable()) {
            return requireNonNull(forms[register.index]);
        }
        return Type.of(register.constant);
    }

    /** Pushes a register's value, boxed or unboxed as wanted. */
    void load(Register register, Type wanted) {
        Object constant = constant(register);
        if (register.isWritable()) {
            out.load(form(register), slot(register, form(register)));
            out.convert(form(register), wanted);
        } else if (constant == null) {
            loadBound(register);
            out.convert(Type.REFERENCE, wanted);
        } else if (wanted != Type.REFERENCE && wanted == form(register)) {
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

    /** Pops a value of the given form into a register. */
    void store(Register register, Type form) {
        Type kept = register.type == Type.REFERENCE ? form : register.type;
        out.convert(form, kept);
        out.store(kept, slot(register, kept));
        forms[register.index] = kept;
    }

    void copy(Register to, Register from) {
        load(from, form(from));
        store(to, form(from));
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
        return register.constant != null ? register.constant : owner.fixtures.cell(owner.unit.code, register);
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
