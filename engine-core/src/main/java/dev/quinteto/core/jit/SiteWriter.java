package dev.quinteto.core.jit;

import org.objectweb.asm.Opcodes;

/**
 * Keeps the index of the running instruction in a local. The index gives an error its position, and tells the interpreter
 * where to go on after a failed guard, so many guards can share one exit. In HotSpot's machine code the local costs
 * nothing.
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

    /** Sets the local. An increment is shorter than a store, but is right only on a path that has passed the last note. */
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
