package dev.quinteto.core.jit;

import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.host.call.DirectCall;
import dev.quinteto.core.host.call.VariadicCall;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.jit.CallWriter.Outcome;
import dev.quinteto.core.vm.Language;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes calls of Java. Where the class of the receiver settles the method, and the arguments need only simple
 * conversions, the site gets a {@link HostCallStub} of its own. A shared method in between would grow too big for HotSpot
 * to inline, and would box every number.
 */
final class HostCallWriter {

    private final UnitWriter owner;
    private final Bytecode out;
    private final Locals locals;

    HostCallWriter(UnitWriter owner, Bytecode out, Locals locals) {
        this.owner = owner;
        this.out = out;
        this.locals = locals;
    }

    /**
     * Writes a call of the Java function that the interpreter has met at a site. Gives null, and writes nothing, if it
     * cannot.
     */
    @Nullable
    Outcome writeFunction(Instruction.Invoke call) {
        Object callee = call.callees.otherCallee();
        if (callee == null || !maySpeculate(call)) {
            return null;
        }
        Language language = owner.assumptions.language();
        owner.assumptions.embedClass(HostFunctions.definingClass(callee));
        VariadicCall variadic = VariadicCall.of(owner.run, language, callee);
        if (variadic != null) {
            owner.loadConstant(out, variadic);
            out.loadRun();
            locals.load(call.operands[0], Representation.REFERENCE);
            locals.loadAll(call.operands, 1);
            out.callHelper(VariadicCall.class, "invoke");
            return new Outcome(Representation.REFERENCE, true, false);
        }
        List<Register> values = List.of(call.operands);
        return writeDirect(call, DirectCall.ofFunction(owner.run, language, callee, argumentTypes(values)), values);
    }

    private boolean maySpeculate(Instruction instruction) {
        return !instruction.guardFailed && owner.policy.speculates();
    }

    /** The types in which the arguments can be passed, without the receiver. */
    private List<Type> argumentTypes(List<Register> values) {
        List<Type> types = new ArrayList<>();
        for (Register argument : values.subList(1, values.size())) {
            types.add(locals.representation(argument).type);
        }
        return types;
    }

    /** Gives null, and writes nothing, if the operation itself is to be called. */
    @Nullable
    Outcome writeMember(Instruction.Apply apply) {
        InlineCache site = null;
        List<Register> values = new ArrayList<>();
        for (Register operand : apply.operands) {
            if (operand.constant instanceof InlineCache found) {
                site = found;
            } else if (operand.constant == null || !values.isEmpty()) {
                values.add(operand);
            }
        }
        return site == null || values.isEmpty() || !maySpeculate(apply)
                ? null
                : writeDirect(apply, site.direct(apply.operation.effect, argumentTypes(values)), values);
    }

    /** Writes a call whose values are the receiver and then the arguments. Gives null, and writes nothing, if it cannot. */
    private @Nullable Outcome writeDirect(Instruction instruction, List<DirectCall> calls, List<Register> values) {
        HostCallStub stub = HostCallStub.writeChain(owner, calls, argumentTypes(values));
        if (stub == null) {
            return null;
        }
        out.loadRun();
        locals.load(values.get(0), Representation.REFERENCE);
        for (Register argument : values.subList(1, values.size())) {
            locals.load(argument, Representation.of(locals.representation(argument).type));
        }
        out.callStatic(owner.unit.className, stub.name, stub.descriptor);
        if (instruction.result == null) {
            out.pop(stub.result);
        }
        return new Outcome(stub.result, true, false);
    }
}
