package dev.quinteto.core.jit;

import dev.quinteto.core.host.call.DirectCall;
import dev.quinteto.core.host.call.DirectConversions;
import dev.quinteto.core.host.convert.JavaNumbers;
import dev.quinteto.core.host.reflect.PublicMembers;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.ClockSampler;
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
 * Writes a {@link DirectCall} as a static method of the unit's class: the guards, the step, the call, the poll and the
 * conversion of the result. HotSpot inlines the method where the call is hot. In a function that has used up what HotSpot
 * inlines, the call then costs one more jump, and not one for each of those parts.
 */
final class HostCallStub implements Opcodes {
    private static final String HANDLE = Bytecode.nameOf(MethodHandle.class);
    private static final int RECEIVER_SLOT = Bytecode.RUN_SLOT + 1;

    final String name;

    /** The method takes the run, the receiver and the arguments. */
    final String descriptor;

    final Representation result;

    private final UnitWriter owner;
    private final DirectCall call;
    private final Language language;
    private final List<Representation> arguments;
    private final MethodHandle handle;
    private final Bytecode out;

    /** The member, if the generated class can name it; otherwise the handle is invoked. */
    private final @Nullable Member linked;

    private HostCallStub(UnitWriter owner, DirectCall call, List<Representation> arguments) {
        this.owner = owner;
        this.call = call;
        this.language = call.language();
        this.arguments = arguments;
        this.handle = call.callee().direct();
        this.linked = call.callee().origin() instanceof Member member && owner.hostLinker.link(member) ? member : null;
        this.result = resultOf(call);
        this.name = owner.newMethodName("host");
        StringBuilder types = new StringBuilder("(L" + Bytecode.RUN + ";" + Representation.REFERENCE.descriptor);
        for (Representation argument : arguments) {
            types.append(argument.descriptor);
        }
        this.descriptor = types + ")" + result.descriptor;
        this.out = owner.method(ACC_PRIVATE | ACC_STATIC, name, descriptor);
    }

    /**
     * Writes a stub for each call of a site, each of which passes a receiver of another class on to the next. Gives the
     * first stub; null if there is no call, or if the results of two calls differ in representation.
     */
    static @Nullable HostCallStub writeChain(UnitWriter owner, List<DirectCall> calls, List<Type> types) {
        List<Representation> arguments = new ArrayList<>();
        for (Type type : types) {
            arguments.add(Representation.of(type));
        }
        for (DirectCall call : calls) {
            if (resultOf(call) != resultOf(calls.get(0))) {
                return null;
            }
        }
        HostCallStub next = null;
        for (int i = calls.size() - 1; i >= 0; i--) {
            HostCallStub stub = new HostCallStub(owner, calls.get(i), arguments);
            if (next != null) {
                stub.passOtherClassesTo(next);
            }
            stub.writeCall();
            next = stub;
        }
        return next;
    }

    private static Representation resultOf(DirectCall call) {
        Class<?> declared = call.callee().direct().type().returnType();
        Language language = call.language();
        if (declared == boolean.class) {
            // A language without booleans has 1 and 0 for them, as the JVM does.
            return Representation.ofValue(language.fromJava(new Meter(), true));
        }
        if (declared == long.class || declared == int.class) {
            return Representation.LONG;
        }
        return (declared == double.class || declared == float.class) && language.hasPlainNumbers()
                ? Representation.DOUBLE
                : Representation.REFERENCE;
    }

    private void passOtherClassesTo(HostCallStub next) {
        Label isOwn = new Label();
        out.load(Representation.REFERENCE, RECEIVER_SLOT);
        callWith(call, "isFor");
        out.visitJumpInsn(IFNE, isOwn);
        out.loadRun();
        out.load(Representation.REFERENCE, RECEIVER_SLOT);
        for (int i = 0; i < arguments.size(); i++) {
            loadArgument(i);
        }
        out.callStatic(owner.unit.className, next.name, next.descriptor);
        out.writeReturn(result);
        out.visitLabel(isOwn);
    }

    private void writeCall() {
        if (linked == null) {
            owner.loadConstant(out, handle.asType(handle.type().erase()));
            out.visitTypeInsn(CHECKCAST, HANDLE);
        }
        loadReceiver();
        loadArguments(handle.type().dropParameterTypes(0, 1));
        out.step();
        Label start = out.here();
        if (linked == null) {
            out.callVirtual(HANDLE, "invokeExact", handle.type().erase().toMethodDescriptorString());
        } else {
            HostLinker.write(out, linked, handle.type().returnType() != void.class);
        }
        Label end = out.here();
        out.loadRun();
        owner.loadConstant(out, call.callee().clockSampler());
        out.callVirtual(Bytecode.RUN, "pollAfterHostCall", "(L" + Bytecode.nameOf(ClockSampler.class) + ";)V");
        convertResult(handle.type().returnType());
        out.writeReturn(result);

        // Whatever the method throws is blamed on that method.
        out.visitTryCatchBlock(start, end, out.here(), null);
        owner.loadConstant(out, call);
        out.callHelper(DirectCall.class, "failure");
        out.visitInsn(ATHROW);
        out.end();
    }

