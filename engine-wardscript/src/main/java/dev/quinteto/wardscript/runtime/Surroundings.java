package dev.quinteto.wardscript.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables in whose scopes some code stands, to suggest one for a misspelt name. */
public record Surroundings(List<String> names, @Nullable Surroundings outer) {}
