package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.ir.TypeProfile;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Writes calls of operations. {@link ScriptCallWriter} writes the calls of script functions, and {@link HostCallWriter}
 * the calls of Java. Every call leaves its result on the JVM's stack.
 */
final class CallWriter implements Opcodes {
    /**
     * What a call leaves on the stack, and whether it can throw a guard failure or an {@code ArithmeticException}
     * instead.
     */
    record Outcome(Representation representation, boolean hasGuards, boolean mayOverflow) {}

    private final UnitWriter owner;
    private final SpeculationPolicy policy;
    private final Bytecode out;
    private final Locals locals;
    private final LoadElimination cells;
    private final ScriptCallWriter scriptCalls;
    private final HostCallWriter hostCalls;

    /** Whether the run's depth is this call's at the start of every instruction. */
    private boolean depthStays;

    private boolean depthStored;

    CallWriter(UnitWriter owner, Bytecode out, Locals locals, LoadElimination cells, PauseWriter pauses) {

        this.owner = owner;
        this.policy = owner.policy;
        this.out = out;
        this.locals = locals;
        this.cells = cells;
        this.scriptCalls = new ScriptCallWriter(owner, out, locals, pauses);
        this.hostCalls = new HostCallWriter(owner, out, locals);
    }

    /**
     * Stores the depth now and after each script call, and not before each operation that needs it. That takes fewer stores
     * in a loop without script calls, or in code that mostly calls Java.
     */
    void keepDepthStored() {
        storeDepth();
        depthStays = true;
    }

    void beginBlock() {
        depthStored = depthStays;
    }

    /** Bytecode passes the depth as an argument, but an operation that takes the run may call back into a script. */
    private void storeDepth() {
        if (!depthStored) {
            out.loadRun();
            out.loadDepth();
            out.callVirtual(Bytecode.RUN, "depth", "(I)V");
            depthStored = true;
        }
    }

    /** Records what a cell holds after an instruction. Call it once the instruction's result is stored. */
    void finish(Instruction instruction) {
        if (depthStays) {
            storeDepth();
        }
        Effect effect = instruction instanceof Instruction.Apply apply ? apply.operation.effect : Effect.NONE;
        Register[] operands = instruction.operands;
        if (effect == Effect.WRITES) {
            cells.note(operands[0], operands[operands.length - 1], true);
        } else if (effect == Effect.READS) {
            cells.note(operands[0], requireNonNull(instruction.result), false);
        }
    }

    /**
     * Tells whether an instruction has never run, and gets an uncommon trap. Generic code for it would slow down what
     * follows.
     */
    boolean isUncommon(Instruction instruction) {
        if (!policy.usesUncommonTraps()) {
            return false;
        }
        if (instruction instanceof Instruction.Invoke call) {
            return call.callees.calls() == 0;
        }
        return instruction instanceof Instruction.Apply apply
                && apply.isProfiled
                && apply.typeProfile == TypeProfile.NOTHING
                && choose(apply).result == Representation.REFERENCE;
    }

    OperationMethod choose(Instruction.Apply apply) {
        boolean mayDropRun =
                policy.usesUncommonTraps() && (apply.operation.effect != Effect.WRITES || keepsForm(apply));
        return OperationMethod.choose(
                apply, locals.representations(List.of(apply.operands)), policy, mayDropRun, !cells.copies.isEmpty());
    }

    /** Tells whether a store is likely to find its cell open, and in the form of the value. */
    private boolean keepsForm(Instruction.Apply store) {
        Register value = store.operands[store.operands.length - 1];
        return cells.holdsLike(store.operands[0], value)
                || (stableType(store) == locals.representation(value)
                        && owner.assumptions.isUnboxed(owner.unit.code, store.operands[0]));
    }

    /**
     * The representation to expect in the cell that an instruction reads or writes; null if none should be expected.
     *
     * <p>A guard on the cell's form leaves no slow path in the bytecode. Even a slow path that is never taken here would
     * slow the loop once other code has taken that path, since HotSpot has one profile for all uses of an operation.
     */
    private @Nullable Representation stableType(Instruction.Apply access) {
        return policy.usesUncommonTraps() && !access.guardFailed
                ? owner.assumptions.stableType(owner.unit.code, access.operands[0])
                : null;
    }

