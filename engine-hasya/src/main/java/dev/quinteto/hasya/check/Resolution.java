package dev.quinteto.hasya.check;

import static java.util.Objects.requireNonNull;

import dev.quinteto.hasya.syntax.Stmt;
import java.util.Map;

/** What the {@link Resolver} has found out, for the top level and for each function by its position. */
public record Resolution(Scope topLevel, Map<Integer, Scope> functions) {
    public Scope of(Stmt.Def function) {
        return requireNonNull(functions.get(function.position()));
    }
}
