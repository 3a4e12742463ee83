package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.vm.ClassLifetimes;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.scope.Cell;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one compile job takes for constants. Most sources only ever have one set of cells, so their bytecode embeds those
 * cells, and speculates that a cell which holds a function goes on holding it.
 */
final class Assumptions {
    private final List<Closure> functions = new ArrayList<>();

    /** The environments whose cells are constants, by the list of globals that stands for their source. */
    private final IdentityHashMap<List<Global>, Environment> environments = new IdentityHashMap<>();

    /** Whether the bytecode refers to a class that can be unloaded while the script lives, as a plugin's can. */
    boolean embedsUnloadableClass;

    Assumptions(Closure running) {
        add(running);
    }

    void embedClass(Class<?> type) {
        embedsUnloadableClass |= !ClassLifetimes.outlivesEngine(type);
    }

    private void add(Closure function) {
        functions.add(function);
        if (function.environment.hasConstantCells) {
            environments.put(function.code.globals, function.environment);
        }
    }

    /** The language of all units of the job, since direct calls never leave a language. */
    Language language() {
        return functions.get(0).language;
    }

    /** The only environment that some code can run in; null if it can have others, or none is known. */
    @Nullable
    Environment environment(Code code) {
        return environments.get(code.globals);
    }

    /** A closure that can stand for every closure of some code, because they capture nothing and share one environment. */
    @Nullable
    Closure anyClosure(Code code) {
        for (Closure function : functions) {
            if (function.code == code && function.environment == environment(code) && function.captures.length == 0) {
                return function;
            }
        }
        return null;
    }

    /** The cell that a register always holds; null if it can vary. */
    @Nullable
    Cell cell(Code code, Register register) {
        Environment environment = register.role == Register.Role.CELL ? environment(code) : null;
        return environment == null ? null : environment.cell(register.index);
    }

    /**
     * The representation of what a constant cell holds, if only scripts store there and its form has stayed the same;
     * otherwise null.
     */
    @Nullable
    Representation stableType(Code code, Register register) {
        Cell cell = cell(code, register);
        Object value = cell != null && cell.isStable() ? cell.peek() : null;
        return value == null ? null : Representation.ofValue(value);
    }

    /** Tells whether a constant cell holds a number without a box. */
    boolean isUnboxed(Code code, Register register) {
        Cell cell = cell(code, register);
        return cell != null && cell.isUnboxed();
    }

    /** What a register's cell holds now, in the Bindings that have made the code hot. */
    @Nullable
    Object valueIn(Code code, Register register) {
        for (Closure function : functions) {
            if (register.role == Register.Role.CELL && function.code.globals == code.globals) {
                return function.cells[register.index].peek();
            }
        }
        return null;
    }

    /** The function that a constant cell holds now, if any. */
    @Nullable
    Closure functionIn(Code code, Register register) {
        Cell cell = cell(code, register);
        if (cell != null && cell.peek() instanceof Closure function) {
            add(function);
            return function;
        }
        return null;
    }

    /** The closure of some code that {@link #functionIn} gave last, if any. */
    @Nullable
    Closure latest(Code code) {
        for (int i = functions.size() - 1; i > 0; i--) {
            if (functions.get(i).code == code) {
                return functions.get(i);
            }
        }
        return null;
    }

    /** The closures that {@link #functionIn} has given. */
    List<Closure> callees() {
        return functions.subList(1, functions.size());
    }
}
