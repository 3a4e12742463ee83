package dev.quinteto.core.jit;

import org.objectweb.asm.Opcodes;

/**
 * Keeps the index of the running instruction in a local. An error finds its position there, and a failed guard the
 * instruction to go on at, so that many guards can share one exit. Once HotSpot has compiled the method, the local is free.
 */
final class SiteWriter implements Opcodes {
    private static final int UNKNOWN = -1;

    private final Bytecode out;
    private final Locals locals;
    private int slot;

    /** What the local holds at the point that is being written. */
    private int noted = UNKNOWN;

    SiteWriter(Bytecode out, Locals locals) {
        this.out = out;
        this.locals = locals;
    }

    /** Makes the local. The method's parameters must have their slots already. */
    void start(int pc) {
        slot = locals.newSlot(Representation.BOOLEAN);
        note(pc);
    }

    void beginBlock() {
        noted = UNKNOWN;
    }

    void note(int pc) {
        if (noted == UNKNOWN) {
            out.push(pc);
            out.visitVarInsn(ISTORE, slot);
        } else if (pc != noted) {
            out.visitIincInsn(slot, pc - noted);
        }
        noted = pc;
    }

    void load() {
        out.visitVarInsn(ILOAD, slot);
    }
}
