package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The exits from a unit to the interpreter. Each passes the live registers to a method of its own, which rebuilds the frame:
 * that keeps the body small enough for HotSpot to inline.
 */
final class DeoptExits implements Opcodes {
    enum Reason {
        /** A guard has failed, or the host has paused the task. The exception is on the stack. */
        EXCEPTION,
        /** Control has come to code that had never run. */
        UNCOMMON_TRAP,
        /** The call is too deep for the Java stack, and has not been counted yet. */
        DEPTH,
        /** The task's slice is spent, or the callee has paused. */
        PAUSE,
        /** The loop is over. */
        LOOP_END
    }

    private static final class Exit {
        final Label label = new Label();
        final Reason reason;
        final int pc;
        final List<Register> registers = new ArrayList<>();
        final List<Type> representations = new ArrayList<>();

        Exit(Reason reason, int pc) {
            this.reason = reason;
            this.pc = pc;
        }
    }

    /** A loop's frame comes right after the context. */
    static final int FRAME_SLOT = Bytecode.CONTEXT_SLOTS;

    private final UnitWriter owner;
    private final CompilationUnit unit;
    private final Locals locals;
    private final BlockVersions blocks;

    private final List<Exit> exits = new ArrayList<>();

    DeoptExits(UnitWriter owner, Locals locals, BlockVersions blocks) {
        this.blocks = blocks;
        this.locals = locals;

        this.owner = owner;
        this.unit = owner.unit;
    }

    /** The label of an exit that resumes the interpreter at an instruction, with the registers represented as they are now. */
    Label to(Reason reason, int pc) {
        Exit exit = new Exit(reason, pc);
        @Nullable Type[] live = blocks.liveAt(pc, locals.representations);
        for (Register register : unit.code.layout.writable) {
            Type representation = live[register.index];
            if (representation != null) {
                exit.registers.add(register);
                exit.representations.add(representation);
            }
        }
        exits.add(exit);
        return exit.label;
    }

    void write(Bytecode body) {
        for (int i = 0; i < exits.size(); i++) {
            Exit exit = exits.get(i);
            body.visitLabel(exit.label);
            body.loadContext();
            if (unit.loop != null) {
                body.load(Type.REFERENCE, FRAME_SLOT);
            }
            for (int r = 0; r < exit.registers.size(); r++) {
                body.load(exit.representations.get(r), locals.slot(exit.registers.get(r), exit.representations.get(r)));
            }
            body.callStatic(unit.className, "exit" + i, descriptor(exit));
            body.writeReturn(unit.loop == null ? unit.resultType : Type.BOOLEAN);
            writeMethod(exit, "exit" + i);
        }
    }

    private String descriptor(Exit exit) {
        StringBuilder descriptor = new StringBuilder(exit.reason == Reason.EXCEPTION ? "(Ljava/lang/Throwable;" : "(");
        descriptor.append(Bytecode.CONTEXT).append(unit.loop == null ? "" : "L" + Bytecode.FRAME + ";");
        exit.representations.forEach(representation -> descriptor.append(Bytecode.descriptor(representation)));
        return descriptor + ")" + (unit.loop == null ? Bytecode.descriptor(unit.resultType) : "I");
    }

    private void writeMethod(Exit exit, String name) {
        Bytecode out = owner.method(ACC_PRIVATE | ACC_STATIC, name, descriptor(exit));
        int context = exit.reason == Reason.EXCEPTION ? 1 : 0;
        int run = context + Bytecode.RUN_SLOT;
        int frame = fillFrame(out, exit, context);
        if (exit.reason == Reason.EXCEPTION) {
            out.load(Type.REFERENCE, 0);
            out.load(Type.REFERENCE, run);
            out.load(Type.REFERENCE, frame);
            owner.loadConstant(out, unit);
            out.callDeoptimizer("onException");
        } else if (exit.reason == Reason.UNCOMMON_TRAP) {
            out.load(Type.REFERENCE, frame);
            owner.loadConstant(out, unit);
            out.callDeoptimizer("onUncommonTrap");
        }
        if (unit.loop == null) {
            finishCall(out, exit.reason, run, frame);
        } else {
            // The interpreter owns the frame of a loop. It goes on at this instruction, and pauses there if it must.
            out.load(Type.REFERENCE, frame);
            out.visitFieldInsn(GETFIELD, Bytecode.FRAME, "pc", "I");
            out.visitInsn(IRETURN);
        }
        out.end();
    }

    private void finishCall(Bytecode out, Reason reason, int run, int frame) {
        out.load(Type.REFERENCE, run);
        out.load(Type.REFERENCE, frame);
        if (reason == Reason.DEPTH) {
            out.callDeoptimizer("interpretDeepCall");
            Label returned = out.jumpUnlessSuspending(run, Type.REFERENCE);
            returnDummy(out);
            out.visitLabel(returned);
            out.expectResult(unit.resultType);
            out.writeReturn(unit.resultType);
        } else {
            out.callDeoptimizer(reason == Reason.PAUSE ? "suspend" : "finishAndUnwind");
            returnDummy(out);
        }
    }

    private void returnDummy(Bytecode out) {
        out.pushZero(unit.resultType);
        out.writeReturn(unit.resultType);
    }

    /** Gives the local that holds the frame: a loop's own, or a new one for a function. */
    private int fillFrame(Bytecode out, Exit exit, int context) {
        int frame = context + FRAME_SLOT;
        int slot = frame + 1;
        if (unit.loop == null) {
            slot = frame;
            frame += exit.representations.stream().mapToInt(Bytecode::size).sum();
            out.visitTypeInsn(NEW, Bytecode.FRAME);
            out.visitInsn(DUP);
            out.load(Type.REFERENCE, context + Bytecode.CLOSURE_SLOT);
            out.visitVarInsn(ILOAD, context + Bytecode.DEPTH_SLOT);
            out.visitMethodInsn(INVOKESPECIAL, Bytecode.FRAME, "<init>", "(L" + Bytecode.CLOSURE + ";I)V", false);
            out.store(Type.REFERENCE, frame);
        }
        for (int i = 0; i < exit.registers.size(); i++) {
            Register register = exit.registers.get(i);
            Type representation = exit.representations.get(i);
            out.load(Type.REFERENCE, frame);
            out.push(register.slot);
            out.load(representation, slot);
            out.convert(representation, register.type);
            out.callVirtual(
                    Bytecode.FRAME,
                    "set" + Bytecode.word(register.type),
                    "(I" + Bytecode.descriptor(register.type) + ")V");
            slot += Bytecode.size(representation);
        }
        out.load(Type.REFERENCE, frame);
        out.push(exit.pc);
        out.visitFieldInsn(PUTFIELD, Bytecode.FRAME, "pc", "I");
        return frame;
    }
}
