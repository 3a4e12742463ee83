package dev.quinteto.core.vm.interpreter;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Liveness;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.RegisterFile;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.ResultFilter;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/** One call under way in the interpreter. Frames are on the heap, linked to their callers, so they can wait there. */
public final class Frame extends RegisterFile {
    private static final int OWN_BYTES = 80;

    /** Storing in a frame that the garbage collector has come to regard as old is slow, so no frame is reused for long. */
    private static final int MAX_REUSES = 250;

    // What a stale register holds under a debugger, until the register is assigned. No instruction reads it.
    private static final Object STALE_REFERENCE = new Object();
    private static final long STALE_BITS = 0xFFF7_DEAD_0000_0001L;

    public final Closure closure;
    public final int depth;

    /** The instruction that is running, or that runs next. */
    public int pc;

    final Instruction[] instructions;

    @Nullable
    Frame caller;

    /** Converts the result for the caller, in a call across languages. */
    @Nullable
    ResultFilter filter;

    /** The size of this frame and its callers. */
    long stackBytes;

    /** Whether the instruction at {@link #pc} has paused, and waits for the host to give its result. */
    boolean waiting;

    /** The frame of the last call from here, once that has returned. The next call is likely to be of the same function. */
    @Nullable
    Frame spare;

    /** Whether a pause has cleared the dead registers of all its callers, none of which has run since. */
    boolean hasClearedCallers;

    /** Whether bytecode has run this call. Bytecode keeps only the registers that will be read again. */
    private boolean mayHaveStaleRegisters;

    private int reuses;

    public Frame(Closure closure, int depth) {
        super(closure.code.layout);
        this.closure = closure;
        this.depth = depth;
        this.instructions = closure.code.instructions;
        this.stackBytes = ownBytes();
        for (Register register : closure.code.layout.bound) {
            if (register.role == Register.Role.CELL) {
                references[register.slot] = closure.cells[register.index];
            } else {
                references[register.slot] =
                        register.role == Register.Role.CAPTURE ? closure.captures[register.index] : closure;
            }
        }
    }

    /** Gives the spare frame, if it was made for this callee. */
    @Nullable
    Frame reuseFor(Closure callee) {
        Frame inner = spare;
        return inner != null && inner.closure == callee && inner.reuses++ < MAX_REUSES ? inner : null;
    }

    /** Clears a frame that has returned, and leaves it with its caller as the spare. */
    void retire(Frame to) {
        Code.Layout layout = closure.code.layout;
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
        hasClearedCallers = false;
        mayHaveStaleRegisters = false;
        if (to.spare != this) {
            to.spare = this;
        }
    }

    /** Lets the interpreter go on at an instruction, with the live registers that bytecode has put in the frame. */
    public void resumeFromBytecode(int next) {
        pc = next;
        mayHaveStaleRegisters = true;
    }

    /** Marks the registers that bytecode may have lost, so that a debugger shows no wrong value. */
    void markStaleRegisters() {
        Liveness liveness = mayHaveStaleRegisters ? Liveness.of(closure.code) : null;
        mayHaveStaleRegisters = false;
        if (liveness == null) {
            return;
        }
        for (Register register : closure.code.layout.writable) {
            if (liveness.isLive(pc, register)) {
                continue;
            }
            if (register.type == Type.REFERENCE) {
                references[register.slot] = STALE_REFERENCE;
            } else {
                primitives[register.slot] = STALE_BITS;
            }
        }
    }

    /** Tells whether a register's value was lost in bytecode before a debugger attached. */
    public boolean isStale(Register register) {
        return register.type == Type.REFERENCE
                ? references[register.slot] == STALE_REFERENCE
                : primitives[register.slot] == STALE_BITS;
    }

    /** The frame to return to; null where Java waits for the result. */
    public @Nullable Frame caller() {
        return caller;
    }

    long ownBytes() {
        return OWN_BYTES + 4L * references.length + 8L * primitives.length;
    }

    Instruction current() {
        return instructions[pc];
    }

    public Environment environment() {
        return closure.environment;
    }

    /** Notes that the host has paused the task in the instruction at {@link #pc}, which also ends the slice. */
    public void waitForHost(Run run) {
        waiting = true;
        run.endSlice();
    }

    public boolean isWaiting() {
        return waiting;
    }
}
