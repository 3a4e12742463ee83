package dev.quinteto.wardscript.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.library.LibraryCall;
import dev.quinteto.core.library.LibraryFunction;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.wardscript.check.Lookup;
import dev.quinteto.wardscript.check.Resolution;
import dev.quinteto.wardscript.check.Variable;
import dev.quinteto.wardscript.runtime.BuiltIns;
import dev.quinteto.wardscript.runtime.BuiltInsOps;
import dev.quinteto.wardscript.runtime.CallersOps;
import dev.quinteto.wardscript.runtime.NamesOps;
import dev.quinteto.wardscript.syntax.Expr;
import java.util.List;
import java.util.function.Supplier;

/** Emits the search for a name: the variables round it, the top level and the host, the built-ins, the callers. */
final class NameLowering {
    private final Compilation compilation;
    private final Resolution resolution;
    private final CodeBuilder code;
    private final VariableLowering variables;

    NameLowering(Lowering lowering, CodeBuilder code, VariableLowering variables) {
        this.compilation = lowering.compilation;
        this.resolution = lowering.resolution;
        this.code = code;
        this.variables = variables;
    }

    /** @param isCalled whether the value is about to be called; it is then unset where the library's function is meant */
    Register read(Expr.Name name, boolean isCalled) {
        return search(name, () -> readOutside(name.name(), isCalled));
    }

    /** What a call of a built-in function's name calls instead of that function; unset if nothing hides the function. */
    Register hiderOfBuiltIn(Expr.Name name) {
        return search(name, () -> code.apply(NamesOps.FIND_CALLEE, variables.cell(name.name())));
    }

    private Register search(Expr.Name name, Supplier<Register> outside) {
        code.at(name.position());
        Lookup lookup = resolution.lookup(name);
        List<Variable> candidates = lookup.variables();
        if (candidates.isEmpty()) {
            return outside.get();
        }
        if (lookup.isSettled() && candidates.size() == 1) {
            return variables.find(candidates.get(0));
        }
        Register result = code.temporary(Type.REFERENCE);
        Label found = new Label();
        for (Variable candidate : candidates) {
            code.assign(result, variables.find(candidate));
            code.jumpIfSet(result, found);
        }
        if (!lookup.isSettled()) {
            code.assign(result, outside.get());
        }
        code.place(found);
        return result;
    }

    private Register readOutside(String name, boolean isCalled) {
        Register cell = variables.cell(name);
        if (BuiltIns.has(name)) {
            return readBuiltIn(name, cell, isCalled && BuiltIns.isFunction(name));
        }
        LibraryFunction ofLibrary = LibraryFunction.available(compilation, name);
        if (ofLibrary != null) {
            Register found = findBeforeLibrary(name, cell, isCalled);
            return isCalled ? found : LibraryCall.orFunction(code, found, ofLibrary);
        }
        if (variables.isTopLevel()) {
            return code.apply(GlobalsOps.READ, cell);
        }
        return orElse(
                code.apply(GlobalsOps.FIND, cell),
                CallersOps.READ,
                cell,
                variables.ownExposure(name),
                variables.surroundings());
    }

    /** The library comes last, after the callers too. */
    private Register findBeforeLibrary(String name, Register cell, boolean isCalled) {
        Register found = code.apply(isCalled ? NamesOps.FIND_CALLEE : GlobalsOps.FIND, cell);
        return variables.isTopLevel() ? found : orElse(found, CallersOps.FIND_VALUE, cell, variables.ownExposure(name));
    }

    private Register readBuiltIn(String name, Register cell, boolean needsFunction) {
        Object constant = BuiltIns.constant(name);
        if (constant != null) {
            return code.apply(needsFunction ? NamesOps.CALLEE_OR : NamesOps.FIND_OR, cell, code.reference(constant));
        }
        Register found = code.apply(needsFunction ? NamesOps.FIND_CALLEE : GlobalsOps.FIND, cell);
        return orElse(found, BuiltInsOps.OF_BINDINGS, code.reference(name));
    }

    private Register orElse(Register found, Operation otherwise, Register... operands) {
        Label end = new Label();
        code.jumpIfSet(found, end);
        code.assign(found, code.apply(otherwise, operands));
        code.place(end);
        return found;
    }

    void storeNonlocal(Expr.Name target, Register value) {
        code.at(target.position());
        Lookup lookup = resolution.lookup(target);
        List<Variable> candidates = lookup.variables();
        Label end = new Label();
        for (int i = 0; i < candidates.size(); i++) {
            if (lookup.isSettled() && i == candidates.size() - 1) {
                variables.store(candidates.get(i), value);
            } else {
                storeIfSet(candidates.get(i), value, end);
            }
        }
        if (!lookup.isSettled()) {
            storeOutside(target.name(), value);
        }
        code.place(end);
    }

    private void storeIfSet(Variable candidate, Register value, Label end) {
        Label set = new Label();
        Label next = new Label();
        code.jumpIfSet(variables.find(candidate), set);
        code.jump(next);
        code.place(set);
        variables.store(candidate, value);
        code.jump(end);
        code.place(next);
    }

    private void storeOutside(String name, Register value) {
        Register cell = variables.cell(name);
        if (BuiltIns.has(name)) {
            code.perform(GlobalsOps.WRITE, cell, value);
            return;
        }
        code.ifThenElse(
                code.apply(NamesOps.EXISTS, cell),
                () -> code.perform(GlobalsOps.WRITE, cell, value),
                () -> storeInCaller(name, cell, value));
    }

    private void storeInCaller(String name, Register cell, Register value) {
        if (variables.isTopLevel()) {
            code.fail(NamesOps.FAIL_TO_STORE, cell, variables.surroundings());
        } else {
            code.perform(CallersOps.WRITE, cell, variables.ownExposure(name), variables.surroundings(), value);
        }
    }
}
