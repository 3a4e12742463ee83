package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.host.DirectCall;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.ir.TypeProfile;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Writes calls of operations and of script functions, leaving the result on the JVM's stack. */
final class CallWriter implements Opcodes {
    /** What a call leaves on the stack, and whether it can throw a miss or an {@code ArithmeticException} instead. */
    record Outcome(Type form, boolean mayMiss, boolean mayOverflow) {}

    private final UnitWriter owner;
    private final SpeculationPolicy strategy;
    private final Bytecode out;
    private final Locals locals;
    private final LoadElimination cells;
    private final HostCallWriter hostCalls;

    /** Whether {@code Run.depth} is this call's depth for good, as in a unit that calls nothing. */
    private boolean depthStays;

    private boolean depthNoted;

    CallWriter(UnitWriter owner, Bytecode out, Locals locals, LoadElimination cells) {
        this.owner = owner;
        this.strategy = owner.strategy;
        this.out = out;
        this.locals = locals;
        this.cells = cells;
        this.hostCalls = new HostCallWriter(owner, out, locals);
    }

    /** For a unit without script calls, and with loops that would otherwise store the depth on each pass. */
    void noteDepthForGood() {
        noteDepth();
        depthStays = true;
    }

    void beginBlock() {
        depthNoted = depthStays;
    }

    /** Bytecode passes the depth as an argument, but an operation that takes the run may call back into a script. */
    private void noteDepth() {
        if (!depthNoted) {
            out.loadRun();
            out.loadDepth();
            out.visitFieldInsn(PUTFIELD, Bytecode.RUN, "depth", "I");
            depthNoted = true;
        }
    }

    /** Learns what a cell holds from an instruction that has been written, its result stored. */
    void finish(Instruction instruction) {
        if (depthStays) {
            // Another thread can explore a call after this unit was taken to have none.
            noteDepth();
        }
        Effect effect = instruction instanceof Instruction.Apply apply ? apply.operation.effect : Effect.NONE;
        Register[] operands = instruction.operands;
        if (effect == Effect.WRITES) {
            cells.note(operands[0], operands[operands.length - 1], true);
        } else if (effect == Effect.READS) {
            cells.note(operands[0], requireNonNull(instruction.result), false);
        }
    }

    /** Tells whether a call has never run, so that code for it could only be slow, and slow down what follows. */
    boolean isUnexplored(Instruction instruction) {
        if (!strategy.skipsUnseenCode()) {
            return false;
        }
        if (instruction instanceof Instruction.Invoke call) {
            return call.calls() == 0;
        }
        return instruction instanceof Instruction.Apply apply
                && apply.observed
                && apply.seen == TypeProfile.NOTHING
                && choose(apply).result == Type.REFERENCE;
    }

    OperationMethod choose(Instruction.Apply apply) {
        return OperationMethod.choose(apply, locals, cells, strategy);
    }

    Outcome write(Instruction instruction) {
        return instruction instanceof Instruction.Apply apply ? apply(apply) : invoke((Instruction.Invoke) instruction);
    }

    private Outcome apply(Instruction.Apply apply) {
        Type known = apply.operation.effect == Effect.READS ? cells.load(apply.operands[0]) : null;
        if (known != null) {
            return narrow(apply, new Outcome(known, false, false));
        }
        Closure function = steadyFunction(apply);
        if (function != null) {
            locals.load(apply.operands[0], Type.REFERENCE);
            owner.loadConstant(out, function);
            out.callSupport("asStillIn");
            return new Outcome(Type.REFERENCE, true, false);
        }
        OperationMethod method = choose(apply);
        if (method.parameters.contains(OperationMethod.RUN) && apply.operation.effect.mayStoreAnywhere()) {
            noteDepth();
            cells.copies.clear();
        } else if (method.mayAskHost(apply, locals)) {
            cells.copies.clear();
        } else if (method.mayCharge(apply.operation.effect)) {
            cells.charges++;
        }
        Outcome direct = apply.operation.effect.usesMember() ? hostCalls.writeMember(apply) : null;
        if (direct != null) {
            return apply.result == null ? direct : narrow(apply, direct);
        }
        int operand = 0;
        for (String parameter : method.parameters) {
            if (parameter.equals(OperationMethod.RUN) || parameter.equals(OperationMethod.METER)) {
                out.loadRun();
            } else if (parameter.equals(OperationMethod.ENVIRONMENT)) {
                loadEnvironment();
            } else {
                loadAs(apply.operands[operand++], parameter);
            }
        }
        owner.uses(apply.operation);
        String holder = method.owner.isEmpty() ? apply.operation.owner().replace('.', '/') : method.owner;
        out.callStatic(holder, method.name, method.descriptor);
        return method.result == null
                ? new Outcome(Type.REFERENCE, method.mayMiss, method.mayMiss)
                : narrow(apply, new Outcome(method.result, method.mayMiss, method.mayMiss));
    }

