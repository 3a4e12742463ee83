package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.TypeProfile;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes an operation whose operands can be integers or floats, as a static method of the unit's class. The method tests
 * which they are, and has an arm with the specialization for each mix. So nothing is boxed, and HotSpot profiles the
 * tests of each site apart.
 */
final class NumberDispatch implements Opcodes {
    /** Each tested operand doubles the number of arms. */
    private static final int MAX_TESTED_OPERANDS = 2;

    private final UnitWriter owner;
    private final Instruction.Apply apply;

    /** How the operands are passed. */
    private final List<Representation> given;

    /** The indexes of the operands to test. */
    private final List<Integer> tested;

    /** The arms. Bit n of an arm's index is set if tested operand n is a float. */
    private final List<OperationMethod> arms = new ArrayList<>();

    private NumberDispatch(
            UnitWriter owner, Instruction.Apply apply, List<Representation> given, List<Integer> tested) {
        this.owner = owner;
        this.apply = apply;
        this.given = given;
        this.tested = tested;
        for (int arm = 0; arm < 1 << tested.size(); arm++) {
            arms.add(OperationMethod.choose(apply, representationsIn(arm), owner.policy, false, false));
        }
    }

    /** Gives null unless the operation only computes a result from numbers, some of which are of unknown kind. */
    static @Nullable NumberDispatch plan(UnitWriter owner, Instruction.Apply apply, Locals locals) {
        List<Integer> tested = new ArrayList<>();
        for (int i = 0; i < apply.operands.length; i++) {
            Register operand = apply.operands[i];
            if (locals.isLikelyNumber(operand)) {
                tested.add(i);
            } else if (operand.constant == null && locals.representation(operand) == Representation.REFERENCE) {
                return null;
            }
        }
        if (tested.isEmpty()
                || tested.size() > MAX_TESTED_OPERANDS
                || apply.result == null
                || apply.guardFailed
                || !owner.policy.usesNanBoxing()) {
            return null;
        }
        NumberDispatch dispatch =
                new NumberDispatch(owner, apply, locals.representations(List.of(apply.operands)), tested);
        return dispatch.isWorthwhile() ? dispatch : null;
    }

    private List<Representation> representationsIn(int arm) {
        List<Representation> representations = new ArrayList<>(given);
        for (int n = 0; n < tested.size(); n++) {
            representations.set(tested.get(n), (arm >> n & 1) == 0 ? Representation.LONG : Representation.DOUBLE);
        }
        return representations;
    }

    private boolean isWorthwhile() {
        boolean unboxes = false;
        for (OperationMethod arm : arms) {
            if (arm.parameters.contains(Run.class) || arm.parameters.contains(Environment.class)) {
                return false;
            }
            unboxes |= arm.takesUnboxed(tested.get(0));
        }
        return unboxes;
    }

    /** Tells whether an arm can charge steps. */
    boolean mayCharge() {
        for (OperationMethod arm : arms) {
            if (arm.mayCharge(apply.operation.effect)) {
                return true;
            }
        }
        return false;
    }

    /** Writes the method, and a call of it that leaves the result on the stack. Gives the result's representation. */
    Representation write(Bytecode caller, Locals locals) {
        Representation result = result();
        StringBuilder descriptor = new StringBuilder("(L" + Bytecode.RUN + ";");
        caller.loadRun();
        for (int i = 0; i < given.size(); i++) {
            if (apply.operands[i].constant == null) {
                locals.load(apply.operands[i], given.get(i));
                descriptor.append(given.get(i).descriptor);
            }
        }
        descriptor.append(')').append(result.descriptor);
        String name = owner.newMethodName("numbers");
        caller.callStatic(owner.unit.className, name, descriptor.toString());

        Bytecode out = owner.method(ACC_PRIVATE | ACC_STATIC, name, descriptor.toString());
        writeTests(out, 0, 0, result);
        out.end();
        return result;
    }

    private Representation result() {
        boolean hasOnlyGivenNumbers = apply.isProfiled && (apply.typeProfile & ~TypeProfile.NUMBERS) == 0;
        boolean areSame = true;
        boolean areNumbers = true;
        for (OperationMethod arm : arms) {
            Representation result = requireNonNull(arm.result);
            areSame &= result == arms.get(0).result;
            areNumbers &= result.isNumeric() || (result == Representation.REFERENCE && hasOnlyGivenNumbers);
        }
        Representation first = requireNonNull(arms.get(0).result);
        if (areSame && first != Representation.REFERENCE) {
            return first;
        }
        return areNumbers ? Representation.NUMBER : Representation.REFERENCE;
    }

    /** Writes the test of the nth tested operand, and all that follows it. */
    private void writeTests(Bytecode out, int n, int arm, Representation result) {
        if (n == tested.size()) {
            writeArm(out, arm, result);
            return;
        }
        int operand = tested.get(n);
        out.load(given.get(operand), slotOf(operand));
        if (given.get(operand) == Representation.NUMBER) {
            out.callHelper(NanBoxing.class, "isLong");
        } else {
            out.visitTypeInsn(INSTANCEOF, "java/lang/Long");
        }
        Label isOther = new Label();
        out.visitJumpInsn(IFEQ, isOther);
        writeTests(out, n + 1, arm, result);
        out.visitLabel(isOther);
        writeTests(out, n + 1, arm | 1 << n, result);
    }

    private void writeArm(Bytecode out, int arm, Representation result) {
        OperationMethod method = arms.get(arm);
        List<Representation> known = representationsIn(arm);
        int operand = 0;
        for (Class<?> parameter : method.parameters) {
            if (parameter == Meter.class) {
                out.loadRun();
            } else {
                loadOperand(out, operand, known.get(operand), Representation.ofClass(parameter));
                OperationMethod.cast(out, parameter);
                operand++;
            }
        }
        method.writeCall(out);
        out.expectResult(requireNonNull(method.result), result);
        out.writeReturn(result);
    }

    private void loadOperand(Bytecode out, int operand, Representation known, Representation wanted) {
        Object constant = apply.operands[operand].constant;
        if (constant != null) {
            owner.loadConstant(out, constant, wanted);
            return;
        }
        out.load(given.get(operand), slotOf(operand));
        if (given.get(operand) == Representation.NUMBER) {
            out.callHelper(NanBoxing.class, known == Representation.LONG ? "longOf" : "doubleOf");
        } else if (given.get(operand) != known && known == Representation.LONG) {
            out.convert(given.get(operand), known);
        } else {
            // A box that failed the test for Long can be any object, so a guard checks that the box is a Double.
            out.expectOperand(given.get(operand), known);
        }
        out.convert(known, wanted);
    }

    private int slotOf(int operand) {
        int slot = Bytecode.RUN_SLOT + 1;
        for (int i = 0; i < operand; i++) {
            slot += apply.operands[i].constant == null ? given.get(i).size : 0;
        }
        return slot;
    }
}