    private void loadReceiver() {
        for (Class<?> type : call.receiverClasses()) {
            owner.assumptions.embedClass(type);
        }
        out.load(Representation.REFERENCE, RECEIVER_SLOT);
        if (call.isMonomorphic()) {
            owner.loadConstant(out, call.receiverClasses().get(0));
            callWith(call.access(), "receiverOfClass");
        } else {
            callWith(call, "receiver");
        }
        // The verifier needs no cast to an interface, and on Java 17 such a cast can be slow.
        if (linked != null && !PublicMembers.ownerOf(linked).isInterface()) {
            out.visitTypeInsn(CHECKCAST, Bytecode.nameOf(PublicMembers.ownerOf(linked)));
        }
    }

    private void loadArguments(MethodType parameters) {
        boolean mayCharge = false;
        for (Class<?> type : parameters.parameterList()) {
            mayCharge |= DirectCall.mayCharge(type);
        }
        // Making a string or a copy is charged, so every guard must pass before the first is made.
        for (int i = 0; mayCharge && i < arguments.size(); i++) {
            Class<?> type = parameters.parameterType(i);
            loadChecked(i, type);
            if (DirectCall.takesText(type)) {
                owner.loadConstant(out, language);
                out.callHelper(DirectConversions.class, "requireText");
            } else {
                out.visitInsn(type == long.class || type == double.class ? POP2 : POP);
            }
        }
        for (int i = 0; i < arguments.size(); i++) {
            Class<?> type = parameters.parameterType(i);
            loadChecked(i, type);
            if (DirectCall.mayCharge(type)) {
                convertBy(type == Object.class ? "asObject" : "asString");
            }
            if (linked != null && !type.isPrimitive()) {
                out.visitTypeInsn(CHECKCAST, Bytecode.nameOf(type));
            }
        }
    }

    /** Pushes an argument, after the guards and the conversions that cost the script nothing. */
    private void loadChecked(int index, Class<?> type) {
        Representation representation = arguments.get(index);
        Class<?> primitive = MethodType.methodType(type).unwrap().returnType();
        loadArgument(index);
        if (type == Object.class) {
            out.convert(representation, Representation.REFERENCE);
        } else if (primitive.isPrimitive()) {
            convertPrimitive(representation, primitive);
            if (primitive != type) {
                box(primitive);
            }
        } else if (DirectCall.isHostsOwn(type)) {
            owner.loadConstant(out, type);
            out.callHelper(DirectConversions.class, "asInstance");
        }
    }

    private void convertPrimitive(Representation from, Class<?> to) {
        if (from == Representation.REFERENCE) {
            out.callHelper(DirectConversions.class, "asFloatingPoint");
        } else if (from == Representation.LONG && to != long.class) {
            String helper = to == int.class ? "asInt" : to == short.class ? "asShort" : "asExact";
            out.callHelper(DirectConversions.class, to == boolean.class ? "asTruth" : helper);
        }
        if (to == float.class) {
            out.callHelper(DirectConversions.class, "asFloat");
        }
    }

    private void loadArgument(int index) {
        int slot = RECEIVER_SLOT + 1;
        for (Representation earlier : arguments.subList(0, index)) {
            slot += earlier.size;
        }
        out.load(arguments.get(index), slot);
    }

    /** Turns the Java result that is on the stack into the language's value. */
    private void convertResult(Class<?> declared) {
        if (declared == void.class) {
            owner.loadConstant(out, language.fromJava(new Meter(), null));
        } else if (result == Representation.REFERENCE) {
            convertReference(declared);
        } else if (declared == float.class) {
            out.visitInsn(F2D);
        } else if (result == Representation.LONG) {
            if (declared != long.class) {
                out.visitInsn(I2L);
            }
            if (!language.hasPlainNumbers()) {
                convertBy("ownInteger");
            }
        }
    }

    private void convertReference(Class<?> declared) {
        if (declared.isPrimitive()) {
            box(declared);
        }
        if (declared == String.class) {
            convertBy("finishText");
        } else {
            callWith(call, "finishReference");
        }
    }

    private void box(Class<?> primitive) {
        MethodType boxing = MethodType.methodType(JavaNumbers.boxed(primitive), primitive);
        out.callStatic(Bytecode.nameOf(boxing.returnType()), "valueOf", boxing.toMethodDescriptorString());
    }

    /** Calls a conversion whose last parameters are the language and the run. */
    private void convertBy(String conversion) {
        owner.loadConstant(out, language);
        out.loadRun();
        out.callHelper(DirectConversions.class, conversion);
    }

    /** Calls a helper of {@link DirectCall} whose last parameters are a constant and the run. */
    private void callWith(Object constant, String helper) {
        owner.loadConstant(out, constant);
        out.loadRun();
        out.callHelper(DirectCall.class, helper);
    }
}
