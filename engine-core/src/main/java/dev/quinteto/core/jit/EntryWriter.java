package dev.quinteto.core.jit;

import dev.quinteto.core.vm.Language;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the methods of {@link UnitEntry}, by which Java code enters a unit. */
final class EntryWriter implements Opcodes {
    private static final String CALL = "(" + Bytecode.CONTEXT + "[Ljava/lang/Object;)Ljava/lang/Object;";

    // These are instance methods.
    private static final int RUN_SLOT = Bytecode.RUN_SLOT + 1;
    private static final int CLOSURE_SLOT = Bytecode.CLOSURE_SLOT + 1;
    private static final int ARGUMENTS_SLOT = Bytecode.CONTEXT_SLOTS + 1;
    private static final int FIRST_VALUE_SLOT = ARGUMENTS_SLOT + 1;

    private final UnitWriter owner;
    private final CompilationUnit unit;

    EntryWriter(UnitWriter owner) {
        this.owner = owner;
        this.unit = owner.unit;
    }

    void write() {
        if (unit.loop == null) {
            writeCall("call", false);
            writeCall("callFromJava", true);
        } else {
            Bytecode out = owner.method(ACC_PUBLIC, "enterLoop", UnitWriter.bodyDescriptor(unit));
            loadContext(out);
            out.visitVarInsn(ALOAD, ARGUMENTS_SLOT);
            out.callStatic(unit.className, UnitWriter.BODY, UnitWriter.bodyDescriptor(unit));
            out.visitInsn(IRETURN);
            out.end();
        }
    }

    /** Converting the arguments here, where the conversions are constants, needs no second array and no box for a number. */
    private void writeCall(String name, boolean fromJava) {
        Language language = owner.assumptions.language();
        Bytecode out = owner.method(ACC_PUBLIC, name, CALL);
        for (int i = 0; i < unit.inputs.length; i++) {
            out.visitVarInsn(ALOAD, ARGUMENTS_SLOT);
            out.push(i);
            out.visitInsn(AALOAD);
            if (fromJava) {
                owner.loadConstant(out, unit.code.parameterConversion(language, i));
                out.visitVarInsn(ALOAD, RUN_SLOT);
                out.visitVarInsn(ALOAD, CLOSURE_SLOT);
                out.callSupport("fromJava");
            }
            out.store(Representation.REFERENCE, FIRST_VALUE_SLOT + i);
        }
        Label unboxing = out.here();
        loadContext(out);
        out.visitVarInsn(ALOAD, RUN_SLOT);
        out.accessFuel(GETFIELD);
        for (int i = 0; i < unit.inputs.length; i++) {
            out.load(Representation.REFERENCE, FIRST_VALUE_SLOT + i);
            out.expectOperand(Representation.REFERENCE, unit.inputTypes[i]);
        }
        Label running = out.here();
        out.callStatic(unit.className, UnitWriter.BODY, UnitWriter.bodyDescriptor(unit));
        out.convert(unit.resultType, Representation.REFERENCE);
        writeReturn(out, fromJava);

        Label abandoned = out.here();
        out.visitTryCatchBlock(running, abandoned, abandoned, Bytecode.GUARD_FAILURE);
        out.callDeoptimizer("resultOf");
        writeReturn(out, fromJava);

        out.visitTryCatchBlock(unboxing, running, out.here(), Bytecode.GUARD_FAILURE);
        out.visitInsn(POP);
        loadContext(out);
        loadValues(out);
        owner.loadConstant(out, unit);
        out.callDeoptimizer("interpretCall");
        writeReturn(out, fromJava);
        out.end();
    }

    private void loadValues(Bytecode out) {
        out.push(unit.inputs.length);
        out.visitTypeInsn(ANEWARRAY, Bytecode.OBJECT);
        for (int i = 0; i < unit.inputs.length; i++) {
            out.visitInsn(DUP);
            out.push(i);
            out.load(Representation.REFERENCE, FIRST_VALUE_SLOT + i);
            out.visitInsn(AASTORE);
        }
    }

    private void writeReturn(Bytecode out, boolean toJava) {
        if (toJava) {
            owner.loadConstant(out, unit.code.resultConversion(owner.assumptions.language()));
            out.visitVarInsn(ALOAD, RUN_SLOT);
            out.callSupport("toJava");
        }
        out.visitInsn(ARETURN);
    }

    private static void loadContext(Bytecode out) {
        out.visitVarInsn(ALOAD, RUN_SLOT);
        out.visitVarInsn(ALOAD, CLOSURE_SLOT);
        out.visitVarInsn(ILOAD, Bytecode.DEPTH_SLOT + 1);
    }
}
