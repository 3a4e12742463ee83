package dev.quinteto.core.jit;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.error.Signal;
import dev.quinteto.core.host.call.DirectCall;
import dev.quinteto.core.host.call.DirectConversions;
import dev.quinteto.core.host.call.VariadicCall;
import dev.quinteto.core.ir.GuardFailure;
import dev.quinteto.core.ir.Guards;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.GuardedLoads;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes one JVM method in the IR's terms. */
final class Bytecode extends MethodVisitor implements Opcodes {
    static final String OBJECT = "java/lang/Object";
    static final String RUN = nameOf(Run.class);
    static final String CLOSURE = nameOf(Closure.class);
    static final String FRAME = nameOf(Frame.class);
    static final String PAUSE = nameOf(Signal.Pause.class);
    static final String GUARD_FAILURE = nameOf(GuardFailure.class);

    /** The parameters that every generated method starts with, and their slots if it is static. */
    static final String CONTEXT = "L" + RUN + ";L" + CLOSURE + ";I";

    static final int RUN_SLOT = 0;
    static final int CLOSURE_SLOT = 1;
    static final int DEPTH_SLOT = 2;
    static final int CONTEXT_SLOTS = 3;

    private static final Map<String, String> HELPERS = helperDescriptors();

    Bytecode(MethodVisitor target) {
        super(ASM9, target);
        visitCode();
    }

    static String nameOf(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    private static int opcode(Representation type, int forInt) {
        return org.objectweb.asm.Type.getType(type.descriptor).getOpcode(forInt);
    }

    Label here() {
        Label label = new Label();
        visitLabel(label);
        return label;
    }

    void load(Representation type, int slot) {
        visitVarInsn(opcode(type, ILOAD), slot);
    }

    void store(Representation type, int slot) {
        visitVarInsn(opcode(type, ISTORE), slot);
        if (type == Representation.REFERENCE) {
            // ASM works out a handler's frame from the ends of blocks, and would overlook a class held in between.
            here();
        }
    }

    void writeReturn(Representation type) {
        visitInsn(opcode(type, IRETURN));
    }

    void loadRun() {
        visitVarInsn(ALOAD, RUN_SLOT);
    }

    void loadClosure() {
        visitVarInsn(ALOAD, CLOSURE_SLOT);
    }

    void loadDepth() {
        visitVarInsn(ILOAD, DEPTH_SLOT);
    }

    /** Gets or puts the fuel of the run that is on the stack. */
    void accessFuel(int opcode) {
        visitFieldInsn(opcode, RUN, "fuel", "J");
    }

    void loadFuel() {
        loadRun();
        accessFuel(GETFIELD);
    }

    void step() {
        loadRun();
        callVirtual(RUN, "step", "()V");
    }

    void pop(Representation type) {
        visitInsn(type.size == 2 ? POP2 : POP);
    }

    void loadContext() {
        loadRun();
        loadClosure();
        loadDepth();
    }

    void push(int value) {
        if (value >= -1 && value <= 5) {
            visitInsn(ICONST_0 + value);
        } else if (value == (short) value) {
            visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            visitLdcInsn(value);
        }
    }

    /** Pushes a {@code Long}, {@code Double} or {@code Boolean} as a primitive. */
    void pushPrimitive(Object value) {
        if (value instanceof Boolean truth) {
            push(truth ? 1 : 0);
        } else if (value instanceof Long number && (number == 0 || number == 1)) {
            visitInsn(LCONST_0 + number.intValue());
        } else {
            visitLdcInsn(value);
        }
    }

    void pushZero(Representation type) {
        visitInsn(
                switch (type) {
                    case LONG, NUMBER -> LCONST_0;
                    case DOUBLE -> DCONST_0;
                    case BOOLEAN -> ICONST_0;
                    case REFERENCE -> ACONST_NULL;
                });
    }

    /**
     * Converts the top of the stack, which is known to be a value that the target can hold. Only an integer that is too
     * large for a {@code NUMBER} fails a guard.
     */
    void convert(Representation from, Representation to) {
        if (from == to) {
            return;
        }
        if (to == Representation.NUMBER) {
            expectOperand(from, to);
            return;
        }
        if (from == Representation.NUMBER) {
            callHelper(NanBoxing.class, "box");
        } else if (from != Representation.REFERENCE) {
            String box = "java/lang/" + from.word;
            callStatic(box, "valueOf", "(" + from.descriptor + ")L" + box + ";");
        }
        if (to != Representation.REFERENCE) {
            String box = "java/lang/" + to.word;
            visitTypeInsn(CHECKCAST, box);
            callVirtual(box, to.word.toLowerCase(Locale.ROOT) + "Value", "()" + to.descriptor);
        }
    }

    /** Converts a finished result, or throws a {@link GuardFailure} that carries it. */
    void expectResult(Representation from, Representation to) {
        expect(from, to, Guards.class, "Result");
    }

    /** Converts an operand, or throws a {@link GuardFailure} that asks for a retry. */
    void expectOperand(Representation from, Representation to) {
        expect(from, to, RuntimeSupport.class, "Operand");
    }

    /** The target must be one that {@link Representation#mayHold} the value. */
    private void expect(Representation from, Representation to, Class<?> unboxer, String role) {
        if (from == to || to == Representation.REFERENCE) {
            convert(from, to);
        } else if (to == Representation.NUMBER) {
            callHelper(NanBoxing.class, from == Representation.DOUBLE ? "fromDouble" : "from" + from.word + role);
        } else if (from == Representation.NUMBER) {
            callHelper(NanBoxing.class, "to" + to.word + role);
        } else {
            callStatic(nameOf(unboxer), "as" + to.word, "(L" + OBJECT + ";)" + to.descriptor);
        }
    }

    void callStatic(String owner, String name, String descriptor) {
        visitMethodInsn(INVOKESTATIC, owner, name, descriptor, false);
    }

    void callVirtual(String owner, String name, String descriptor) {
        visitMethodInsn(INVOKEVIRTUAL, owner, name, descriptor, false);
    }

    void callDeoptimizer(String name) {
        callHelper(Deoptimizer.class, name);
    }

    void callSupport(String name) {
        callHelper(RuntimeSupport.class, name);
    }

    /** Calls a static method of one of the classes in {@link #helperDescriptors}, none of which overloads a name. */
    void callHelper(Class<?> type, String name) {
        callStatic(nameOf(type), name, requireNonNull(HELPERS.get(type.getName() + name)));
    }

    private static Map<String, String> helperDescriptors() {
        Map<String, String> descriptors = new HashMap<>();
        for (Class<?> type : List.of(
                RuntimeSupport.class,
                Deoptimizer.class,
                DirectCall.class,
                DirectConversions.class,
                VariadicCall.class,
                GuardedLoads.class,
                NanBoxing.class)) {
            for (Method method : type.getDeclaredMethods()) {
                descriptors.put(type.getName() + method.getName(), org.objectweb.asm.Type.getMethodDescriptor(method));
            }
        }
        return Map.copyOf(descriptors);
    }

    void end() {
        visitMaxs(0, 0);
        visitEnd();
    }
}
