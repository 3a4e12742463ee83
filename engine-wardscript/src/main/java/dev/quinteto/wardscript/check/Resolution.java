package dev.quinteto.wardscript.check;

import static java.util.Objects.requireNonNull;

import dev.quinteto.wardscript.syntax.Expr;
import java.util.IdentityHashMap;

/** What the {@link Resolver} has found out about a source. */
public final class Resolution {
    final Scope root = new Scope(null, Flow.START);
    final IdentityHashMap<Expr.Function, Scope> scopes = new IdentityHashMap<>(2);
    final IdentityHashMap<Expr.Name, Lookup> lookups = new IdentityHashMap<>(2);
    int onceCount;

    Resolution() {}

    public Scope root() {
        return root;
    }

    public Scope scope(Expr.Function function) {
        return requireNonNull(scopes.get(function));
    }

    /** For a read, or the target of a nonlocal store. */
    public Lookup lookup(Expr.Name name) {
        return lookups.getOrDefault(name, Lookup.TOP_LEVEL);
    }

    /** How many {@code #} the source has. */
    public int onceCount() {
        return onceCount;
    }
}
