package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.ir.TypeProfile;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** An operation's method or one of its specializations, and the choice among them. */
final class OperationMethod {

    private static final int UNFIT = Integer.MAX_VALUE;

    final boolean hasGuards;

    final Operation.Implementation implementation;
    final List<Class<?>> parameters;

    /** Null for void. */
    final @Nullable Representation result;

    private final List<Representation> operands = new ArrayList<>();

    private OperationMethod(Operation.Implementation implementation) {
        this.implementation = implementation;
        this.hasGuards = implementation.hasGuards();
        this.parameters = implementation.type().parameterList();
        for (Class<?> parameter : parameters) {
            if (isOperand(parameter)) {
                operands.add(Representation.ofClass(parameter));
            }
        }
        Class<?> resultClass = implementation.type().returnType();
        this.result = resultClass == void.class ? null : Representation.ofClass(resultClass);
    }

    private static boolean isOperand(Class<?> parameter) {
        return parameter != Run.class && parameter != Meter.class && parameter != Environment.class;
    }

    /**
     * The method that boxes least, given the operands' representations and the result's profile. A specialization wins
     * a tie.
     *
     * @param mayDropRun whether to speculate that the operation needs no run, as it does for the script's own values
     * @param keepsCopies whether there are copies of cells, which an operation that takes the run can outdate
     */
    static OperationMethod choose(
            Instruction.Apply apply,
            List<Representation> given,
            SpeculationPolicy policy,
            boolean mayDropRun,
            boolean keepsCopies) {
        List<Operation.Implementation> candidates = apply.operation.implementations();
        OperationMethod best = new OperationMethod(candidates.get(0));
        boolean takesRun = best.parameters.contains(Run.class);
        int least = best.cost(apply, given) + 1;
        for (Operation.Implementation candidate : candidates.subList(1, candidates.size())) {
            OperationMethod specialization = new OperationMethod(candidate);
            // A specialization without the run fails on a host's value, so only early compilations try it.
            boolean dropsRun = takesRun && !specialization.parameters.contains(Run.class);
            // If it saves no boxing, its guard only pays where it keeps copies of cells valid.
            boolean gains = specialization.result != Representation.REFERENCE || keepsCopies;
            boolean maySpeculate = dropsRun ? mayDropRun && gains : policy.speculates();
            if (!specialization.hasGuards || (maySpeculate && !apply.guardFailed && specialization.isLikely(apply))) {
                int cost = specialization.cost(apply, given);
                if (cost < least || (cost == least && dropsRun)) {
                    best = specialization;
                    least = cost;
                }
            }
        }
        return best;
    }

    /**
     * Tells whether this method may ask any value for its text, truth or equality, which runs the code of a host's
     * object.
     */
    boolean mayAskHost(Instruction.Apply apply, Locals locals) {
        boolean takesAny = false;
        int operand = 0;
        for (Class<?> parameter : parameters) {
            if (isOperand(parameter)) {
                Register given = apply.operands[operand++];
                takesAny |= parameter == Object.class
                        && given.isWritable()
                        && locals.representation(given) == Representation.REFERENCE;
            }
        }
        return takesAny
                && (apply.operation.effect == Effect.ASKS_HOST
                        || result == Representation.BOOLEAN
                        || parameters.contains(Meter.class));
    }

    /** Tells whether this method takes an operand unboxed. */
    boolean takesUnboxed(int operand) {
        return operands.get(operand) != Representation.REFERENCE;
    }

    /** Casts an operand that is on the stack, in the representation of its parameter, to that parameter's class. */
    static void cast(Bytecode out, Class<?> parameter) {
        if (parameter == int.class) {
            out.visitInsn(Opcodes.L2I);
        } else if (!parameter.isPrimitive() && parameter != Object.class) {
            out.visitTypeInsn(Opcodes.CHECKCAST, Bytecode.nameOf(parameter));
        }
    }

    /** Writes the call, whose arguments are on the stack. */
    void writeCall(Bytecode out) {
        if (!InlineArithmetic.tryWrite(out, implementation)) {
            out.callStatic(
                    Bytecode.nameOf(implementation.owner()),
                    implementation.name(),
                    implementation.type().toMethodDescriptorString());
        }
    }

    /** Tells whether this method can charge steps. Using a cell is free, unless a value of the host's must be copied. */
    boolean mayCharge(Effect effect) {
        if (effect == Effect.WRITES || (effect == Effect.READS && result != Representation.REFERENCE)) {
            return false;
        }
        return parameters.contains(Run.class) || parameters.contains(Meter.class);
    }

    /** Tells whether the profile supports this specialization's type of result. */
    private boolean isLikely(Instruction.Apply apply) {
        if (result == null
                || result == Representation.REFERENCE
                || !apply.isProfiled
                || TypeProfile.monomorphicType(apply.typeProfile) == result.type) {
            return true;
        }
        // Primitive operands determine the type of the result, even if the profile is mixed or empty. Only an overflow
        // does not.
        return !operands.contains(Representation.REFERENCE)
                && !operands.isEmpty()
                && !TypeProfile.includes(apply.typeProfile, Type.REFERENCE);
    }

    private int cost(Instruction.Apply apply, List<Representation> given) {
        int cost = result == Representation.REFERENCE ? 1 : 0;
        for (int i = 0; i < operands.size(); i++) {
            Register operand = apply.operands[i];
            Representation representation = given.get(i);
            if (operands.get(i) == Representation.REFERENCE && representation != Representation.REFERENCE) {
                cost += operand.constant == null ? 4 : 2;
            } else if (operands.get(i) != representation) {
                return UNFIT;
            }
        }
        return cost;
    }
}
