package dev.quinteto.hasya.lower;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Storage;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.library.LibraryCall;
import dev.quinteto.core.library.LibraryFunction;
import dev.quinteto.core.vm.scope.BoxesOps;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.hasya.check.Scope;
import dev.quinteto.hasya.runtime.BuiltIn;
import dev.quinteto.hasya.runtime.FunctionsOps;
import dev.quinteto.hasya.runtime.NamesOps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a body's names live: a local in a register, or in a box if an inner function reads it; any other in a cell. */
final class VariableLowering {
    private final Lowering lowering;
    private final CodeBuilder code;
    private final Map<String, Register> registers = new HashMap<>();
    private final Map<String, Register> boxes = new HashMap<>();

    /** To suggest from; null at the top level. */
    private @Nullable Register localNames;

    /** Null at the top level. */
    private @Nullable Scope scope;

    VariableLowering(Lowering lowering, CodeBuilder code) {
        this.lowering = lowering;
        this.code = code;
    }

    void declareParameter(String name) {
        registers.put(name, code.parameter(Type.REFERENCE));
    }

    void declareLocals(Scope scope) {
        this.scope = scope;
        localNames = code.reference(scope.locals().toArray(new String[0]));
        for (String name : scope.locals()) {
            if (scope.isShared(name)) {
                Register box = code.variable(Type.REFERENCE);
                code.assign(box, code.apply(BoxesOps.CREATE));
                boxes.put(name, box);
                Register argument = registers.remove(name);
                if (argument != null) {
                    code.perform(BoxesOps.WRITE, box, argument);
                }
            } else if (!registers.containsKey(name)) {
                registers.put(name, code.variable(Type.REFERENCE));
            }
            Register register = registers.get(name);
            code.debugInfo.declareInFunction(name, register != null ? Storage.of(register) : inBox(name));
        }
    }

    void declareCaptured(String name, int index) {
        boxes.put(name, code.captured(index));
        code.debugInfo.declareCaptured(name, inBox(name), null);
    }

    private Storage inBox(String name) {
        return new Storage.InBox(Storage.of(box(name)));
    }

    Register box(String name) {
        return requireNonNull(boxes.get(name));
    }

    Register read(String name) {
        if (!isTopLevel(name)) {
            Register value = find(name);
            if (!code.isSurelySet(value)) {
                Label set = new Label();
                code.jumpIfSet(value, set);
                code.fail(
                        scope != null && scope.hidesEnclosing(name) ? NamesOps.HIDES_ENCLOSING : NamesOps.UNASSIGNED,
                        code.reference(name));
                code.place(set);
            }
            return value;
        }
        LibraryFunction ofLibrary = LibraryFunction.available(lowering.compilation, name);
        if (ofLibrary != null) {
            return LibraryCall.orFunction(code, find(name), ofLibrary);
        }
        BuiltIn builtIn = BuiltIn.named(name);
        if (builtIn != null && builtIn.callsBack()) {
            return orBuiltIn(find(name), builtIn);
        }
        return localNames == null
                ? code.apply(GlobalsOps.READ, cell(name))
                : code.apply(NamesOps.READ, cell(name), localNames);
    }

    /** A name's value, which may be unset. */
    Register find(String name) {
        if (isTopLevel(name)) {
            return code.apply(GlobalsOps.FIND, cell(name));
        }
        Register register = registers.get(name);
        return register != null ? register : code.apply(BoxesOps.FIND, box(name));
    }

    /** The function that a variable named like a built-in holds; unset if the built-in is to be called. */
    Register override(String name) {
        return isTopLevel(name)
                ? code.apply(FunctionsOps.OVERRIDE_IN, cell(name))
                : code.apply(FunctionsOps.OVERRIDE, find(name));
    }

    /** Puts a built-in in a temporary, if that is unset. */
    Register orBuiltIn(Register temporary, BuiltIn builtIn) {
        Label set = new Label();
        code.jumpIfSet(temporary, set);
        code.assign(
                temporary,
                builtIn.callsBack() ? code.closure(lowering.callback(builtIn), List.of()) : code.reference(builtIn));
        code.place(set);
        return temporary;
    }

    /** Assigns a value that is not used again. */
    void write(String name, Register value) {
        Register register = registers.get(name);
        if (register != null) {
            code.assign(register, value);
        } else if (boxes.containsKey(name)) {
            code.perform(BoxesOps.WRITE, box(name), value);
        } else {
            code.perform(GlobalsOps.WRITE, cell(name), value);
        }
    }

    /** Assigns a value that is used again. */
    void writeCopy(String name, Register value) {
        Register register = registers.get(name);
        if (register != null) {
            code.move(register, value);
        } else {
            write(name, value);
        }
    }

    private boolean isTopLevel(String name) {
        return !registers.containsKey(name) && !boxes.containsKey(name);
    }

    private Register cell(String name) {
        return code.cell(Global.variable(name));
    }
}