    private @Nullable Closure steadyFunction(Instruction.Apply apply) {
        return apply.operation.effect == Effect.READS && strategy.guesses() && !apply.missed
                ? owner.fixtures.functionIn(owner.unit.code, apply.operands[0])
                : null;
    }

    private void loadEnvironment() {
        Environment only = owner.fixtures.environment(owner.unit.code);
        if (only != null) {
            owner.loadConstant(out, only);
        } else {
            out.loadClosure();
            out.callSupport("environment");
        }
    }

    private void loadAs(Register operand, String descriptor) {
        Type type = Type.ofDescriptor(descriptor.charAt(0));
        locals.load(operand, type);
        if (descriptor.equals("I")) {
            out.visitInsn(L2I);
        } else if (type == Type.REFERENCE && !descriptor.equals(Bytecode.descriptor(Type.REFERENCE))) {
            out.visitTypeInsn(
                    CHECKCAST, org.objectweb.asm.Type.getType(descriptor).getInternalName());
        }
    }

    private Outcome invoke(Instruction.Invoke call) {
        cells.copies.clear();
        CompilationUnit callee = directCallee(call);
        DirectCall hostFunction = callee == null ? hostCalls.planFunction(call) : null;
        if (hostFunction != null) {
            noteDepth();
            return narrow(call, hostCalls.writeDirect(call, hostFunction, List.of(call.operands)));
        }
        depthNoted = false;
        if (callee == null) {
            out.loadContext();
            locals.load(call.operands[0], Type.REFERENCE);
            locals.loadAll(call.operands, 1);
            out.callSupport(call.typed ? "callTyped" : "call");
            return narrow(call, new Outcome(Type.REFERENCE, false, false));
        }
        out.loadRun();
        loadCallee(call.operands[0], callee);
        out.loadDepth();
        out.push(1);
        out.visitInsn(IADD);
        loadFuelAndArguments(call, callee);
        out.callStatic(callee.className, UnitWriter.BODY, UnitWriter.bodyDescriptor(callee));
        return narrow(call, new Outcome(callee.resultType, true, false));
    }

    private void loadFuelAndArguments(Instruction.Invoke call, CompilationUnit callee) {
        out.loadFuel();
        for (int i = 0; i < callee.inputTypes.length; i++) {
            Register argument = call.operands[i + 1];
            boolean boxed = locals.form(argument) == Type.REFERENCE;
            locals.load(argument, boxed ? Type.REFERENCE : callee.inputTypes[i]);
            if (boxed) {
                out.expectOperand(callee.inputTypes[i]);
            }
        }
    }

    /** Going on with a closure that is known beforehand spares the processor waiting for the lookup. */
    private void loadCallee(Register value, CompilationUnit callee) {
        locals.load(value, Type.REFERENCE);
        owner.loadConstant(out, callee.code);
        Closure likely = owner.fixtures.latest(callee.code);
        if (likely != null) {
            owner.loadConstant(out, likely);
        } else if (callee == owner.unit) {
            out.loadClosure();
        }
        out.callSupport(likely != null || callee == owner.unit ? "asLikelyCallee" : "asCallee");
    }

    private @Nullable CompilationUnit directCallee(Instruction.Invoke call) {
        Code target = call.steadyTarget();
        CompilationUnit callee =
                target == null || call.calls() < strategy.minDirectCalls() ? null : owner.callee(target);
        for (int i = 0; callee != null && i < callee.inputTypes.length; i++) {
            Type form = locals.form(call.operands[i + 1]);
            if (form != callee.inputTypes[i] && form != Type.REFERENCE && callee.inputTypes[i] != Type.REFERENCE) {
                return null;
            }
        }
        return callee;
    }

    /** Unboxes a reference that has always been of one primitive type. */
    private Outcome narrow(Instruction instruction, Outcome outcome) {
        Register result = requireNonNull(instruction.result);
        Type guess = strategy.guess(result, instruction.seen);
        if (outcome.form() != Type.REFERENCE || result.type != Type.REFERENCE || guess == Type.REFERENCE) {
            return outcome;
        }
        out.expectResult(guess);
        return new Outcome(guess, true, outcome.mayOverflow());
    }
}
