package dev.quinteto.core.vm.scope;

import dev.quinteto.core.vm.run.Resource;
import dev.quinteto.core.vm.run.Run;
import java.util.ArrayList;
import java.util.List;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * Looks up a name that a namespace lacks: for a module in the Bindings, and otherwise in the context's outer scopes. A run
 * has an instance once it has cached such a value in a cell, since the cell must not keep the value alive after the run.
 */
final class OuterScopes implements Resource {
    private final List<Cell> caching = new ArrayList<>(4);

    /** A look-up that a cell has cached for one run. The value is null if the name was not found. */
    record Result(Object runToken, @Nullable Object value) {}

    /** Tells whether a name that an earlier look-up has found nowhere is missing from this run's outer scopes too. */
    static boolean isStillUnbound(Run run, Cell cell) {
        if (!cell.unbound || !(run.context instanceof Context context)) {
            return false;
        }
        Bindings global = context.getBindings(ScriptContext.GLOBAL_SCOPE);
        if (Namespace.valueIn(global, cell.name()) != Variable.ABSENT) {
            return false;
        }
        // Our own Bindings are live, so a name can appear in them at any time.
        if (!(global instanceof ScriptBindings)) {
            run.unboundNames.add(cell);
        }
        return true;
    }

    /** Gives a cell's value, or null. The source is what {@link Variable#fetch} gave, which was no value for the cell. */
    static @Nullable Object load(Run run, Cell cell, @Nullable Object source) {
        Namespace namespace = cell.variable.namespace;
        if (namespace.root() != namespace) {
            Cell imported = cell.inImporter;
            if (imported == null) {
                imported = namespace.root().link(cell.runner, cell.language, cell.global);
                cell.inImporter = imported;
            }
            return Globals.find(run, imported);
        }
        Object java = valueIn(run.context, cell.name());
        Object value = java == Variable.ABSENT ? null : run.runner.passThrough.fromJava(run, cell.conversion, java);
        boolean live = run.context.getBindings(ScriptContext.GLOBAL_SCOPE) instanceof ScriptBindings;
        if (!live && (value == null || !cell.language.copiesAtEachRead(value))) {
            // Only our own Bindings tell the variable when the name gets a value.
            boolean lasts = value == null && source == Variable.ABSENT && !(namespace instanceof Mirror);
            synchronized (cell.variable) {
                boolean isCurrent = cell.variable.held == source;
                cell.outer = isCurrent ? new Result(run.token(), value) : null;
                cell.unbound = isCurrent && lasts;
            }
            if (value != null) {
                run.resource(OuterScopes.class, OuterScopes::new).caching.add(cell);
            }
        }
        return value;
    }

    /** The Java value of a name in a context's outer scopes, or {@link Variable#ABSENT}. */
    static @Nullable Object valueIn(ScriptContext context, String name) {
        for (int scope : context.getScopes()) {
            if (scope != ScriptContext.ENGINE_SCOPE) {
                Object value = Namespace.valueIn(context.getBindings(scope), name);
                if (value != Variable.ABSENT) {
                    return value;
                }
            }
        }
        return Variable.ABSENT;
    }

    @Override
    public void pause(Run run) {
        close(run);
    }

    @Override
    public void close(Run run) {
        for (Cell cell : caching) {
            cell.outer = null;
        }
        caching.clear();
    }
}
