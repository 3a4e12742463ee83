package dev.quinteto.core.ir;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values of one call's registers, as operations read and write them. The interpreter's frame extends this. */
public class RegisterFile {
    protected final @Nullable Object[] references;

    /** Longs, the bits of doubles, and booleans as 0 or 1. */
    protected final long[] primitives;

    protected RegisterFile(Code.Layout layout) {
        this.references = Arrays.copyOf(layout.references, layout.references.length, Object[].class);
        this.primitives = layout.primitives.length == 0 ? layout.primitives : layout.primitives.clone();
    }

    @SuppressWarnings("NullAway") // The front end knows which registers can be unset, and tests those.
    public Object getReference(int slot) {
        return references[slot];
    }

    public long getLong(int slot) {
        return primitives[slot];
    }

    public double getDouble(int slot) {
        return Double.longBitsToDouble(primitives[slot]);
    }

    public boolean getBoolean(int slot) {
        return primitives[slot] != 0;
    }

    public void setReference(int slot, @Nullable Object value) {
        references[slot] = value;
    }

    private void setLong(int slot, long value) {
        primitives[slot] = value;
    }

    private void setDouble(int slot, double value) {
        primitives[slot] = Double.doubleToRawLongBits(value);
    }

    private void setBoolean(int slot, boolean value) {
        primitives[slot] = value ? 1 : 0;
    }

    /** Stores an instruction's result, and gives the instruction that runs next. */
    public Instruction complete(Instruction at, @Nullable Object result) {
        references[at.resultSlot] = result;
        return result != null ? at.taken : at.next;
    }

    public Instruction complete(Instruction at, boolean result) {
        setBoolean(at.resultSlot, result);
        return result ? at.taken : at.next;
    }

    public Instruction complete(Instruction at, long result) {
        setLong(at.resultSlot, result);
        return at.next;
    }

    public Instruction complete(Instruction at, double result) {
        setDouble(at.resultSlot, result);
        return at.next;
    }

    /** A register's value, boxed if it is a primitive. */
    public Object get(Register register) {
        return switch (register.type) {
            case REFERENCE -> getReference(register.slot);
            case LONG -> Long.valueOf(getLong(register.slot));
            case DOUBLE -> Double.valueOf(getDouble(register.slot));
            case BOOLEAN -> Boolean.valueOf(getBoolean(register.slot));
        };
    }

    @SuppressWarnings("NullAway") // Only a reference can be unset.
    public void set(Register register, @Nullable Object value) {
        switch (register.type) {
            case REFERENCE -> setReference(register.slot, value);
            case LONG -> setLong(register.slot, (Long) value);
            case DOUBLE -> setDouble(register.slot, (Double) value);
            case BOOLEAN -> setBoolean(register.slot, (Boolean) value);
        }
    }

    /** Copies from this or another register file, without boxing if the types are the same. */
    public void copy(Register to, RegisterFile source, Register from) {
        if (to.type != from.type) {
            set(to, source.get(from));
        } else if (to.type == Type.REFERENCE) {
            references[to.slot] = source.references[from.slot];
        } else {
            primitives[to.slot] = source.primitives[from.slot];
        }
    }

    /** The values of some registers, from the given one on, boxed. */
    public Object[] getAll(Register[] registers, int first) {
        Object[] values = new Object[registers.length - first];
        for (int i = 0; i < values.length; i++) {
            values[i] = get(registers[first + i]);
        }
        return values;
    }
}