    /** Writes a comparison of two integers or two floats up to its jump. Gives null, and writes nothing, for all else. */
    InlineArithmetic.@Nullable Jump tryCompare(Instruction.Apply test) {
        InlineArithmetic.Jump jump = InlineArithmetic.jumpFor(choose(test).implementation);
        if (jump != null) {
            Representation operands = locals.representation(test.operands[0]);
            locals.load(test.operands[0], operands);
            locals.load(test.operands[1], operands);
            InlineArithmetic.writeComparison(out, operands, jump);
        }
        return jump;
    }

    Outcome write(Instruction instruction) {
        return instruction instanceof Instruction.Apply apply ? apply(apply) : invoke((Instruction.Invoke) instruction);
    }

    /** Reads a cell without its operation: from a copy, or behind a guard. Gives null, and writes nothing, if it cannot. */
    private @Nullable Outcome tryLoadCell(Instruction.Apply read) {
        Register cell = read.operands[0];
        Representation known = cells.load(cell);
        if (known != null) {
            return narrow(read, new Outcome(known, false, false));
        }
        Closure function =
                policy.speculates() && !read.guardFailed ? owner.assumptions.functionIn(owner.unit.code, cell) : null;
        if (function != null) {
            locals.load(cell, Representation.REFERENCE);
            owner.loadConstant(out, function);
            out.callSupport("asConstantFunction");
            return new Outcome(Representation.REFERENCE, true, false);
        }
        Representation stable = stableType(read);
        if (stable == null || stable != policy.forResult(requireNonNull(read.result).type, read.typeProfile)) {
            return null;
        }
        cells.loadGuarded(cell, stable);
        return new Outcome(stable, true, false);
    }

    private Outcome apply(Instruction.Apply apply) {
        Outcome loaded = apply.operation.effect == Effect.READS ? tryLoadCell(apply) : null;
        if (loaded != null) {
            return loaded;
        }
        NumberDispatch dispatch = NumberDispatch.plan(owner, apply, locals);
        if (dispatch != null) {
            cells.charges += dispatch.mayCharge() ? 1 : 0;
            owner.uses(apply.operation);
            return new Outcome(dispatch.write(out, locals), true, true);
        }

        OperationMethod method = choose(apply);
        if (method.parameters.contains(Run.class) && apply.operation.effect.mayStoreAnywhere()) {
            storeDepth();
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
        return callMethod(apply, method);
    }

    private Outcome callMethod(Instruction.Apply apply, OperationMethod method) {
        int operand = 0;
        for (Class<?> parameter : method.parameters) {
            if (parameter == Run.class || parameter == Meter.class) {
                out.loadRun();
            } else if (parameter == Environment.class) {
                loadEnvironment();
            } else {
                locals.load(apply.operands[operand++], Representation.ofClass(parameter));
                OperationMethod.cast(out, parameter);
            }
        }
        owner.uses(apply.operation);
        method.writeCall(out);
        return method.result == null
                ? new Outcome(Representation.REFERENCE, method.hasGuards, method.hasGuards)
                : narrow(apply, new Outcome(method.result, method.hasGuards, method.hasGuards));
    }

    private void loadEnvironment() {
        Environment only = owner.assumptions.environment(owner.unit.code);
        if (only != null) {
            owner.loadConstant(out, only);
        } else {
            out.loadClosure();
            out.callSupport("environment");
        }
    }

    private Outcome invoke(Instruction.Invoke call) {
        cells.copies.clear();
        List<CompilationUnit> callees = scriptCalls.directCallees(call);
        if (callees.isEmpty() && call.callees.otherCallee() != null) {
            storeDepth();
            Outcome direct = hostCalls.writeFunction(call);
            if (direct != null) {
                return narrow(call, direct);
            }
        }
        depthStored = false;
        return narrow(
                call, callees.isEmpty() ? scriptCalls.writeIndirect(call) : scriptCalls.writeDirect(call, callees));
    }

    /** Narrows a result that has always been of one primitive type. */
    private Outcome narrow(Instruction instruction, Outcome outcome) {
        Register result = requireNonNull(instruction.result);
        Representation given = outcome.representation();
        Representation expected = policy.forResult(result.type, instruction.typeProfile);
        if (given.type != Type.REFERENCE
                || result.type != Type.REFERENCE
                || expected == Representation.REFERENCE
                || !expected.mayHold(given)) {
            return outcome;
        }
        out.expectResult(given, expected);
        return new Outcome(expected, true, outcome.mayOverflow());
    }
}
