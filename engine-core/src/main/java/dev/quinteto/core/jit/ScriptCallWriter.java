package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.jit.CallWriter.Outcome;
import dev.quinteto.core.vm.Closure;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes calls of script functions: a direct call of each function that a site has met, behind a guard, or an indirect
 * call.
 */
final class ScriptCallWriter implements Opcodes {
    private final UnitWriter owner;
    private final Bytecode out;
    private final Locals locals;
    private final PauseWriter pauses;

    ScriptCallWriter(UnitWriter owner, Bytecode out, Locals locals, PauseWriter pauses) {
        this.owner = owner;
        this.out = out;
        this.locals = locals;
        this.pauses = pauses;
    }

    /** The units of the functions that a call has meant; empty unless all of them can be called directly. */
    List<CompilationUnit> directCallees(Instruction.Invoke call) {
        if (call.callees.calls() < owner.policy.minDirectCalls()) {
            return List.of();
        }
        List<CompilationUnit> callees = new ArrayList<>();
        for (Code target : call.callees.targets()) {
            CompilationUnit callee = owner.callee(target);
            if (callee == null || !takesArguments(callee, call)) {
                return List.of();
            }
            callees.add(callee);
        }
        return callees;
    }

    private boolean takesArguments(CompilationUnit callee, Instruction.Invoke call) {
        for (int i = 0; i < callee.inputTypes.length; i++) {
            if (!callee.inputTypes[i].mayHold(locals.representation(call.operands[i + 1]))) {
                return false;
            }
        }
        return true;
    }

    Outcome writeIndirect(Instruction.Invoke call) {
        out.loadContext();
        locals.load(call.operands[0], Representation.REFERENCE);
        locals.loadAll(call.operands, 1);
        out.callSupport(call.typed ? "callTyped" : "call");
        pauses.pauseIfCalleeDid(Representation.REFERENCE);
        return new Outcome(Representation.REFERENCE, false, false);
    }

    /** Tests for each callee in turn. The last one's guard fails for a function that the site has not met. */
    Outcome writeDirect(Instruction.Invoke call, List<CompilationUnit> callees) {
        Representation result = callees.get(0).resultType;
        for (CompilationUnit callee : callees) {
            result = callee.resultType == result ? result : Representation.REFERENCE;
        }
        Label returned = new Label();
        for (CompilationUnit callee : callees.subList(0, callees.size() - 1)) {
            Label isOther = new Label();
            locals.load(call.operands[0], Representation.REFERENCE);
            owner.loadConstant(out, callee.code);
            out.callSupport("isCallee");
            out.visitJumpInsn(IFEQ, isOther);
            writeCall(call, callee, result);
            out.visitJumpInsn(GOTO, returned);
            out.visitLabel(isOther);
        }
        writeCall(call, callees.get(callees.size() - 1), result);
        out.visitLabel(returned);
        return new Outcome(result, true, false);
    }

    private void writeCall(Instruction.Invoke call, CompilationUnit callee, Representation result) {
        out.loadRun();
        loadCallee(call.operands[0], callee);
        out.loadDepth();
        out.push(1);
        out.visitInsn(IADD);
        out.loadFuel();
        for (int i = 0; i < callee.inputTypes.length; i++) {
            Register argument = call.operands[i + 1];
            Representation wanted = callee.inputTypes[i];
            Representation given = wanted == Representation.REFERENCE ? wanted : locals.representation(argument);
            locals.load(argument, given);
            out.expectOperand(given, wanted);
        }
        out.callStatic(callee.className, UnitWriter.BODY, UnitWriter.bodyDescriptor(callee));
        pauses.pauseIfCalleeDid(callee.resultType);
        out.convert(callee.resultType, result);
    }

    /**
     * Pushes the callee, after a guard. Where the likely closure is known, the call goes on with that constant, so the
     * processor need not wait for the callee to be loaded.
     */
    private void loadCallee(Register value, CompilationUnit callee) {
        locals.load(value, Representation.REFERENCE);
        owner.loadConstant(out, callee.code);
        Closure likely = owner.assumptions.latest(callee.code);
        if (likely != null) {
            owner.loadConstant(out, likely);
        } else if (callee == owner.unit) {
            out.loadClosure();
        }
        out.callSupport(likely != null || callee == owner.unit ? "asLikelyCallee" : "asCallee");
    }
}
