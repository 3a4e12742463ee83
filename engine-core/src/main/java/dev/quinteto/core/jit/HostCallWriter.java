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
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes calls of Java. Where a call site has always meant one method, and the arguments fit it as they are, the method's
 * handle is invoked inline. A shared method in between would grow too big for HotSpot to inline, and would box every number.
 */
final class HostCallWriter implements Opcodes {
    private static final String HANDLE = Bytecode.nameOf(MethodHandle.class);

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
        Object callee = call.otherCallee();
        if (callee == null || !maySpeculate(call)) {
            return null;
        }
        Language language = owner.assumptions.language();
        owner.assumptions.embedClass(HostFunctions.definingClass(callee));
        VariadicCall variadic = VariadicCall.of(owner.run, language, callee);
        if (variadic != null) {
            owner.loadConstant(out, variadic);
            out.loadRun();
            locals.load(call.operands[0], Type.REFERENCE);
            locals.loadAll(call.operands, 1);
            out.callHelper(VariadicCall.class, "invoke");
            return new Outcome(Type.REFERENCE, true, false);
        }
        List<Register> values = List.of(call.operands);
        DirectCall direct = DirectCall.ofFunction(owner.run, language, callee, argumentRepresentations(values));
        return direct == null ? null : writeDirect(call, direct, values);
    }

    private boolean maySpeculate(Instruction instruction) {
        return !instruction.guardFailed && owner.policy.speculates();
    }

    private List<Type> argumentRepresentations(List<Register> values) {
        List<Type> representations = new ArrayList<>();
        for (Register argument : values.subList(1, values.size())) {
            representations.add(locals.representation(argument));
        }
        return representations;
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
        DirectCall direct = site == null || values.isEmpty() || !maySpeculate(apply)
                ? null
                : site.direct(apply.operation.effect, argumentRepresentations(values));
        return direct == null ? null : writeDirect(apply, direct, values);
    }

    /** Writes a call whose values are the receiver and then the arguments. */
    private Outcome writeDirect(Instruction instruction, DirectCall call, List<Register> values) {
        List<Register> arguments = values.subList(1, values.size());
        for (Class<?> receiver : call.receiverClasses()) {
            owner.assumptions.embedClass(receiver);
        }
        owner.loadConstant(out, call.handle());
        out.visitTypeInsn(CHECKCAST, HANDLE);
        loadReceiver(call, values.get(0));
        loadArguments(arguments, call.parameters());
        out.step();
        MethodType type = call.handle().type();
        invoke(call);
        Type result = Type.ofClass(type.returnType());
        finish(call, result, instruction.result != null);
        return new Outcome(result, true, false);
    }

    private void loadReceiver(DirectCall call, Register value) {
        if (call.isMonomorphic()) {
            locals.load(value, Type.REFERENCE);
            owner.loadConstant(out, call.receiverClasses().get(0));
            out.loadRun();
            owner.loadConstant(out, call.access());
            out.callHelper(DirectCall.class, "receiverOfClass");
        } else {
            owner.loadConstant(out, call);
            out.loadRun();
            locals.load(value, Type.REFERENCE);
            out.callHelper(DirectCall.class, "receiver");
        }
    }

    /** Polls for cancellation and the timeout, and converts or drops the result that is on the stack. */
    private void finish(DirectCall call, Type result, boolean isWanted) {
        if (isWanted && result == Type.REFERENCE && !call.givesScalar()) {
            callWith(call, "finishReference");
            return;
        }
        callWith(call.clockSampler(), "poll");
        if (!isWanted) {
            out.pop(result);
        } else if (result == Type.REFERENCE) {
            callWith(call.language(), "finishScalar");
        } else if (result == Type.LONG && !call.language().hasPlainNumbers()) {
            callWith(call, "ownInteger");
        }
    }

    /** Calls a helper whose last parameters are a constant and the run. */
    private void callWith(Object constant, String helper) {
        owner.loadConstant(out, constant);
        out.loadRun();
        out.callHelper(DirectCall.class, helper);
    }

    /** Invokes the handle, and has whatever the method throws blamed on that method. */
    private void invoke(DirectCall call) {
        Label start = out.here();
        out.callVirtual(HANDLE, "invokeExact", call.handle().type().toMethodDescriptorString());
        Label end = out.here();
        Label returned = new Label();
        out.visitJumpInsn(GOTO, returned);
        out.visitTryCatchBlock(start, end, out.here(), null);
        owner.loadConstant(out, call);
        out.callHelper(DirectCall.class, "failure");
        out.visitInsn(ATHROW);
        out.visitLabel(returned);
    }

    private void loadArguments(List<Register> arguments, MethodType parameters) {
        if (parameters.parameterList().contains(String.class)) {
            // Making a string is charged, so every guard must pass before the first string is made.
            for (int i = 0; i < arguments.size(); i++) {
                Class<?> type = parameters.parameterType(i);
                loadChecked(arguments.get(i), type);
                if (type == String.class) {
                    out.callHelper(DirectCall.class, "requireText");
                } else {
                    out.visitInsn(type == long.class || type == double.class ? POP2 : POP);
                }
            }
        }
        for (int i = 0; i < arguments.size(); i++) {
            loadChecked(arguments.get(i), parameters.parameterType(i));
            if (parameters.parameterType(i) == String.class) {
                out.loadRun();
                out.callHelper(DirectCall.class, "asString");
            }
        }
    }

    private void loadChecked(Register argument, Class<?> type) {
        Type representation = locals.representation(argument);
        locals.load(argument, representation);
        if (representation == Type.LONG && type != long.class) {
            out.callHelper(DirectCall.class, type == int.class ? "asInt" : "asExact");
        }
        if (type == float.class) {
            out.callHelper(DirectCall.class, "asFloat");
        } else if (DirectCall.isHostsOwn(type)) {
            owner.loadConstant(out, type);
            out.callHelper(DirectCall.class, "asInstance");
        }
    }
}
