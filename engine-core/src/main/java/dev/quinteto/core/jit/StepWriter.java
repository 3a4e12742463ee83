package dev.quinteto.core.jit;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the counting of steps. The run's fuel is always up to date, but a count that went only through that field would
 * wait for memory at each step. So a call passes the fuel as an argument, and a loop keeps the fuel in a local.
 */
final class StepWriter implements Opcodes {
    private final Bytecode out;
    private final int fuelSlot;

    /** In a function, the slot for the fuel is that of the parameter after the context. */
    StepWriter(Bytecode out, int fuelSlot) {
        this.out = out;
        this.fuelSlot = fuelSlot;
    }

    void chargeCall() {
        out.loadRun();
        out.load(Representation.LONG, fuelSlot);
        out.callSupport("step");
    }

    /** A pass stores the fuel at its start and reads it at its end, which lets HotSpot keep it in a register. */
    void beginPass(Label nextPass) {
        out.loadFuel();
        out.store(Representation.LONG, fuelSlot);
        out.visitLabel(nextPass);
        out.loadRun();
        out.load(Representation.LONG, fuelSlot);
        out.accessFuel(PUTFIELD);
        // Without this jump HotSpot would copy the store, with the loop's test, to the end of the pass.
        Label rest = new Label();
        out.visitJumpInsn(GOTO, rest);
        out.visitLabel(rest);
    }

    /**
     * Charges a pass and jumps back, unless the fuel is spent. Refuelling has a jump back of its own, so that HotSpot sees
     * an inner loop without that call.
     */
    void tryNextPass(Label nextPass) {
        out.loadFuel();
        out.visitInsn(LCONST_1);
        out.visitInsn(LSUB);
        out.visitInsn(DUP2);
        out.store(Representation.LONG, fuelSlot);
        out.visitInsn(LCONST_0);
        out.visitInsn(LCMP);
        Label spent = new Label();
        out.visitJumpInsn(IFLT, spent);
        out.visitJumpInsn(GOTO, nextPass);
        out.visitLabel(spent);
    }
}
