package dev.quinteto.enderlang.check;

import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedStatement;
import java.util.List;

/**
 * A script without errors.
 *
 * @param main the top level, in run order
 * @param result the type of the value that {@code eval} returns
 */
public record CheckedSource(
        List<Routine> routines, List<TypedStatement> main, StaticType result, Inference inference) {}
