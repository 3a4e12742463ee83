package dev.quinteto.enderlang.lower;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.HOST;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Storage;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.StorageLocation;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.enderlang.check.Routine;
import dev.quinteto.enderlang.check.Variable;
import dev.quinteto.enderlang.runtime.HooksOps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the variables of one function live: in registers, unless a hook stands for them. */
final class VariableLowering {
    final Lowering lowering;
    final CodeBuilder code;

    /** Null at top level. */
    final @Nullable Routine routine;

    private final Map<Variable, StorageLocation> locals = new HashMap<>();

    VariableLowering(Lowering lowering, CodeBuilder code, @Nullable Routine routine) {
        this.lowering = lowering;
        this.code = code;
        this.routine = routine;
    }

    void receiveParameters(int position, List<Variable> parameters) {
        List<Register> registers = new ArrayList<>();
        for (Variable parameter : parameters) {
            registers.add(
                    code.parameter(parameter.kind == Variable.Kind.HOOK ? Type.REFERENCE : parameter.type().register));
        }
        for (int i = 0; i < parameters.size(); i++) {
            Variable parameter = parameters.get(i);
            if (parameter.kind == Variable.Kind.HOOK) {
                locals.put(parameter, hook(parameter.type(), registers.get(i)));
                describe(position, parameter, registers.get(i), true);
            } else if (parameter.isHooked()) {
                declareLocal(position, parameter, registers.get(i));
            } else {
                locals.put(parameter, StorageLocation.ofRegister(code, registers.get(i)));
                describe(position, parameter, registers.get(i), false);
            }
        }
    }

    /** A book can also be a character of a text, and a host value a part of another. */
    private StorageLocation hook(StaticType type, Register hook) {
        if (type == BOOK) {
            return new StorageLocation(code, HooksOps.READ_BOOK, HooksOps.WRITE_BOOK, null, hook);
        }
        return type == HOST
                ? new StorageLocation(code, HooksOps.READ_HOST_VALUE, HooksOps.WRITE_HOST_VALUE, null, hook)
                : StorageLocation.ofLValue(code, type, hook);
    }

    void declare(int position, Variable variable, Register value) {
        if (variable.kind != Variable.Kind.GLOBAL) {
            declareLocal(position, variable, value);
            return;
        }
        code.perform(GlobalsOps.DECLARE, code.cell(global(position, variable)), value);
        if (value.type == Type.LONG || value.type == Type.DOUBLE) {
            // A declaration leaves a number boxed, and a constant would never be stored again.
            locate(position, variable).write(value);
        }
    }

    private void declareLocal(int position, Variable variable, Register value) {
        StaticType type = variable.type();
        Register home = code.variable(variable.isHooked() ? Type.REFERENCE : type.register);
        code.assign(home, variable.isHooked() ? TypedCode.lvalueHolding(code, type, value) : value);
        locals.put(
                variable,
                variable.isHooked()
                        ? StorageLocation.ofLValue(code, type, home)
                        : StorageLocation.ofRegister(code, home));
        describe(position, variable, home, variable.isHooked());
    }

    private void describe(int position, Variable variable, Register home, boolean holdsLValue) {
        Storage storage = holdsLValue ? new Storage.InLValue(Storage.of(home)) : Storage.of(home);
        code.debugInfo.declare(variable.name, storage, lowering.resolved(position, variable.type()));
    }

    StorageLocation locate(int position, Variable variable) {
        StorageLocation local = locals.get(variable);
        return local != null ? local : StorageLocation.ofGlobal(code, variable.type(), global(position, variable));
    }

    Global global(int position, Variable variable) {
        return variable.kind == Variable.Kind.HOST_NAME
                ? Global.variable(variable.name)
                : new Global(Global.Space.VARIABLE, variable.name, lowering.resolved(position, variable.type()));
    }
}
