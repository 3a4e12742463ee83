package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The ways from a unit back to the interpreter. Each passes the live registers to a method of its own, which puts them
 * in a frame: that keeps the body small enough for HotSpot to inline.
 */
final class DeoptExits implements Opcodes {
    enum Reason {
        /** A bet was lost; the exception is on the stack. */
        MISS,
        /** Control has come to code that had never run. */
        SURPRISE,
        /** The call is too deep for the Java stack, and has not been counted yet. */
        DEPTH,
        /** The loop is over. */
        DONE
    }

    private static final class Exit {
        final Label label = new Label();
        final Reason reason;
        final int pc;
        final List<Register> registers = new ArrayList<>();
        final List<Type> forms = new ArrayList<>();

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

    /** Where to jump so that the interpreter goes on at an instruction, with the registers in the forms that they have now. */
    Label to(Reason reason, int pc) {
        Exit exit = new Exit(reason, pc);
        @Nullable Type[] live = blocks.liveAt(pc, locals.forms);
        for (Register register : unit.code.layout.writable) {
            Type form = live[register.index];
            if (form != null) {
                exit.registers.add(register);
                exit.forms.add(form);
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
                body.load(exit.forms.get(r), locals.slot(exit.registers.get(r), exit.forms.get(r)));
            }
            body.callStatic(unit.className, "exit" + i, descriptor(exit));
            body.giveBack(unit.loop == null ? unit.resultType : Type.BOOLEAN);
            writeMethod(exit, "exit" + i);
        }
    }

    private String descriptor(Exit exit) {
        StringBuilder descriptor = new StringBuilder(exit.reason == Reason.MISS ? "(Ljava/lang/Throwable;" : "(");
        descriptor.append(Bytecode.CONTEXT).append(unit.loop == null ? "" : "L" + Bytecode.FRAME + ";");
        exit.forms.forEach(form -> descriptor.append(Bytecode.descriptor(form)));
        return descriptor + ")" + (unit.loop == null ? Bytecode.descriptor(unit.resultType) : "I");
    }

    private void writeMethod(Exit exit, String name) {
        Bytecode out = owner.method(ACC_PRIVATE | ACC_STATIC, name, descriptor(exit));
        int context = exit.reason == Reason.MISS ? 1 : 0;
        int frame = fillFrame(out, exit, context);
        switch (exit.reason) {
            case MISS -> {
                out.load(Type.REFERENCE, 0);
                out.load(Type.REFERENCE, frame);
                owner.loadConstant(out, unit);
                out.callSupport("missed");
            }
            case SURPRISE -> {
                owner.loadConstant(out, unit);
                out.callSupport("surprised");
            }
            case DEPTH -> {
                out.loadRun();
                out.loadDepth();
                out.callSupport("countCall");
            }
            case DONE -> {}
        }
        if (unit.loop == null) {
            out.load(Type.REFERENCE, context + Bytecode.RUN_SLOT);
            out.load(Type.REFERENCE, frame);
            if (exit.reason == Reason.DEPTH) {
                out.callSupport("interpret");
                out.expectResult(unit.resultType);
                out.giveBack(unit.resultType);
            } else {
                out.callSupport("abandon");
                out.visitInsn(ATHROW);
            }
        } else {
            out.load(Type.REFERENCE, frame);
            out.visitFieldInsn(GETFIELD, Bytecode.FRAME, "pc", "I");
            out.visitInsn(IRETURN);
        }
        out.end();
    }

    /** Gives the local that holds the frame: a loop's own, or a new one for a function. */
    private int fillFrame(Bytecode out, Exit exit, int context) {
        int frame = context + FRAME_SLOT;
        int slot = frame + 1;
        if (unit.loop == null) {
            slot = frame;
            frame += exit.forms.stream().mapToInt(Bytecode::size).sum();
            out.visitTypeInsn(NEW, Bytecode.FRAME);
            out.visitInsn(DUP);
            out.load(Type.REFERENCE, context + Bytecode.CLOSURE_SLOT);
            out.visitVarInsn(ILOAD, context + Bytecode.DEPTH_SLOT);
            out.visitMethodInsn(INVOKESPECIAL, Bytecode.FRAME, "<init>", "(L" + Bytecode.CLOSURE + ";I)V", false);
            out.store(Type.REFERENCE, frame);
        }
        for (int i = 0; i < exit.registers.size(); i++) {
            Register register = exit.registers.get(i);
            Type form = exit.forms.get(i);
            out.load(Type.REFERENCE, frame);
            out.push(register.slot);
            out.load(form, slot);
            out.convert(form, register.type);
            out.callVirtual(
                    Bytecode.FRAME,
                    "set" + Bytecode.word(register.type),
                    "(I" + Bytecode.descriptor(register.type) + ")V");
            slot += Bytecode.size(form);
        }
        out.load(Type.REFERENCE, frame);
        out.push(exit.pc);
        out.visitFieldInsn(PUTFIELD, Bytecode.FRAME, "pc", "I");
        return frame;
    }
}
