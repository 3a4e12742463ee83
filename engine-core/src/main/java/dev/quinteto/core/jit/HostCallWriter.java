package dev.quinteto.core.jit;

import dev.quinteto.core.host.DirectCall;
import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.jit.CallWriter.Outcome;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

    /** The direct call of the Java function that the interpreter has met at a call site, if the arguments fit it. */
    @Nullable
    DirectCall planFunction(Instruction.Invoke call) {
        Object callee = call.otherCallee();
        DirectCall direct = callee == null
                ? null
                : DirectCall.ofFunction(owner.run, owner.assumptions.language(), callee, call.operands.length - 1);
        return direct != null && isUsable(call, direct, List.of(call.operands)) ? direct : null;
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
        DirectCall direct =
                site == null || values.isEmpty() ? null : site.direct(apply.operation.effect, values.size() - 1);
        return direct != null && isUsable(apply, direct, values) ? writeDirect(apply, direct, values) : null;
    }

    private boolean isUsable(Instruction instruction, DirectCall call, List<Register> values) {
        return !instruction.guardFailed
                && owner.policy.speculates()
                && fit(values.subList(1, values.size()), call.parameters());
    }

    /** Writes a call whose values are the receiver and then the arguments. */
    Outcome writeDirect(Instruction instruction, DirectCall call, List<Register> values) {
        List<Register> arguments = values.subList(1, values.size());
        owner.loadConstant(out, call.handle());
        out.visitTypeInsn(CHECKCAST, HANDLE);
        owner.loadConstant(out, call);
        out.loadRun();
        locals.load(values.get(0), Type.REFERENCE);
        out.callHelper(DirectCall.class, "receiver");
        loadArguments(arguments, call.parameters());
        out.step();
        MethodType type = call.handle().type();
        out.callVirtual(HANDLE, "invokeExact", type.toMethodDescriptorString());
        Type result = Type.ofClass(type.returnType());
        if (instruction.result == null) {
            out.pop(result);
        }
        owner.loadConstant(out, call);
        out.loadRun();
        out.callHelper(DirectCall.class, "finish" + (instruction.result == null ? "Void" : Bytecode.word(result)));
        return new Outcome(result, true, false);
    }

    private boolean fit(List<Register> arguments, MethodType parameters) {
        for (int i = 0; i < arguments.size(); i++) {
            Class<?> type = parameters.parameterType(i);
            boolean holdsFractions = type == double.class || type == float.class;
            boolean fits = switch (locals.representation(arguments.get(i))) {
                case LONG -> type == long.class || type == int.class || holdsFractions;
                case DOUBLE -> holdsFractions;
                case BOOLEAN -> type == boolean.class;
                case REFERENCE -> type == String.class || DirectCall.isHostsOwn(type);
            };
            if (!fits) {
                return false;
            }
        }
        return true;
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
