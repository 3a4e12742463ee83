package dev.quinteto.core.jit;

import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.host.call.DirectCall;
import dev.quinteto.core.host.call.VariadicCall;
import dev.quinteto.core.host.convert.JavaNumbers;
import dev.quinteto.core.host.reflect.PublicMembers;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.jit.CallWriter.Outcome;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.Language;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes calls of Java. Where a call site has always meant one method, and the arguments fit it as they are, the method is invoked inline. A shared method in between would grow too big for HotSpot to inline, and would box every number.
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
        for (Class<?> receiver : call.receiverClasses()) {
            owner.assumptions.embedClass(receiver);
        }
        MethodHandle handle = call.callee().direct();
        MethodType type = handle.type();
        Member linked =
                call.callee().origin() instanceof Member member && owner.hostLinker.link(member) ? member : null;
        if (linked == null) {
            owner.loadConstant(out, handle.asType(type.erase()));
            out.visitTypeInsn(CHECKCAST, HANDLE);
        }
        loadReceiver(call, values.get(0));
        // The verifier needs no cast to an interface, and on Java 17 such a cast can be slow.
        if (linked != null && !PublicMembers.ownerOf(linked).isInterface()) {
            out.visitTypeInsn(CHECKCAST, Bytecode.nameOf(PublicMembers.ownerOf(linked)));
        }
        loadArguments(values.subList(1, values.size()), type.dropParameterTypes(0, 1), linked != null);
        out.step();
        invoke(call, linked);
        callWith(call.callee().clockSampler(), "poll");
        Type result = convertResult(call, type.returnType());
        if (instruction.result == null) {
            out.pop(result);
        }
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

    /** Turns the Java result that is on the stack into the language's value, and gives its representation. */
    private Type convertResult(DirectCall call, Class<?> declared) {
        Language language = call.language();
        if (declared == void.class) {
            owner.loadConstant(out, language.fromJava(new Meter(), null));
            return Type.REFERENCE;
        }
        if (declared == boolean.class && language.fromJava(new Meter(), true) instanceof Boolean) {
            return Type.BOOLEAN;
        }
        // A language without booleans has 1 and 0 for them, as the JVM does.
        if (declared == long.class || declared == int.class || declared == boolean.class) {
            if (declared != long.class) {
                out.visitInsn(I2L);
            }
            if (!language.hasPlainNumbers()) {
                callWith(call, "ownInteger");
            }
            return Type.LONG;
        }
        if ((declared == double.class || declared == float.class) && language.hasPlainNumbers()) {
            if (declared == float.class) {
                out.visitInsn(F2D);
            }
            return Type.DOUBLE;
        }
        if (declared.isPrimitive()) {
            MethodType boxing = MethodType.methodType(JavaNumbers.boxed(declared), declared);
            out.callStatic(Bytecode.nameOf(boxing.returnType()), "valueOf", boxing.toMethodDescriptorString());
        }
        if (declared == String.class) {
            callWith(language, "finishText");
        } else {
            callWith(call, "finishReference");
        }
        return Type.REFERENCE;
    }

    /** Calls a helper whose last parameters are a constant and the run. */
    private void callWith(Object constant, String helper) {
        owner.loadConstant(out, constant);
        out.loadRun();
        out.callHelper(DirectCall.class, helper);
    }

    /** Invokes the member, or else the handle, and has whatever the method throws blamed on that method. */
    private void invoke(DirectCall call, @Nullable Member linked) {
        MethodType type = call.callee().direct().type();
        Label start = out.here();
        if (linked != null) {
            HostLinker.write(out, linked, type.returnType() != void.class);
        } else {
            out.callVirtual(HANDLE, "invokeExact", type.erase().toMethodDescriptorString());
        }
        Label end = out.here();
        Label returned = new Label();
        out.visitJumpInsn(GOTO, returned);
        out.visitTryCatchBlock(start, end, out.here(), null);
        owner.loadConstant(out, call);
        out.callHelper(DirectCall.class, "failure");
        out.visitInsn(ATHROW);
        out.visitLabel(returned);
    }

    private void loadArguments(List<Register> arguments, MethodType parameters, boolean casts) {
        Language language = owner.assumptions.language();
        if (parameters.parameterList().contains(String.class)) {
            // Making a string is charged, so every guard must pass before the first string is made.
            for (int i = 0; i < arguments.size(); i++) {
                Class<?> type = parameters.parameterType(i);
                loadChecked(arguments.get(i), type);
                if (type == String.class) {
                    owner.loadConstant(out, language);
                    out.callHelper(DirectCall.class, "requireText");
                } else {
                    out.visitInsn(type == long.class || type == double.class ? POP2 : POP);
                }
            }
        }
        for (int i = 0; i < arguments.size(); i++) {
            Class<?> type = parameters.parameterType(i);
            loadChecked(arguments.get(i), type);
            if (type == String.class) {
                callWith(language, "asString");
            }
            if (casts && !type.isPrimitive()) {
                out.visitTypeInsn(CHECKCAST, Bytecode.nameOf(type));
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
