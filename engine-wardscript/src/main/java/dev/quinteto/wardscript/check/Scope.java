package dev.quinteto.wardscript.check;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of a function or a module. The top level of an eval has none: its names are the engine's. */
public final class Scope {
    final @Nullable Scope parent;

    /** What exists in the parent by the time that this function can be called. */
    final Flow parentFlow;

    final Map<String, Variable> variables = new LinkedHashMap<>();

    /** What may exist while other script code runs. */
    Flow duringCalls = Flow.UNREACHABLE;

    Scope(@Nullable Scope parent, Flow parentFlow) {
        this.parent = parent;
        this.parentFlow = parentFlow;
    }

    public Collection<Variable> variables() {
        return variables.values();
    }

    public List<String> names() {
        return List.copyOf(variables.keySet());
    }

    public @Nullable Variable find(String name) {
        return variables.get(name);
    }

    /** A variable that is known to be there. */
    public Variable get(String name) {
        return requireNonNull(variables.get(name));
    }

    Variable declare(String name, boolean parameter) {
        Variable variable = variables.get(name);
        if (variable == null) {
            variable = new Variable(name, variables.size(), parameter);
            variables.put(name, variable);
        }
        return variable;
    }
}
