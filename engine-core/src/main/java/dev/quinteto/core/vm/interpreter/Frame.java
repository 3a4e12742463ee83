package dev.quinteto.core.vm.interpreter;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.ResultFilter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One call under way in the interpreter. Frames are on the heap, linked to their callers, so they can wait there. */
public final class Frame {
    private static final int OWN_BYTES = 80;

    /** Storing in a frame that the garbage collector has come to regard as old is slow, so none lasts long. */
    private static final int MAX_REUSES = 250;

    public final Closure closure;
    public final int depth;

    /** The instruction that is running, or that runs next. */
    public int pc;

    final Instruction[] instructions;
    final Instruction first;
    final @Nullable Object[] references;
    final long[] primitives;

    /** The frame to return to; null where Java waits for the result. */
    @Nullable
    Frame caller;

    @Nullable
    ResultFilter filter;

    /** The size of this frame and its callers. */
    long stackBytes;

    /** Whether the instruction at {@link #pc} has paused, and waits for the host to give its result. */
    boolean waiting;

    /** The frame of the last call from here, once that has returned. The next call is likely to be of the same function. */
    @Nullable
    Frame spare;

    private final Code.Layout layout;
    private int reuses;

    public Frame(Closure closure, int depth) {
        this.layout = closure.code.layout;
        this.closure = closure;
        this.depth = depth;
        this.instructions = closure.code.instructions;
        this.first = instructions[0];
        this.references = Arrays.copyOf(layout.references, layout.references.length, Object[].class);
        this.primitives = layout.primitives.length == 0 ? layout.primitives : layout.primitives.clone();
        this.stackBytes = OWN_BYTES + 4L * references.length + 8L * primitives.length;
        for (Register register : layout.bound) {
            if (register.role == Register.Role.CELL) {
                references[register.slot] = closure.cells[register.index];
            } else {
                references[register.slot] =
                        register.role == Register.Role.CAPTURE ? closure.captures[register.index] : closure;
            }
        }
    }

    /** Takes the spare frame, if it is one of this function. */
    @Nullable
    Frame reuseFor(Closure callee) {
        Frame inner = spare;
        return inner != null && inner.closure == callee && inner.reuses++ < MAX_REUSES ? inner : null;
    }

    /** Makes a frame that has returned as good as new, and its caller's spare. */
    void retire(Frame to) {
        if (!layout.reusable) {
            return;
        }
        @Nullable Object[] own = references;
        for (long slots = layout.writableReferences; slots != 0; slots &= slots - 1) {
            own[Long.numberOfTrailingZeros(slots)] = null;
        }
        for (long slots = layout.primitiveVariables; slots != 0; slots &= slots - 1) {
            primitives[Long.numberOfTrailingZeros(slots)] = 0;
        }
        if (to.spare != this) {
            to.spare = this;
        }
    }

    Instruction current() {
        return instructions[pc];
    }

    public Environment environment() {
        return closure.environment;
    }

    public boolean isWaiting() {
        return waiting;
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

    public void setLong(int slot, long value) {
        primitives[slot] = value;
    }

    public void setDouble(int slot, double value) {
        primitives[slot] = Double.doubleToRawLongBits(value);
    }

    public void setBoolean(int slot, boolean value) {
        primitives[slot] = value ? 1 : 0;
    }

    /** Stores an instruction's result, and gives what runs next. So do the three that follow. */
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

    /** Copies from this or another frame, without boxing if the types are the same. */
    void copy(Register to, Frame source, Register from) {
        if (to.type != from.type) {
            set(to, source.get(from));
        } else if (to.type == Type.REFERENCE) {
            references[to.slot] = source.references[from.slot];
        } else {
            primitives[to.slot] = source.primitives[from.slot];
        }
    }

    /** The values of some registers, from the given one on, boxed. */
    Object[] getAll(Register[] registers, int first) {
        Object[] values = new Object[registers.length - first];
        for (int i = 0; i < values.length; i++) {
            values[i] = get(registers[first + i]);
        }
        return values;
    }
}
