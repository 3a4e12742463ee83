package dev.quinteto.devanix.check;

import dev.quinteto.core.ir.Global;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source without errors.
 *
 * @param types the top-level types, which stay for later evals
 * @param usedEarly the globals that a function may use before their declaration has run
 * @param main the function that is called after the top level, if there is one
 */
public record CheckedSource(
        Routine topLevel,
        List<Global> types,
        List<Variable> usedEarly,
        @Nullable Routine main) {}
