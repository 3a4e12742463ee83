package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.value.JavaValueModel;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * The names that a debugger sees from a stopped frame. The frame's locals stand here as top-level variables, and all other
 * names are those of the frame's own top level. So any front end can compile an expression "in" the frame, with no
 * knowledge of debuggers.
 */
public final class FrameNamespace extends Namespace {
    private final Namespace topLevel;
    private final Set<String> locals;

    public FrameNamespace(Namespace topLevel, Set<String> locals) {
        this.topLevel = topLevel;
        this.locals = locals;
    }

    /**
     * The variables of a top level, by name. Each value is in the form in which it is held, since converting can call
     * the host.
     */
    public static List<ValueModel.Child> variablesOf(Namespace topLevel) {
        Set<String> names = new TreeSet<>(topLevel.names());
        Bindings foreign = topLevel.root() == topLevel ? topLevel.foreignBindings() : null;
        if (foreign != null) {
            names.addAll(foreign.keySet());
        }
        List<ValueModel.Child> variables = new ArrayList<>();
        for (String name : names) {
            Variable variable = topLevel.lookUp(name);
            Object value = variable == null ? Variable.ABSENT : variable.unconverted();
            if (variable == null || value == Variable.ABSENT) {
                continue;
            }
            Cell owner = variable.ownerOf(value);
            if (owner == null || owner.isIn(Global.Space.VARIABLE)) {
                variables.add(new ValueModel.Child(name, value == null ? Nil.VALUE : value, modelOf(owner)));
            }
        }
        return variables;
    }

    private static ValueModel modelOf(@Nullable Cell owner) {
        if (owner == null) {
            return JavaValueModel.INSTANCE;
        }
        return owner.global.declaration() instanceof ValueModel type ? type : owner.language.values();
    }

    /** A language can keep functions apart from variables, and a local then hides no function. */
    private boolean isLocal(Global global) {
        return global.space() != Global.Space.FUNCTION && locals.contains(global.name());
    }

    @Override
    public Cell link(Runner runner, Language language, Global global) {
        return isLocal(global) ? super.link(runner, language, global) : topLevel.link(runner, language, global);
    }

    @Override
    public @Nullable Object declaration(Run run, Language language, Global global) {
        return isLocal(global) ? super.declaration(run, language, global) : topLevel.declaration(run, language, global);
    }

    @Override
    public boolean holds(Run run, Language language, String name) {
        return locals.contains(name) ? super.holds(run, language, name) : topLevel.holds(run, language, name);
    }

    @Override
    public boolean hostBindsFunction(Run run, Language language, String name) {
        return locals.contains(name)
                ? super.hostBindsFunction(run, language, name)
                : topLevel.hostBindsFunction(run, language, name);
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>(super.names());
        names.addAll(topLevel.names());
        return names;
    }

    @Override
    public Namespace root() {
        return topLevel.root();
    }

    @Override
    public @Nullable Bindings foreignBindings() {
        return topLevel.foreignBindings();
    }

    @Override
    public <T> @Nullable T findState(Class<T> type) {
        return topLevel.findState(type);
    }

    @Override
    public <T> T state(Class<T> type, Supplier<T> maker) {
        return topLevel.state(type, maker);
    }
}
