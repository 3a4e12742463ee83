package dev.quinteto.hasya.check;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of one body: a function's block, or the top level, where every name is a top-level one. */
public final class Scope {
    final @Nullable Scope outer;
    final Set<String> parameters = new HashSet<>();
    final Set<String> bound = new LinkedHashSet<>();
    final Set<String> read = new LinkedHashSet<>();
    final Set<String> globals = new HashSet<>();
    final Set<String> shared = new HashSet<>();
    final Set<String> captured = new LinkedHashSet<>();
    boolean jumps;

    Scope(@Nullable Scope outer) {
        this.outer = outer;
    }

    /** The function's own variables, its parameters first. */
    public Set<String> locals() {
        return bound;
    }

    /** Tells whether a function inside this one reads a local. */
    public boolean isShared(String local) {
        return shared.contains(local);
    }

    /** The variables of enclosing functions that this one reads, or hands on to functions inside it. */
    public Set<String> captured() {
        return captured;
    }

    /** Tells whether the body has an {@code ir a}. */
    public boolean jumps() {
        return jumps;
    }

    /** Tells whether a local has the name of a variable of an enclosing function. */
    public boolean hidesEnclosing(String local) {
        return outer != null && bound.contains(local) && outer.ownerOf(local) != null;
    }

    /** The function whose variable a name means here; null if it is a top-level name. */
    @Nullable
    Scope ownerOf(String name) {
        for (Scope scope = this; scope != null && !scope.globals.contains(name); scope = scope.outer) {
            if (scope.bound.contains(name)) {
                return scope;
            }
        }
        return null;
    }
}
