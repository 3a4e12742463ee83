package dev.quinteto.core.vm.interpreter;

import dev.quinteto.core.ir.Liveness;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.ValueModel;
import org.jspecify.annotations.Nullable;

/**
 * The memory of a paused task's frames. A frame that bytecode has rebuilt holds only its live registers, so only live
 * registers count in any frame, and dead registers must not keep a value alive.
 */
public final class PausedFrames {
    private PausedFrames() {}

    public static long stackBytes(Frame innermost) {
        return innermost.stackBytes;
    }

    public static void measure(Frame innermost, Footprint footprint) {
        for (Frame frame = innermost; frame != null; frame = frame.caller) {
            footprint.addBytes(frame.ownBytes());
            footprint.add(frame.closure);
            ValueModel values = frame.closure.language.values();
            Liveness liveness = Liveness.of(frame.closure.code);
            for (Register register : frame.closure.code.layout.writable) {
                Object value = register.type == Type.REFERENCE ? frame.getReference(register.slot) : null;
                if (value != null && isLive(frame, frame != innermost, liveness, register)) {
                    values.measure(value, footprint);
                }
            }
        }
    }

    /** Clears the frames that have run since the last pause. */
    public static void clearDeadRegisters(Frame innermost) {
        for (Frame frame = innermost; frame != null; frame = frame.caller) {
            Liveness liveness = Liveness.of(frame.closure.code);
            for (Register register : frame.closure.code.layout.writable) {
                if (register.type == Type.REFERENCE
                        && frame.getReference(register.slot) != null
                        && !isLive(frame, frame != innermost, liveness, register)) {
                    frame.setReference(register.slot, null);
                }
            }
            if (frame.hasClearedCallers) {
                return;
            }
            frame.hasClearedCallers = true;
        }
    }

    /** A function that is too large to analyse is never compiled either, so all its registers count in every mode. */
    private static boolean isLive(Frame frame, boolean isCaller, @Nullable Liveness liveness, Register register) {
        if (liveness == null) {
            return true;
        }
        int pc = frame.pc;
        // A call that is under way has read its operands, and will overwrite its result.
        return (isCaller || frame.waiting)
                ? register != frame.instructions[pc].result && liveness.isLive(pc + 1, register)
                : liveness.isLive(pc, register);
    }
}
