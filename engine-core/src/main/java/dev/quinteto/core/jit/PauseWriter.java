package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.jit.DeoptPoint.Kind;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the checks by which a unit pauses where the interpreter would: before a call or a back edge when the slice is
 * spent, and after a call whose callee has paused. It writes nothing in a unit that no task runs.
 */
final class PauseWriter implements Opcodes {
    private final boolean canPause;
    private final Bytecode out;
    private final DeoptExits exits;

    /** The exit of the instruction that is being written. Its frame will run the call, or will wait for the callee. */
    private @Nullable Label exit;

    PauseWriter(CompilationUnit unit, Bytecode out, DeoptExits exits) {
        this.canPause = unit.canPause();
        this.out = out;
        this.exits = exits;
    }

    void pauseIfSliceSpent(int pc) {
        if (canPause) {
            exit = exits.to(Kind.PAUSE, pc);
            out.loadRun();
            out.callVirtual(Bytecode.RUN, "mustPause", "()Z");
            out.visitJumpInsn(IFNE, exit);
        }
    }

    /** Follows the call of a script function, whose result is on the stack. */
    void pauseIfCalleeDid(Representation result) {
        if (canPause) {
            Label returned = new Label();
            out.loadRun();
            out.callVirtual(Bytecode.RUN, "isSuspending", "()Z");
            out.visitJumpInsn(IFEQ, returned);
            out.pop(result);
            out.visitJumpInsn(GOTO, requireNonNull(exit));
            out.visitLabel(returned);
        }
    }

    /** Tells whether an instruction can call the host, which pauses a task by way of an exception. */
    boolean hostMayPause(Instruction instruction) {
        if (instruction instanceof Instruction.Apply apply) {
            return canPause
                    && apply.operation.effect.mayStoreAnywhere()
                    && apply.operation
                            .implementations()
                            .get(0)
                            .type()
                            .parameterList()
                            .contains(Run.class);
        }
        return canPause;
    }
}
