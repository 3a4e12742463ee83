package dev.quinteto.heza.lower;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Global.Space;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Storage;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.heza.check.Local;
import dev.quinteto.heza.check.Resolution;
import dev.quinteto.heza.runtime.ConditionFlag;
import dev.quinteto.heza.runtime.ConditionFlagOps;
import dev.quinteto.heza.runtime.HistoriesOps;
import dev.quinteto.heza.runtime.VariablesOps;
import dev.quinteto.heza.syntax.Expr.Name;
import dev.quinteto.heza.syntax.Stmt;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Emits the uses of variables in one function. A local is a register, with a second one for its history if it is ever
 * traced. Any other name is a cell; for {@code condition} the flag stands in while that cell is empty.
 */
final class VariableLowering {
    /** No variable can have this name. */
    private static final String FLAG_HISTORY = "?history";

    private final CodeBuilder code;
    private final Resolution resolution;
    private final List<String> localNames;
    private final Map<Local, Register> values = new HashMap<>();
    private final Map<Local, Register> histories = new HashMap<>();
    private final Set<Local> declared = new HashSet<>();
    private @Nullable Register suggestions;

    VariableLowering(CodeBuilder code, Resolution resolution, Stmt.@Nullable Function function) {
        this.code = code;
        this.resolution = resolution;
        this.localNames = resolution.localNames(function);
    }

    void declareParameters(List<Name> parameters) {
        for (Name parameter : parameters) {
            Register register = code.parameter(Type.REFERENCE);
            values.put(requireNonNull(resolution.local(parameter)), register);
            code.debugInfo.declareInFunction(parameter.name(), Storage.of(register));
        }
        for (Name parameter : parameters) {
            forgetHistory(requireNonNull(resolution.local(parameter)));
        }
    }

    Register counter(Name alias) {
        return register(values, requireNonNull(resolution.local(alias)));
    }

    void declare(Name name, Register value, boolean traced) {
        code.at(name.position());
        Local local = resolution.local(name);
        if (local != null) {
            Register variable = register(values, local);
            if (declared.add(local)) {
                code.debugInfo.declareInFunction(name.name(), Storage.of(variable));
            }
            code.assign(variable, value);
            if (traced) {
                code.assign(register(histories, local), startHistory(name, variable));
            } else {
                forgetHistory(local);
            }
        } else if (traced) {
            Register history = startHistory(name, value);
            code.perform(GlobalsOps.WRITE, cell(name), value);
            code.perform(GlobalsOps.WRITE, privateCell(name.name()), history);
        } else {
            code.perform(VariablesOps.DECLARE, cell(name), privateCell(name.name()), value);
        }
    }

    private Register startHistory(Name name, Register value) {
        return code.apply(HistoriesOps.START, code.reference(name.name()), value);
    }

    private void forgetHistory(Local local) {
        if (local.isTraced()) {
            code.move(register(histories, local), code.nil());
        }
    }

    /** No expression can assign a local, so its register is safe to use until the statement stores something. */
    Register read(Name name) {
        code.at(name.position());
        Double constant = Resolution.constant(name.name());
        if (constant != null) {
            return code.constant(constant.doubleValue());
        }
        Local local = resolution.local(name);
        if (local != null) {
            return declaredLocal(name, local);
        }
        if (!mayBeFlag(name) && !mayBeMisspeltLocal(name)) {
            return code.apply(GlobalsOps.READ, cell(name));
        }
        Register value = code.apply(GlobalsOps.FIND, cell(name));
        Label found = new Label();
        code.jumpIfSet(value, found);
        if (mayBeFlag(name)) {
            code.assign(
                    value,
                    code.apply(
                            ConditionFlagOps.VALUE,
                            code.cell(ConditionFlag.STATE),
                            code.cell(ConditionFlag.ASSIGNED_VALUE)));
        } else {
            code.fail(VariablesOps.FAIL_AS_UNKNOWN, cell(name), suggestions());
        }
        code.place(found);
        return value;
    }

