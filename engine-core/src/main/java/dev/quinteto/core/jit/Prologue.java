package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.jit.DeoptPoint.Kind;
import dev.quinteto.core.vm.Closure;
import org.objectweb.asm.Opcodes;

/** Writes what a unit does before its first instruction: takes its inputs, checks the depth, and counts the call. */
final class Prologue implements Opcodes {
    /**
     * A function with more registers takes as much Java stack as several small ones, so it can recurse less deep in
     * bytecode.
     */
    private static final int REGISTERS_PER_SMALL_FRAME = 14;

    private final UnitWriter owner;
    private final CompilationUnit unit;
    private final Code code;
    private final Bytecode out;
    private final Locals locals;
    private final DeoptExits exits;
    private final SiteWriter sites;

    Prologue(UnitWriter owner, Bytecode out, Locals locals, DeoptExits exits, SiteWriter sites) {
        this.sites = sites;
        this.owner = owner;
        this.unit = owner.unit;
        this.code = unit.code;
        this.out = out;
        this.locals = locals;
        this.exits = exits;
    }

    void write(StepWriter steps) {
        if (unit.loop == null) {
            enterFunction(steps);
        } else {
            enterLoop(unit.loop.header);
        }
        useConstantClosure();
    }

    private void enterFunction(StepWriter steps) {
        locals.takeParameters();
        sites.start(0);
        if (!isLeaf()) {
            checkDepth();
        }
        steps.chargeCall();
        for (Register register : code.layout.writable) {
            if (locals.representations[register.index] == null && owner.liveness.isLive(0, register)) {
                out.pushZero(Representation.of(register.type));
                locals.store(register, Representation.of(register.type));
            }
        }
    }

    /**
     * A function that calls nothing needs no check of its depth. Its caller has passed one, and entering bytecode keeps
     * every caller at least one call short of the limit.
     */
    private boolean isLeaf() {
        for (Instruction instruction : code.instructions) {
            if (instruction instanceof Instruction.Invoke) {
                return false;
            }
        }
        return true;
    }

    private void checkDepth() {
        out.loadDepth();
        int weight = 1 + code.layout.writable.length / REGISTERS_PER_SMALL_FRAME;
        if (weight > 1) {
            out.push(weight);
            out.visitInsn(IMUL);
        }
        out.loadRun();
        out.callVirtual(Bytecode.RUN, "bytecodeDepth", "()I");
        out.visitJumpInsn(IF_ICMPGT, exits.to(Kind.DEPTH, 0));
    }

    private void enterLoop(int header) {
        sites.start(header);
        for (int i = 0; i < unit.inputs.length; i++) {
            Register input = unit.inputs[i];
            out.load(Representation.REFERENCE, DeoptExits.FRAME_SLOT);
            out.push(input.slot);
            Representation inFrame = Representation.of(input.type);
            out.callVirtual(Bytecode.FRAME, "get" + inFrame.word, "(I)" + inFrame.descriptor);
            out.convert(inFrame, unit.inputTypes[i]);
            locals.store(input, unit.inputTypes[i]);
        }
    }

    private void useConstantClosure() {
        Closure constant = owner.assumptions.anyClosure(code);
        if (constant != null) {
            // One value less for HotSpot to save round each call.
            owner.loadConstant(out, constant);
            out.store(Representation.REFERENCE, Bytecode.CLOSURE_SLOT);
        }
    }
}
