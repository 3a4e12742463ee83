package dev.quinteto.wardscript.check;

import java.util.List;

/**
 * Where one use of a name searches.
 *
 * @param variables the variables of that name in the scopes round it, innermost first
 * @param isSettled whether the last of them surely exists, so that the search never goes on to the top level
 */
public record Lookup(List<Variable> variables, boolean isSettled) {
    static final Lookup TOP_LEVEL = new Lookup(List.of(), false);
}