    void assign(Name name, Register value) {
        code.at(name.position());
        Local local = resolution.local(name);
        if (local != null) {
            assignLocal(local, declaredLocal(name, local), value);
        } else if (mayBeFlag(name)) {
            ifFlagElse(
                    name,
                    () -> {
                        code.perform(
                                ConditionFlagOps.ASSIGN,
                                code.cell(ConditionFlag.STATE),
                                code.cell(ConditionFlag.ASSIGNED_VALUE),
                                value);
                        code.perform(ConditionFlagOps.RECORD, privateCell(FLAG_HISTORY), value);
                    },
                    () -> assignGlobal(name, value));
        } else {
            if (mayBeMisspeltLocal(name)) {
                read(name);
            }
            assignGlobal(name, value);
        }
    }

    private void assignLocal(Local local, Register variable, Register value) {
        code.assign(variable, value);
        if (local.isTraced()) {
            Register history = register(histories, local);
            code.assign(history, code.apply(HistoriesOps.EXTEND, history, variable));
        }
    }

    private void assignGlobal(Name name, Register value) {
        code.perform(VariablesOps.ASSIGN, cell(name), privateCell(name.name()), value);
    }

    /** Emits {@code trace:name}. */
    Register history(Name name) {
        // An unknown variable is reported as that, rather than as one without a history.
        read(name);
        Local local = resolution.local(name);
        if (local != null) {
            Register history = local.isTraced() ? register(histories, local) : code.nil();
            return code.apply(HistoriesOps.REQUIRE, history, code.reference(name.name()));
        }
        if (!mayBeFlag(name)) {
            return code.apply(VariablesOps.HISTORY, privateCell(name.name()));
        }
        Register history = code.temporary(Type.REFERENCE);
        ifFlagElse(
                name,
                () -> code.assign(history, code.apply(ConditionFlagOps.HISTORY, privateCell(FLAG_HISTORY))),
                () -> code.assign(history, code.apply(VariablesOps.HISTORY, privateCell(name.name()))));
        return history;
    }

    Register flagIsFalse() {
        return code.apply(
                ConditionFlagOps.IS_FALSE, code.cell(ConditionFlag.STATE), code.cell(ConditionFlag.ASSIGNED_VALUE));
    }

    /** What a conditional does with the truth of its test. */
    void setFlag(Register truth) {
        code.perform(
                GlobalsOps.WRITE_LONG, code.cell(ConditionFlag.STATE), code.apply(ConditionFlagOps.STATE_OF, truth));
        if (resolution.tracesCondition()) {
            code.perform(ConditionFlagOps.RECORD, privateCell(FLAG_HISTORY), truth);
        }
    }

    private void ifFlagElse(Name name, Runnable forFlag, Runnable forVariable) {
        Label variable = new Label();
        Label end = new Label();
        code.jumpIfSet(code.apply(GlobalsOps.FIND, cell(name)), variable);
        forFlag.run();
        code.jump(end);
        code.place(variable);
        forVariable.run();
        code.place(end);
    }

    private static boolean mayBeFlag(Name name) {
        return name.name().equals(Resolution.CONDITION);
    }

    /** Only such names pay an instruction for an error that can suggest a local. */
    private boolean mayBeMisspeltLocal(Name name) {
        return !localNames.isEmpty() && !resolution.declaresGlobal(name.name());
    }

    private Register suggestions() {
        if (suggestions == null) {
            suggestions = code.reference(localNames.toArray(new String[0]));
        }
        return suggestions;
    }

    private Register declaredLocal(Name name, Local local) {
        Register variable = register(values, local);
        if (!code.isSurelySet(variable)) {
            Label set = new Label();
            code.jumpIfSet(variable, set);
            code.fail(VariablesOps.FAIL_AS_UNDECLARED, code.reference(name.name()));
            code.place(set);
        }
        return variable;
    }

    private Register register(Map<Local, Register> registers, Local local) {
        Register register = registers.get(local);
        if (register == null) {
            register = code.variable(Type.REFERENCE);
            registers.put(local, register);
        }
        return register;
    }

    private Register cell(Name name) {
        return code.cell(Global.variable(name.name()));
    }

    private Register privateCell(String name) {
        return code.cell(new Global(Space.PRIVATE, name, null));
    }
}
