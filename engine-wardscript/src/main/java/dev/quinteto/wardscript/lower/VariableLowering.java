package dev.quinteto.wardscript.lower;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Storage;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.vm.scope.BoxesOps;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.wardscript.check.Scope;
import dev.quinteto.wardscript.check.Variable;
import dev.quinteto.wardscript.runtime.BuiltIns;
import dev.quinteto.wardscript.runtime.CallersOps;
import dev.quinteto.wardscript.runtime.OnceSlotsOps;
import dev.quinteto.wardscript.runtime.Surroundings;
import dev.quinteto.wardscript.syntax.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the variables that one function uses are kept. One of its own is a register, or a box in a register if other
 * functions share it; one from further out is captured. Either holds null until the variable is first stored.
 */
final class VariableLowering {
    /** Up to this many, boxes that end with their call count as part of its frame. */
    private static final int MAX_UNCHARGED_BOXES = 16;

    /** Stands for the source's {@code #} slots, which are held and captured as a variable is. */
    private static final Object ONCE_SLOTS = new Object();

    private final Lowering lowering;
    private final CodeBuilder code;
    private final Scope scope;
    private final @Nullable VariableLowering outer;
    private final Map<Object, Register> holders = new HashMap<>();
    private final List<Object> captures = new ArrayList<>();
    private final Map<Variable, Register> exposures = new LinkedHashMap<>();
    private final Surroundings surroundings;
    private @Nullable Register surroundingsConstant;
    private int unchargedBoxes;

    VariableLowering(Lowering lowering, CodeBuilder code, Scope scope, @Nullable VariableLowering outer) {
        this.lowering = lowering;
        this.code = code;
        this.scope = scope;
        this.outer = outer;
        this.surroundings = new Surroundings(scope.names(), outer == null ? null : outer.surroundings);
    }

    /** Emits the start of the function. */
    void enter(List<Expr.Name> parameters) {
        for (Expr.Name parameter : parameters) {
            holders.put(scope.get(parameter.name()), code.parameter(Type.REFERENCE));
        }
        for (Variable variable : scope.variables()) {
            create(variable);
        }
        int slotCount = lowering.resolution.onceCount();
        if (outer == null && slotCount > 0) {
            Operation slots = lowering.compilation.isModule() ? OnceSlotsOps.OF_MODULE : OnceSlotsOps.OF_EVAL;
            holders.put(ONCE_SLOTS, keep(slots, code.constant(slotCount)));
        }
    }

    private void create(Variable variable) {
        Register argument = holders.get(variable);
        if (variable.isBoxed()) {
            boolean isCharged = variable.isCaptured() || ++unchargedBoxes > MAX_UNCHARGED_BOXES;
            Register box = keep(isCharged ? BoxesOps.CREATE : CallersOps.BOX);
            holders.put(variable, box);
            if (argument != null) {
                code.perform(BoxesOps.WRITE, box, argument);
            }
        } else if (argument == null) {
            holders.put(variable, code.variable(Type.REFERENCE));
        }
        code.debugInfo.declareInFunction(variable.name(), storage(variable, holder(variable)));
        // A built-in is found before any caller's variable.
        if (variable.isExposed() && !BuiltIns.has(variable.name())) {
            Register exposure = keep(CallersOps.EXPOSE, cell(variable.name()));
            exposures.put(variable, exposure);
            if (variable.isBoxed() || argument != null) {
                code.perform(CallersOps.UPDATE, exposure, holder(variable));
            }
        }
    }

    private static Storage storage(Variable variable, Register holder) {
        return variable.isBoxed() ? new Storage.InBox(Storage.of(holder)) : Storage.of(holder);
    }

    private Register keep(Operation operation, Register... operands) {
        Register kept = code.variable(Type.REFERENCE);
        code.assign(kept, code.apply(operation, operands));
        return kept;
    }

    /** Emits the end of the function. */
    void leave() {
        List<Register> all = new ArrayList<>(exposures.values());
        for (int i = all.size() - 1; i >= 0; i--) {
            code.perform(CallersOps.WITHDRAW, all.get(i));
        }
    }

    /** Tells whether this is the top level of an eval, whose names are the engine's. */
    boolean isTopLevel() {
        return outer == null && !lowering.compilation.isModule();
    }

    /** Reads a variable; it gives null if that does not exist yet. */
    Register find(Variable variable) {
        return variable.isBoxed() ? code.apply(BoxesOps.FIND, holder(variable)) : holder(variable);
    }

    Register findOwn(String name) {
        Variable variable = scope.find(name);
        return variable == null ? code.variable(Type.REFERENCE) : find(variable);
    }

    /** Stores in the current scope a value that is not used again. */
    void storeOwn(String name, Register value) {
        if (isTopLevel()) {
            code.perform(GlobalsOps.WRITE, cell(name), value);
        } else {
            store(scope.get(name), value);
        }
    }

    void store(Variable variable, Register value) {
        if (variable.isBoxed()) {
            code.perform(BoxesOps.WRITE, holder(variable), value);
            return;
        }
        code.assign(holder(variable), value);
        Register exposure = exposures.get(variable);
        if (exposure != null) {
            code.perform(CallersOps.UPDATE, exposure, holder(variable));
        }
    }

    Register cell(String name) {
        return code.cell(Global.variable(name));
    }

    /** What a search among the callers must pass over: this call's own variable of that name. */
    Register ownExposure(String name) {
        Variable variable = scope.find(name);
        return variable == null ? code.nil() : exposures.getOrDefault(variable, code.nil());
    }

    Register onceSlots() {
        return holder(ONCE_SLOTS);
    }

    /** One constant for the whole function, since each constant takes a place in every frame. */
    Register surroundings() {
        if (surroundingsConstant == null) {
            surroundingsConstant = code.reference(surroundings);
        }
        return surroundingsConstant;
    }

    /** What the closure of this function is made with, as registers of the function round it. */
    List<Register> capturesFromOuter() {
        List<Register> values = new ArrayList<>(captures.size());
        for (Object captured : captures) {
            values.add(requireNonNull(outer).holder(captured));
        }
        return values;
    }

    private Register holder(Object variable) {
        Register holder = holders.get(variable);
        if (holder == null) {
            lowering.countCapture();
            holder = code.captured(captures.size());
            captures.add(variable);
            holders.put(variable, holder);
            if (variable instanceof Variable named) {
                code.debugInfo.declareCaptured(named.name(), storage(named, holder), null);
            }
        }
        return holder;
    }
}
