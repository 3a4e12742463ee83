package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.memory.Ledger;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.settings.SettingsReader;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * All the state that belongs to one engine-scope Bindings, or to one module. Our own Bindings are a view of a namespace,
 * and any others have a {@link Mirror}.
 */
public sealed class Namespace implements Measurable permits Mirror, FrameNamespace {
    private static final int FIRST_SWEEP = 256;
    private static final int CHARACTERS_PER_ENTRY = 256;

    private final @Nullable Namespace importer;
    private final Ledger ledger;

    /** Each value is a {@link Variable}, or since a {@link #sweep} a weak reference to a blank variable. */
    final Map<String, Object> variables = new ConcurrentHashMap<>();

    private volatile @Nullable Map<Class<?>, Object> states;
    private volatile boolean mayHoldSettings;
    private int nextSweep = FIRST_SWEEP;

    public Namespace() {
        this(null);
    }

    private Namespace(@Nullable Namespace importer) {
        this.importer = importer;
        this.ledger = importer == null ? new Ledger() : importer.ledger;
    }

    /** A module's own top level. A name that the module lacks is looked up in the {@link #root()}. */
    public Namespace newModule() {
        root().keep();
        return new Namespace(root());
    }

    /** The namespace of the Bindings: the importer's for a module, and otherwise this namespace. */
    public Namespace root() {
        return importer == null ? this : importer;
    }

    /** Notes that code or state may use this namespace after the present run, so later runs must find the same namespace. */
    public void keep() {}

    /**
     * The foreign Bindings that hold the values, or null. A caller that will run code later must keep those Bindings
     * alive.
     */
    public @Nullable Bindings foreignBindings() {
        return importer == null ? null : importer.foreignBindings();
    }

    // Memory

    public Ledger ledger() {
        return ledger;
    }

    /** The same object for all the namespaces of one Bindings: its modules, and each engine's mirror. */
    public Object owner() {
        Bindings foreign = foreignBindings();
        return foreign != null ? foreign : root();
    }

    @Override
    public void measure(Footprint footprint) {
        for (Object entry : variables.values()) {
            if (entry instanceof Variable variable) {
                variable.measure(footprint);
            }
        }
        Map<Class<?>, Object> table = states;
        footprint.addAll(table == null ? List.of() : table.values());
    }

    // State

    /** The singleton of a class that a language keeps with these names, such as its loaded modules. */
    public <T> T state(Class<T> type, Supplier<T> maker) {
        T known = findState(type);
        return known != null ? known : type.cast(stateTable().computeIfAbsent(type, key -> maker.get()));
    }

    public <T> @Nullable T findState(Class<T> type) {
        Map<Class<?>, Object> table = states;
        return table == null ? null : type.cast(table.get(type));
    }

    public <T> void putState(Class<T> type, T state) {
        stateTable().put(type, state);
    }

    private synchronized Map<Class<?>, Object> stateTable() {
        keep();
        if (states == null) {
            states = new ConcurrentHashMap<>(2);
        }
        return states;
    }

    // Settings

    /** False if no name here has ever been the key of a setting, which spares each run looking for settings. */
    public boolean mayHoldSettings() {
        return mayHoldSettings;
    }

    /** What the Bindings hold under the key of a setting, or null. */
    public @Nullable Object setting(String key) {
        Variable variable = mayHoldSettings ? find(key) : null;
        return variable == null ? null : orNull(variable.toJava());
    }

    /** As {@link #setting}, for a context's outer scopes. */
    public static @Nullable Object outerSetting(ScriptContext context, String key) {
        return orNull(OuterScopes.valueIn(context, key));
    }

    public boolean isEngineScopeOf(ScriptContext context) {
        Bindings bindings = context.getBindings(ScriptContext.ENGINE_SCOPE);
        return bindings instanceof ScriptBindings own
                ? own.namespace() == this
                : bindings != null && bindings == foreignBindings();
    }

    static @Nullable Object orNull(@Nullable Object value) {
        return value == Variable.ABSENT ? null : value;
    }

    // Names

    public Cell link(Runner runner, Language language, Global global) {
        return variable(global.name()).link(runner, language, global);
    }

    /** The names that have a value, but for settings. Of foreign Bindings, only the names in use. */
    public List<String> names() {
        return names(false);
    }

