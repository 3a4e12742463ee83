package dev.quinteto.heza.check;

import dev.quinteto.heza.syntax.Expr.Name;
import dev.quinteto.heza.syntax.Stmt;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@link Resolver} has found out about one source. Nodes are known by their positions. */
public final class Resolution {
    /** The name of the condition flag, wherever no variable has it. */
    public static final String CONDITION = "condition";

    final Map<Integer, Local> locals = new HashMap<>();
    final Map<Integer, List<String>> localNames = new HashMap<>();
    final Set<String> globals = new HashSet<>();
    List<String> topLevelCounters = List.of();
    boolean tracesCondition;

    Resolution() {}

    /** The value of {@code PI} or {@code E}; null for any other name. */
    public static @Nullable Double constant(String name) {
        return switch (name) {
            case "PI" -> Math.PI;
            case "E" -> Math.E;
            default -> null;
        };
    }

    /** Null for a name that is looked up when the program runs. */
    public @Nullable Local local(Name name) {
        return locals.get(name.position());
    }

    /** The names of all locals and counters of a function, or of the top level if it is null. */
    public List<String> localNames(Stmt.@Nullable Function function) {
        return function == null ? topLevelCounters : localNames.getOrDefault(function.position(), List.of());
    }

    /** Tells whether a {@code data} anywhere in the source declares a global. */
    public boolean declaresGlobal(String name) {
        return globals.contains(name);
    }

    /** Tells whether the source holds {@code trace:condition}, so that its conditionals add to the flag's history. */
    public boolean tracesCondition() {
        return tracesCondition;
    }
}
