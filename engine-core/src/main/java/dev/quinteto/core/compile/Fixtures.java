package dev.quinteto.core.compile;

import dev.quinteto.core.run.Language;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.run.Closure;
import dev.quinteto.core.run.Environment;
import dev.quinteto.core.scope.Cell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one compilation can take for constants. A source that was evaluated once has just one set of cells, so its
 * bytecode names them directly, and bets that those which hold a function go on holding it.
 */
final class Fixtures {
    private final List<Closure> functions = new ArrayList<>();

    Fixtures(Closure running) {
        functions.add(running);
    }

    /** Direct calls never leave a language. */
    Language language() {
        return functions.get(0).language;
    }

    /** The only environment that some code can run in; null if there can be others, or it has not been met. */
    @Nullable
    Environment environment(Code code) {
        for (Closure function : functions) {
            if (function.environment.isExclusive && function.code.globals == code.globals) {
                return function.environment;
            }
        }
        return null;
    }

    /** A closure that can stand for all those of some code: they capture nothing, and have one environment. */
    @Nullable
    Closure anyClosure(Code code) {
        for (Closure function : functions) {
            if (function.code == code && function.environment.isExclusive && function.captures.length == 0) {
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

    /** The function in such a cell now. */
    @Nullable
    Closure functionIn(Code code, Register register) {
        Cell cell = cell(code, register);
        if (cell != null && cell.peek() instanceof Closure function) {
            functions.add(function);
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