    List<String> names(boolean withSettings) {
        List<String> names = new ArrayList<>();
        for (Object entry : variables.values()) {
            if (entry instanceof Variable variable
                    && variable.isPresent()
                    && (withSettings || !SettingsReader.isKey(variable.name))) {
                names.add(variable.name);
            }
        }
        return names;
    }

    /** The cell that holds a variable's value in a language's own form; null if that language has not stored the value. */
    public @Nullable Cell owner(Language language, String name) {
        Variable variable = find(name);
        return variable != null
                        && variable.held instanceof Cell owner
                        && owner.language == language
                        && owner.isIn(Global.Space.VARIABLE)
                ? owner
                : null;
    }

    /** False if no code refers to a name and the name has no value here. Foreign Bindings are not asked. */
    public boolean isInUse(String name) {
        return find(name) != null;
    }

    /** Tells whether a name has a value here, rather than in an outer scope. */
    public boolean holds(Run run, Language language, String name) {
        Variable variable = lookUp(name);
        return variable != null && Variable.isVariableFor(language, variable.fetch(run));
    }

    /** Tells whether a name has a value here or in an outer scope. */
    public boolean hostBinds(Run run, Language language, String name) {
        return holds(run, language, name) || OuterScopes.valueIn(run.context, name) != Variable.ABSENT;
    }

    /** Tells whether a name holds a function, here or in an outer scope. */
    public boolean hostBindsFunction(Run run, Language language, String name) {
        Object value =
                holds(run, language, name) ? variable(name).unconverted() : OuterScopes.valueIn(run.context, name);
        return value != Variable.ABSENT && run.runner.host.isFunction(run, value);
    }

    public @Nullable Object declaration(Run run, Language language, Global global) {
        Variable variable = find(global.name());
        return variable == null ? null : variable.declaration(run, language, global.space());
    }

    /** The script function, of any language, that Java calls under a name. */
    public @Nullable Closure function(Language language, String name) {
        Variable variable = lookUp(name);
        return variable == null ? null : variable.function(language);
    }

    /** What any Bindings hold under a name, or {@link Variable#ABSENT}. */
    static @Nullable Object valueIn(@Nullable Bindings bindings, String name) {
        if (bindings == null || name.isEmpty()) {
            return Variable.ABSENT;
        }
        Object value = bindings.get(name);
        return value != null || bindings.containsKey(name) ? value : Variable.ABSENT;
    }

    // The table of variables

    /** The variable of a name; null only if the name has no value. */
    @Nullable
    Variable lookUp(String name) {
        return find(name);
    }

    final @Nullable Variable find(String name) {
        return variableOf(variables.get(name));
    }

    private static @Nullable Variable variableOf(@Nullable Object entry) {
        return (Variable) (entry instanceof WeakReference<?> weak ? weak.get() : entry);
    }

    /** Finds or makes the variable of a name. */
    final Variable variable(String name) {
        while (true) {
            Object entry = variables.get(name);
            Variable variable = variableOf(entry);
            if (variable != null) {
                return variable;
            }
            if (SettingsReader.isKey(name)) {
                mayHoldSettings = true;
            }
            // A very long name brings the sweep forward, as many names would.
            nextSweep -= name.length() / CHARACTERS_PER_ENTRY;
            if (variables.size() >= nextSweep) {
                sweep();
            }
            variable = newVariable(name);
            if (entry == null
                    ? variables.putIfAbsent(name, variable) == null
                    : variables.replace(name, entry, variable)) {
                return variable;
            }
        }
    }

    Variable newVariable(String name) {
        return new Variable(this, name, Variable.ABSENT);
    }

    /** Leaves each blank variable to the code that refers to it. Otherwise every misspelt name would stay for ever. */
    private void sweep() {
        variables.forEach((name, entry) -> {
            if (entry instanceof Variable variable) {
                synchronized (variable) {
                    if (variable.isBlank() && variables.replace(name, variable, new WeakReference<>(variable))) {
                        variable.weaklyHeld = true;
                    }
                }
            } else if (variableOf(entry) == null) {
                variables.remove(name, entry);
            }
        });
        nextSweep = Math.max(FIRST_SWEEP, variables.size() + variables.size() / 2);
    }

    final void holdStrongly(Variable variable) {
        variables.put(variable.name, variable);
    }

    final void clear() {
        for (Object entry : variables.values()) {
            if (entry instanceof Variable variable) {
                variable.clear();
            }
        }
        states = null;
    }
}
