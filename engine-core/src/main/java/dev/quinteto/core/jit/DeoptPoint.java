package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Register;
import dev.quinteto.core.vm.interpreter.Frame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place where a unit can leave for the interpreter, and what is needed there to rebuild its frame.
 * @param pc the instruction to go on at, or {@link #AT_SITE}
 * @param live the registers whose values the generated code passes, in that order
 */
public record DeoptPoint(Kind kind, int pc, List<Register> live) {
    /** Stands for the instruction that the generated code says was running. */
    static final int AT_SITE = -1;

    public enum Kind {
        /** A guard has failed, or the host has paused the task. The exception tells which. */
        EXCEPTION,
        /** Control has come to code that had never run. */
        UNCOMMON_TRAP,
        /** The call is too deep for the Java stack, and has not been counted yet. */
        DEPTH,
        /** The task's slice is spent, or the callee has paused. */
        PAUSE,
        /** A debugger has attached. */
        DEBUGGER,

        /** The loop is over. */
        LOOP_END
    }

    void restore(Frame frame, int site, @Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            frame.set(live.get(i), values[i]);
        }
        frame.resumeFromBytecode(pc == AT_SITE ? site : pc);
    }
}
