package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.ir.TypeProfile;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.Environment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation's method or one of its variants, and the choice among them. */
final class OperationMethod {
    static final String RUN = "L" + Bytecode.RUN + ";";
    static final String METER = "L" + Bytecode.nameOf(Meter.class) + ";";
    static final String ENVIRONMENT = "L" + Bytecode.nameOf(Environment.class) + ";";

    private static final String ANY = Bytecode.descriptor(Type.REFERENCE);
    private static final int UNFIT = Integer.MAX_VALUE;

    /** The internal name of its class; empty for the operation's own. */
    final String owner;

    final String name;
    final String descriptor;
    final boolean mayMiss;

    /** The descriptor of each parameter. */
    final List<String> parameters = new ArrayList<>();

    /** Null for void. */
    final @Nullable Type result;

    private final List<Type> operands = new ArrayList<>();

    private OperationMethod(String signature) {
        mayMiss = signature.startsWith("!");
        String qualified = signature.substring(mayMiss ? 1 : 0, signature.indexOf('('));
        owner = qualified.substring(0, Math.max(0, qualified.indexOf('.')));
        name = qualified.substring(qualified.indexOf('.') + 1);
        descriptor = signature.substring(signature.indexOf('('));
        for (org.objectweb.asm.Type parameter : org.objectweb.asm.Type.getArgumentTypes(descriptor)) {
            String type = parameter.getDescriptor();
            parameters.add(type);
            if (!type.equals(RUN) && !type.equals(METER) && !type.equals(ENVIRONMENT)) {
                operands.add(Type.ofDescriptor(type.charAt(0)));
            }
        }
        char letter = descriptor.charAt(descriptor.indexOf(')') + 1);
        result = letter == 'V' ? null : Type.ofDescriptor(letter);
    }

    /** The method that boxes least, given the operands' forms and the results seen so far. A variant wins a tie. */
    static OperationMethod choose(
            Instruction.Apply apply, Locals locals, LoadElimination cells, SpeculationPolicy strategy) {
        Register[] given = apply.operands;
        boolean mayDropRun = strategy.skipsUnseenCode()
                && (apply.operation.effect != Effect.WRITES || cells.holdsLike(given[0], given[given.length - 1]));
        List<String> signatures = apply.operation.methods();
        OperationMethod best = new OperationMethod(signatures.get(0));
        boolean takesRun = best.parameters.contains(RUN);
        int least = best.cost(apply, locals) + 1;
        for (String signature : signatures.subList(1, signatures.size())) {
            OperationMethod variant = new OperationMethod(signature);
            // Each place that meets a host's value would lose a bet on doing without the run, so only a few are made.
            boolean dropsRun = takesRun && !variant.parameters.contains(RUN);
            // One that boxes no less is only worth its bet where it saves copies of cells.
            boolean gains = variant.result != Type.REFERENCE || !cells.copies.isEmpty();
            boolean mayBet = dropsRun ? mayDropRun && gains : strategy.guesses();
            if (!variant.mayMiss || (mayBet && !apply.missed && variant.isLikely(apply))) {
                int cost = variant.cost(apply, locals);
                if (cost < least || (cost == least && dropsRun)) {
                    best = variant;
                    least = cost;
                }
            }
        }
        return best;
    }

    /** Tells whether it may ask any value for its text, truth or equality, which runs the code of a host's object. */
    boolean mayAskHost(Instruction.Apply apply, Locals locals) {
        boolean takesAny = false;
        int operand = 0;
        for (String parameter : parameters) {
            if (!parameter.equals(RUN) && !parameter.equals(METER) && !parameter.equals(ENVIRONMENT)) {
                Register given = apply.operands[operand++];
                takesAny |= parameter.equals(ANY) && given.isWritable() && locals.form(given) == Type.REFERENCE;
            }
        }
        return takesAny
                && (apply.operation.effect == Effect.ASKS_HOST || result == Type.BOOLEAN || parameters.contains(METER));
    }

    /** Using a cell is free, unless a value of the host's must be copied. */
    boolean mayCharge(Effect effect) {
        if (effect == Effect.WRITES || (effect == Effect.READS && result != Type.REFERENCE)) {
            return false;
        }
        return parameters.contains(RUN) || parameters.contains(METER);
    }

    /** Tells whether this variant's type of result is a good bet. */
    private boolean isLikely(Instruction.Apply apply) {
        if (result == null || result == Type.REFERENCE || !apply.observed || TypeProfile.guess(apply.seen) == result) {
            return true;
        }
        // Where all operands are primitives, they explain a result that has varied, or was never seen.
        return !operands.contains(Type.REFERENCE)
                && !operands.isEmpty()
                && !TypeProfile.includes(apply.seen, Type.REFERENCE)
                && (apply.seen == TypeProfile.NOTHING || TypeProfile.includes(apply.seen, result));
    }

    private int cost(Instruction.Apply apply, Locals locals) {
        int cost = result == Type.REFERENCE ? 1 : 0;
        for (int i = 0; i < operands.size(); i++) {
            Register operand = apply.operands[i];
            Type form = locals.form(operand);
            if (operands.get(i) == Type.REFERENCE && form != Type.REFERENCE) {
                cost += operand.constant == null ? 4 : 2;
            } else if (operands.get(i) != form) {
                return UNFIT;
            }
        }
        return cost;
    }
}
