package dev.quinteto.devanix.check;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.typed.Header;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, or the top level of a source. Checking its body fills in the rest. */
public final class Routine {
    public final String name;
    public final int position;
    public final Header header;

    /** Where a top-level function is kept; null for an inner function, and for the top level. */
    public final @Nullable Global global;

    /** How many functions lie round it, the top level included. */
    public final int depth;

    public final List<Variable> parameters = new ArrayList<>();
    public final List<Routine> innerFunctions = new ArrayList<>();

    /** Its variables that inner functions use. */
    public final List<Variable> captured = new ArrayList<>();

    /** The function of each call in its body, in text order. */
    final List<Routine> callees = new ArrayList<>();

    /** The variable of each use that its body makes of a global of this source. */
    final List<Variable> globalsUsed = new ArrayList<>();

    boolean callsHost;

    private Action.@Nullable Block body;

    Routine(String name, int position, Header header, @Nullable Global global, int depth) {
        this.name = name;
        this.position = position;
        this.header = header;
        this.global = global;
        this.depth = depth;
    }

    public boolean callsHost() {
        return callsHost;
    }

    public Action.Block body() {
        return requireNonNull(body);
    }

    void define(Action.Block checkedBody) {
        body = checkedBody;
    }
}
