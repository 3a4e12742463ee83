package dev.quinteto.devanix.lower;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Storage;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.FieldsOps;
import dev.quinteto.core.typed.FunctionType;
import dev.quinteto.core.typed.StorageLocation;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.devanix.check.Routine;
import dev.quinteto.devanix.check.Variable;
import dev.quinteto.devanix.runtime.Activations;
import dev.quinteto.devanix.runtime.ActivationsOps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where the variables of one function live. A top-level variable is a cell. Any other has a <em>handle</em>, a register
 * that holds the value itself or, if other functions can store in it, its {@code LValue}. Inner functions find the handles
 * that they need in the function's {@link Activations activation}.
 */
final class VariableLowering {
    final Routine routine;

    private final CodeBuilder code;
    private final Map<Variable, StorageLocation> locals = new HashMap<>();
    private final Set<Variable> captured = new HashSet<>();

    /** The activation of the function round this one, if this is an inner function. */
    private final Register outer;

    private final Register activation;

    /** Emits the start of the function: its parameters, and its activation if it needs one. */
    VariableLowering(CodeBuilder code, Routine routine) {
        this.code = code;
        this.routine = routine;
        List<FunctionType.Parameter> parameters = routine.functionType.parameters();
        List<Register> arguments = new ArrayList<>();
        for (FunctionType.Parameter parameter : parameters) {
            arguments.add(code.parameter(parameter.register()));
        }
        outer = routine.depth > 0 && routine.global == null ? code.parameter(Type.REFERENCE) : code.nil();
        activation = hasInnerFunctions(routine)
                ? code.apply(ActivationsOps.CREATE, outer, code.constant(routine.captured.size()))
                : outer;
        for (int i = 0; i < arguments.size(); i++) {
            if (parameters.get(i).takesLValue()) {
                bindHandle(routine.parameters.get(i), arguments.get(i), true);
            } else {
                bindValue(routine.parameters.get(i), arguments.get(i));
            }
        }
    }

    private static boolean hasInnerFunctions(Routine routine) {
        for (Routine inner : routine.innerFunctions) {
            if (inner.global == null) {
                return true;
            }
        }
        return false;
    }

    /** Makes a new variable, which takes over a value. */
    void declare(Variable variable, Register value) {
        if (variable.global != null) {
            code.perform(GlobalsOps.DECLARE, code.cell(variable.global), value);
            return;
        }
        boolean inLValue = variable.needsLValue();
        Register handle = code.variable(inLValue ? Type.REFERENCE : variable.type.register);
        if (inLValue) {
            code.move(handle, TypedCode.lvalueHolding(code, variable.type, value));
        } else {
            code.assign(handle, value);
        }
        bindHandle(variable, handle, inLValue);
    }

    /** Makes a variable of a register that keeps its value for as long as the variable is in scope. */
    void bindValue(Variable variable, Register value) {
        if (variable.needsLValue()) {
            declare(variable, value);
        } else {
            bindHandle(variable, value, false);
        }
    }

    /** Makes a variable stand for an element of an array. */
    void bindElement(Variable variable, ArrayType type, Register array, Register index) {
        StorageLocation element = StorageLocation.ofElement(code, type, array, index);
        if (variable.type.isMutable()) {
            bindValue(variable, element.read());
        } else if (variable.isCaptured()) {
            bindHandle(variable, element.lvalue(), true);
        } else {
            locals.put(variable, element);
            code.debugInfo.declare(variable.name, new Storage.InElement(Storage.of(array), index), variable.type);
        }
    }

    private void bindHandle(Variable variable, Register handle, boolean isLValue) {
        locals.put(variable, location(variable, handle, isLValue));
        code.debugInfo.declare(variable.name, storage(Storage.of(handle), isLValue), variable.type);
        if (variable.isCaptured()) {
            code.perform(FieldsOps.WRITE_REFERENCE, activation, slot(variable), handle);
        }
    }

    private StorageLocation location(Variable variable, Register handle, boolean isLValue) {
        return isLValue
                ? StorageLocation.ofLValue(code, variable.type, handle)
                : StorageLocation.ofRegister(code, handle);
    }

    private static Storage storage(Storage handle, boolean isLValue) {
        return isLValue ? new Storage.InLValue(handle) : handle;
    }

    private void describeCaptured(Variable variable) {
        Storage handle = new Storage.InChain(
                outer, routine.depth - variable.depth - 1, Activations.FIRST_SLOT + variable.captureIndex());
        code.debugInfo.declareCaptured(variable.name, storage(handle, variable.needsLValue()), variable.type);
    }

    StorageLocation locate(Variable variable) {
        if (variable.global != null) {
            return StorageLocation.ofGlobal(code, variable.type, variable.global);
        }
        if (variable.depth == routine.depth) {
            return requireNonNull(locals.get(variable));
        }
        if (captured.add(variable)) {
            describeCaptured(variable);
        }
        Register handle = code.apply(FieldsOps.READ_REFERENCE, activationAt(variable.depth), slot(variable));
        return location(variable, handle, variable.needsLValue());
    }

    /** The activation of this function, or of one round it. */
    Register activationAt(int depth) {
        int levels = routine.depth - depth;
        if (levels <= 1) {
            return levels == 0 ? activation : outer;
        }
        return code.apply(ActivationsOps.OUTWARD, outer, code.constant(levels - 1));
    }

    private Register slot(Variable variable) {
        return code.constant(Activations.FIRST_SLOT + variable.captureIndex());
    }
}
