package dev.quinteto.core.compile;

import dev.quinteto.core.compile.CallWriter.Outcome;
import dev.quinteto.core.host.BoundCall;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.objectweb.asm.Opcodes;

/** Writes a call that has gone to a Java function so far. */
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

    Outcome write(Instruction.Invoke call, BoundCall bound) {
        MethodHandle handle = owner.strategy.guesses() && !call.missed ? bound.unboxed() : null;
        if (handle != null && takesAsTheyAre(handle.type(), call.operands)) {
            return writeUnboxed(call.operands, bound, handle);
        }
        owner.loadConstant(out, bound);
        out.loadRun();
        for (int i = 0; i <= BoundCall.MAX_ARGUMENTS; i++) {
            if (i < call.operands.length) {
                locals.load(call.operands[i], Type.REFERENCE);
            } else {
                out.visitInsn(ACONST_NULL);
            }
        }
        out.callSupport("callHost");
        return new Outcome(Type.REFERENCE, false, false);
    }

    private boolean takesAsTheyAre(MethodType type, Register[] operands) {
        for (int i = 1; i < operands.length; i++) {
            Type form = locals.form(operands[i]);
            if (form == Type.REFERENCE || form != formOf(type.parameterType(i))) {
                return false;
            }
        }
        return true;
    }

    /** Calls the handle right here, since a shared method in between would be too big for HotSpot to inline. */
    private Outcome writeUnboxed(Register[] operands, BoundCall bound, MethodHandle handle) {
        MethodType type = handle.type();
        owner.loadConstant(out, handle);
        out.visitTypeInsn(CHECKCAST, HANDLE);
        owner.loadConstant(out, bound);
        locals.load(operands[0], Type.REFERENCE);
        out.callSupport("asReceiver");
        for (int i = 1; i < operands.length; i++) {
            locals.load(operands[i], locals.form(operands[i]));
            if (type.parameterType(i) == int.class) {
                out.callSupport("asInt");
            }
        }
        out.step();
        out.callVirtual(HANDLE, "invokeExact", type.toMethodDescriptorString());
        if (type.returnType() == int.class) {
            out.visitInsn(I2L);
        }
        Type result = formOf(type.returnType());
        owner.loadConstant(out, bound);
        out.loadRun();
        out.callSupport(result == Type.REFERENCE ? "finishHostCall" : "afterHostCall");
        return new Outcome(result, true, false);
    }

    private static Type formOf(Class<?> type) {
        if (type == long.class || type == int.class) {
            return Type.LONG;
        }
        return type == double.class ? Type.DOUBLE : Type.REFERENCE;
    }
}
