package dev.quinteto.core.jit;

import dev.quinteto.core.host.call.DirectCall;
import dev.quinteto.core.host.call.VariadicCall;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.IntrinsicsOps;
import dev.quinteto.core.ir.Liveness;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.SnapshotConstant;
import dev.quinteto.core.limits.ClockSampler;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Writes and loads the class of one unit: a static method {@code body} with unboxed parameters, which other units call
 * directly, the entry methods for Java code, and the constants. Constants are static fields, never text in the class.
 */
final class UnitWriter implements Opcodes {
    static final String BODY = "body";
    static final String OVERFLOW = "java/lang/ArithmeticException";

    /** The exceptions that one handler can catch together. */
    private static final List<String> CAUGHT =
            List.of(OVERFLOW, Bytecode.GUARD_FAILURE, Bytecode.PAUSE, "java/lang/Throwable");

    final Run run;
    final Liveness liveness;
    final CompilationUnit unit;
    final SpeculationPolicy policy;
    final Assumptions assumptions;
    final HostLinker hostLinker;

    private final CompileJob job;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String first, String second) {
            // Every reference is cast where it is used, so no class needs loading to answer this.
            return CAUGHT.contains(first) && CAUGHT.contains(second) ? "java/lang/Throwable" : Bytecode.OBJECT;
        }
    };
    private final List<Object> constants = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> constantIndexes = new IdentityHashMap<>();
    private final Map<String, CompilationUnit> callees = new HashMap<>();
    private final Map<Module, Operation> modules = new HashMap<>();
    private int namedMethods;

    UnitWriter(CompileJob job, CompilationUnit unit, SpeculationPolicy policy) {
        this.run = job.run;
        this.job = job;
        this.unit = unit;
        Liveness analysed = Liveness.of(unit.code);
        if (analysed == null) {
            throw new Bailout();
        }
        this.liveness = analysed;
        this.policy = policy;
        this.assumptions = job.assumptions;
        this.hostLinker = new HostLinker(assumptions);
    }

    UnitEntry define() throws ReflectiveOperationException {
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL, unit.className, null, Bytecode.nameOf(UnitEntry.class), null);
        uses(IntrinsicsOps.STEP);
        new BodyWriter(this).write();
        new EntryWriter(this).write();
        writeConstructor();
        writeConstants();
        writer.visitEnd();
        UnitLoader loader = new UnitLoader(parentLoader(), constants, callees, hostLinker.classesByName());
        for (Operation operation : modules.values()) {
            open(operation.getClass().getModule(), loader.getUnnamedModule());
        }
        byte[] classFile = writer.toByteArray();
        CompilerLog.compiled(unit, classFile.length);
        return loader.define(classFile)
                .asSubclass(UnitEntry.class)
                .getConstructor()
                .newInstance();
    }

    /** Lets generated code call the operations of a module, whose packages are not exported. */
    private static void open(Module module, Module generatedCode) {
        if (module.isNamed()) {
            for (String name : module.getPackages()) {
                if (module.isOpen(name, UnitEntry.class.getModule())) {
                    module.addOpens(name, generatedCode);
                }
            }
        }
    }

    /** A language's loader sees the core, but the core's may not see the language. */
    private ClassLoader parentLoader() {
        ClassLoader core = UnitEntry.class.getClassLoader();
        for (Operation operation : modules.values()) {
            if (operation.getClass().getClassLoader() != core) {
                return operation.getClass().getClassLoader();
            }
        }
        return core;
    }

    static String bodyDescriptor(CompilationUnit of) {
        if (of.loop != null) {
            return "(" + Bytecode.CONTEXT + "L" + Bytecode.FRAME + ";)I";
        }

        StringBuilder descriptor =
                new StringBuilder("(").append(Bytecode.CONTEXT).append('J');
        for (Representation type : of.inputTypes) {
            descriptor.append(type.descriptor);
        }
        return descriptor.append(')').append(of.resultType.descriptor).toString();
    }

    Bytecode method(int access, String name, String descriptor) {
        if (org.objectweb.asm.Type.getArgumentsAndReturnSizes(descriptor) >> 2 > 250) {
            throw new Bailout();
        }
        return new Bytecode(writer.visitMethod(access, name, descriptor, null, null));
    }

    /** A name that no other method of the class has. */
    String newMethodName(String stem) {
        return stem + namedMethods++;
    }

    void uses(Operation operation) {
        modules.putIfAbsent(operation.getClass().getModule(), operation);
    }

    /** The unit of a function, if this unit can call it directly. */
    @Nullable
    CompilationUnit callee(Code code) {
        CompilationUnit callee = job.unitToCall(code);
        if (callee == null || callee == unit) {
            return callee;
        }
        CompilationUnit namesake =
                callee.className.equals(unit.className) ? unit : callees.putIfAbsent(callee.className, callee);
        return namesake == null || namesake == callee ? callee : null;
    }

    /** Pushes a constant of the script's, boxed or unboxed as wanted. */
    void loadConstant(Bytecode out, Object value, Representation wanted) {
        if (wanted != Representation.REFERENCE && wanted == Representation.ofValue(value)) {
            out.pushPrimitive(value);
        } else {
            loadConstant(out, value);
            out.convert(Representation.REFERENCE, wanted);
        }
    }

    void loadConstant(Bytecode out, Object value) {
        Integer index = constantIndexes.get(value);
        if (index == null) {
            index = constants.size();
            constants.add(value instanceof SnapshotConstant learning ? learning.snapshot() : value);
            constantIndexes.put(value, index);
        }
        out.visitFieldInsn(GETSTATIC, unit.className, "c" + index, fieldDescriptor(value));
    }

    private static String fieldDescriptor(Object constant) {
        boolean typed = constant instanceof CompilationUnit
                || constant instanceof Closure
                || constant instanceof Environment
                || constant instanceof ClockSampler
                || constant instanceof DirectCall
                || constant instanceof VariadicCall;
        return "L" + (typed ? Bytecode.nameOf(constant.getClass()) : Bytecode.OBJECT) + ";";
    }

    private void writeConstructor() {
        Bytecode out = method(ACC_PUBLIC, "<init>", "()V");
        out.visitVarInsn(ALOAD, 0);
        out.visitMethodInsn(INVOKESPECIAL, Bytecode.nameOf(UnitEntry.class), "<init>", "()V", false);
        out.visitInsn(RETURN);
        out.end();
    }

    private void writeConstants() {
        Bytecode out = method(ACC_STATIC, "<clinit>", "()V");
        // HotSpot inlines no method until its own loader has been asked for each class in its signature.
        for (Class<?> type : List.of(Object.class, Run.class, Closure.class)) {
            out.visitLdcInsn(org.objectweb.asm.Type.getType(type));
            out.visitInsn(POP);
        }
        for (int i = 0; i < constants.size(); i++) {
            String descriptor = fieldDescriptor(constants.get(i));
            writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "c" + i, descriptor, null, null)
                    .visitEnd();
            out.visitLdcInsn(org.objectweb.asm.Type.getObjectType(unit.className));
            out.push(i);
            out.callStatic(Bytecode.nameOf(UnitLoader.class), "constant", "(Ljava/lang/Class;I)Ljava/lang/Object;");
            out.visitTypeInsn(CHECKCAST, descriptor.substring(1, descriptor.length() - 1));
            out.visitFieldInsn(PUTSTATIC, unit.className, "c" + i, descriptor);
        }
        out.visitInsn(RETURN);
        out.end();
    }
}
