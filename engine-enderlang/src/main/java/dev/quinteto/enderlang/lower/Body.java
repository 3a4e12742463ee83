package dev.quinteto.enderlang.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.scope.Global;
import dev.quinteto.core.scope.GlobalsOps;
import dev.quinteto.core.typed.Location;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.enderlang.check.Routine;
import dev.quinteto.enderlang.check.Term;
import dev.quinteto.enderlang.check.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The function that is being written, and where its variables live: in registers, unless a hook stands for them. */
final class Body {
    final Lowering script;
    final CodeBuilder code;

    /** Null at top level. */
    final @Nullable Routine routine;

    private final Map<Variable, Slot> locals = new HashMap<>();

    Body(Lowering script, CodeBuilder code, @Nullable Routine routine) {
        this.script = script;
        this.code = code;
        this.routine = routine;
    }

    /** The type of a term, with nothing open in it. */
    StaticType typeOf(Term term) {
        return script.fixed(term.position(), term.type());
    }

    void receiveParameters(List<Variable> parameters) {
        List<Register> registers = new ArrayList<>();
        for (Variable parameter : parameters) {
            registers.add(
                    code.parameter(parameter.kind == Variable.Kind.HOOK ? Type.REFERENCE : parameter.type().register));
        }
        for (int i = 0; i < parameters.size(); i++) {
            Variable parameter = parameters.get(i);
            if (parameter.kind == Variable.Kind.HOOK) {
                locals.put(parameter, Slot.ofHook(code, parameter.type(), registers.get(i)));
            } else if (parameter.isHooked()) {
                declareLocal(parameter, registers.get(i));
            } else {
                locals.put(parameter, new Slot.Plain(Location.ofRegister(code, registers.get(i))));
            }
        }
    }

    void declare(int position, Variable variable, Register value) {
        if (variable.kind != Variable.Kind.GLOBAL) {
            declareLocal(variable, value);
            return;
        }
        code.perform(GlobalsOps.DECLARE, code.cell(global(position, variable)), value);
        if (value.type == Type.LONG || value.type == Type.DOUBLE) {
            // A declaration leaves a number boxed, and a constant would never be stored again.
            slot(position, variable).write(value);
        }
    }

    private void declareLocal(Variable variable, Register value) {
        StaticType type = variable.type();
        Register home = code.variable(variable.isHooked() ? Type.REFERENCE : type.register);
        code.assign(home, variable.isHooked() ? TypedCode.placeHolding(code, type, value) : value);
        locals.put(
                variable,
                new Slot.Plain(
                        variable.isHooked() ? Location.ofPlace(code, type, home) : Location.ofRegister(code, home)));
    }

    Slot slot(int position, Variable variable) {
        Slot local = locals.get(variable);
        return local != null
                ? local
                : new Slot.Plain(Location.ofGlobal(code, variable.type(), global(position, variable)));
    }

    Global global(int position, Variable variable) {
        return variable.kind == Variable.Kind.HOST_NAME
                ? Global.variable(variable.name)
                : new Global(Global.Space.VARIABLE, variable.name, script.fixed(position, variable.type()));
    }
}
