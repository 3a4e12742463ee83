package dev.quinteto.core.vm.interpreter;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.RegisterFile;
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

    public final Closure closure;
    public final int depth;

    /** The instruction that is running, or that runs next. */
    public int pc;

    final Instruction[] instructions;

    /** The frame to return to; null where Java waits for the result. */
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
        if (to.spare != this) {
            to.spare = this;
        }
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
