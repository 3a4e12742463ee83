package dev.quinteto.enderlang.check;

import dev.quinteto.core.typed.StaticType;
import java.util.List;

/**
 * A script without errors.
 *
 * @param main the top level, in run order
 * @param result the type of the value that {@code eval} returns
 */
public record CheckedSource(List<Routine> routines, List<Action> main, StaticType result, Inference inference) {}
