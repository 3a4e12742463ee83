package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The ways through a recursive function that call nothing. In a recursion that branches, half the calls take one.
 *
 * <p>This writes a method that foretells them from the arguments. Where it says so, the function calls a small copy of
 * itself that has only those ways, which HotSpot inlines. The copy is safe even if the forecast is wrong.
 */
final class BaseCases implements Opcodes {
    static final String TEST = "isBaseCase";
    static final String BODY = "baseCase";

    private static final int MAX_INSTRUCTIONS = 40;

    private final UnitWriter owner;
    private final Bytecode out;
    private final Locals locals;
    private final CallWriter calls;
    private final int fuelSlot;
    private final BitSet instructions = new BitSet();
    private int budget = MAX_INSTRUCTIONS;

    private BaseCases(UnitWriter owner) {
        this.owner = owner;
        this.out = owner.method(ACC_PRIVATE | ACC_STATIC, TEST, testDescriptor(owner.unit));
        this.locals = new Locals(owner, out);
        this.fuelSlot = locals.newSlot(Type.LONG);
        this.calls = new CallWriter(owner, out, locals, new LoadElimination(out, locals));
    }

    /** Writes the test, if the unit calls itself, and gives the instructions of the ways that it foretells. */
    static BitSet foretell(UnitWriter owner) {
        for (Instruction instruction : owner.unit.code.instructions) {
            if (owner.unit.loop == null
                    && owner.strategy.guesses()
                    && instruction instanceof Instruction.Invoke call
                    && call.steadyTarget() == owner.unit.code) {
                return new BaseCases(owner).write();
            }
        }
        return new BitSet();
    }

    static String testDescriptor(CompilationUnit unit) {
        return UnitWriter.functionDescriptor(unit, Type.BOOLEAN);
    }

    private BitSet write() {
        locals.takeParameters();
        Label start = out.here();
        follow(0, new BitSet());
        Label handler = out.here();
        out.visitTryCatchBlock(start, handler, handler, "java/lang/Exception");
        out.visitInsn(POP);
        answerNo();
        out.end();
        return instructions;
    }

    private void follow(int start, BitSet path) {
        List<Instruction> passed = new ArrayList<>();
        int pc = start;
        while (budget-- > 0) {
            Instruction instruction = owner.unit.code.instructions[pc];
            path.set(pc++);
            if (instruction instanceof Instruction.Return) {
                instructions.or(path);
                out.load(Type.LONG, fuelSlot);
                out.callSupport("hasFuel");
                out.giveBack(Type.BOOLEAN);
                return;
            } else if (instruction instanceof Instruction.Jump jump) {
                pc = jump.target.pc();
            } else if (instruction instanceof Instruction.Branch branch) {
                passed.forEach(this::evaluate);
                passed.clear();
                if (!isKnown(branch)) {
                    break;
                }
                fork(branch, pc, path);
                pc = branch.target.pc();
            } else if (instruction.fallsThrough()
                    && !(instruction instanceof Instruction.Invoke || instruction instanceof Instruction.IfSet)) {
                passed.add(instruction);
            } else {
                break;
            }
        }
        answerNo();
    }

    /** Writes the way that does not jump, and goes on with the one that does. */
    private void fork(Instruction.Branch branch, int next, BitSet path) {
        Label taken = new Label();
        @Nullable Type[] forms = locals.forms.clone();
        locals.load(branch.operands[0], Type.BOOLEAN);
        out.visitJumpInsn(branch.when ? IFNE : IFEQ, taken);
        follow(next, (BitSet) path.clone());
        out.visitLabel(taken);
        locals.forms = forms;
    }

    /** Works out a result if that is harmless, and else forgets the register. */
    private void evaluate(Instruction instruction) {
        Register result = instruction.result;
        if (result == null) {
            return;
        }
        if (isKnown(instruction) && instruction instanceof Instruction.Move move) {
            locals.copy(result, move.from);
        } else if (isKnown(instruction)
                && instruction instanceof Instruction.Apply apply
                && calls.choose(apply).isPure(apply.operation.effect)) {
            locals.store(result, calls.write(apply).form());
        } else {
            locals.forms[result.index] = null;
        }
    }

    private boolean isKnown(Instruction instruction) {
        for (Register operand : instruction.operands) {
            if (operand.isWritable() ? locals.forms[operand.index] == null : operand.constant == null) {
                return false;
            }
        }
        return true;
    }

    private void answerNo() {
        out.pushZero(Type.BOOLEAN);
        out.giveBack(Type.BOOLEAN);
    }
}
