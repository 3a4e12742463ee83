package dev.quinteto.core.jit;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.scope.Cell;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one compilation can take for constants. Most sources only ever have one set of cells, so their
 * bytecode names those directly, and bets that those which hold a function go on holding it.
 */
final class Assumptions {
    private final List<Closure> functions = new ArrayList<>();

    /** The environments whose cells are constants, by the list of globals that stands for their source. */
    private final IdentityHashMap<List<Global>, Environment> environments = new IdentityHashMap<>();

    Assumptions(Closure running) {
        add(running);
    }

    private void add(Closure function) {
        functions.add(function);
        if (function.environment.hasConstantCells) {
            environments.put(function.code.globals, function.environment);
        }
    }

    /** Direct calls never leave a language. */
    Language language() {
        return functions.get(0).language;
    }

    /** The only environment that some code has run in; null if there are others, or it has not been met. */
    @Nullable
    Environment environment(Code code) {
        return environments.get(code.globals);
    }

    /** A closure that can stand for all those of some code: they capture nothing, and have one environment. */
    @Nullable
    Closure anyClosure(Code code) {
        for (Closure function : functions) {
            if (function.code == code && function.environment == environment(code) && function.captures.length == 0) {
                return function;
            }
        }
        return null;
    }

    /** The cell that a register always holds, if it does. */
    @Nullable
    Cell cell(Code code, Register register) {
        Environment environment = register.role == Register.Role.CELL ? environment(code) : null;
        return environment == null ? null : environment.cell(register.index);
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

    /** The function in a constant cell now. */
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
}
