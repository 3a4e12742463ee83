package dev.quinteto.core.vm.scope;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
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
 * All the state that belongs to one engine-scope Bindings, or to one module. Our own Bindings are a view of it.
 * Foreign ones are mirrored: a name is read when a run first needs it, and written when the run ends.
 */
public final class Namespace {

    private static final int FIRST_SWEEP = 256;

    private final Map<String, Entry> entries = new ConcurrentHashMap<>();
    private final Map<Class<?>, Object> states = new ConcurrentHashMap<>();
    private final @Nullable WeakReference<Bindings> foreign;
    private final @Nullable Namespace importer;
    private final List<MirroredVariable> fetched = new ArrayList<>(0);

    private int nextSweep = FIRST_SWEEP;
    private volatile boolean mayHoldSettings;

    /** Holds a variable weakly while it has no value, since otherwise every misspelt name would stay for ever. */
    private static final class Entry extends WeakReference<Variable> {
        @Nullable
        Variable retained;

        Entry(Variable variable) {
            super(variable);
        }

        @Nullable
        Variable variable() {
            Variable variable = retained;
            return variable != null ? variable : get();
        }
    }

    public Namespace() {
        this(null, null);
    }

    private Namespace(@Nullable WeakReference<Bindings> foreign, @Nullable Namespace importer) {
        this.foreign = foreign;
        this.importer = importer;
    }

    public static Namespace mirroring(Bindings foreign) {
        return new Namespace(new WeakReference<>(foreign), null);
    }

    /** A module's own top level. A name that it lacks is looked up in the {@link #root()}. */
    public Namespace newModule() {
        return new Namespace(null, root());
    }

    /** The namespace of the Bindings: this one, unless it is a module's. */
    public Namespace root() {
        return importer == null ? this : importer;
    }

    /** The singleton of a class that a language keeps with these names, such as its loaded modules. */
    public <T> T state(Class<T> type, Supplier<T> maker) {
        T known = findState(type);
        return known != null ? known : type.cast(states.computeIfAbsent(type, key -> maker.get()));
    }

    public <T> @Nullable T findState(Class<T> type) {
        return type.cast(states.get(type));
    }

    public <T> void putState(Class<T> type, T state) {
        states.put(type, state);
    }

    public Cell link(Runner runner, Language language, Global global) {
        return variable(global.name()).link(runner, language, global);
    }

    /** False if no name here has ever been the key of a setting, which spares each run looking for them. */
    public boolean mayHoldSettings() {
        return mayHoldSettings;
    }

    /** The names that have a value. Of foreign Bindings, only those in use. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Entry entry : entries.values()) {
            Variable variable = entry.retained;
            if (variable != null && variable.isPresent()) {
                names.add(variable.name);
            }
        }
        return names;
    }

    /** Tells whether a name has a value here or code refers to it, without asking foreign Bindings. */
    public boolean isInUse(String name) {
        return find(name) != null;
    }

    /** Tells whether a name has a value here, rather than in an outer scope. */
    public boolean holds(Run run, Language language, String name) {
        Variable variable = isForeign() ? variable(name) : find(name);
        return variable != null && variable.isVariableFor(run, language);
    }

    /** Tells whether a name has a value here or in an outer scope. */
    public boolean hostBinds(Run run, Language language, String name) {
        return holds(run, language, name) || outerValue(run.context, name) != Variable.ABSENT;
    }

    /** Tells whether a name holds a function, here or in an outer scope. */
    public boolean hostBindsFunction(Run run, Language language, String name) {
        Object value = holds(run, language, name) ? variable(name).unconverted() : outerValue(run.context, name);
        return value != Variable.ABSENT && run.runner.host.isFunction(run, value);
    }

    public @Nullable Object declaration(Run run, Language language, Global global) {
        Variable variable = find(global.name());
        return variable == null ? null : variable.declaration(run, language, global.space());
    }

    /** The script function, of any language, that Java calls under a name. */
    public @Nullable Closure function(Language language, String name) {
        Variable variable = isForeign() && !name.isEmpty() ? variable(name) : find(name);
        return variable == null ? null : variable.function(language);
    }

    /** The cell that holds a name's value in a language's own form; null if that language has not stored the value. */
    public @Nullable Cell owner(Language language, String name) {
        Variable variable = find(name);
        if (variable == null) {
            return null;
        }
        synchronized (variable) {
            Cell owner = variable.owner;
            return owner != null && owner.language == language ? owner : null;
        }
    }

    @Nullable
    Variable find(String name) {
        Entry entry = entries.get(name);
        return entry == null ? null : entry.variable();
    }

    Variable variable(String name) {
        Variable known = find(name);
        return known != null ? known : create(name);
    }

    private synchronized Variable create(String name) {
        Variable variable = find(name);
        if (variable == null) {
            if (entries.size() >= nextSweep) {
                entries.values().removeIf(entry -> entry.variable() == null);
                nextSweep = Math.max(FIRST_SWEEP, entries.size() + entries.size() / 2);
            }
            mayHoldSettings |= name.startsWith(SettingsReader.KEY_PREFIX);
            variable = isForeign() ? new MirroredVariable(this, name) : new Variable(this, name);
            entries.put(name, new Entry(variable));
        }
        return variable;
    }

    void retain(Variable variable, boolean needed) {
        Entry entry = entries.get(variable.name);
        if (entry != null) {
            entry.retained = needed ? variable : null;
        }
    }

    void clear() {
        for (Entry entry : entries.values()) {
            Variable variable = entry.variable();
            if (variable != null) {
                variable.clear();
            }
        }
        states.clear();
    }

    // Outer scopes

    @Nullable
    Object loadOuter(Run run, Cell cell) {
        if (importer != null) {
            Cell imported = cell.inImporter;
            if (imported == null) {
                imported = importer.link(cell.runner, cell.language, cell.global);
                cell.inImporter = imported;
            }
            return Globals.find(run, imported);
        }
        Object java = outerValue(run.context, cell.name());
        Object value = java == Variable.ABSENT ? null : cell.conversion.fromJava(run, java);
        boolean live = run.context.getBindings(ScriptContext.GLOBAL_SCOPE) instanceof ScriptBindings;
        if (!live && (value == null || !cell.language.copiesAtEachRead(value))) {
            synchronized (cell.variable) {
                // Another thread may have put the name since it was looked for here.
                boolean lasts = value == null && !isForeign() && !cell.variable.isPresent();
                cell.outer = new Cell.Outer(run.token(), value, lasts);
            }
            if (value != null) {
                run.resource(OuterValues.class, OuterValues::new).add(cell);
            }
        }
        return value;
    }

    private static @Nullable Object outerValue(ScriptContext context, String name) {
        if (name.isEmpty()) {
            return Variable.ABSENT;
        }
        for (int scope : context.getScopes()) {
            Bindings bindings = scope == ScriptContext.ENGINE_SCOPE ? null : context.getBindings(scope);
            Object value = bindings == null ? Variable.ABSENT : valueIn(bindings, name);
            if (value != Variable.ABSENT) {
                return value;
            }
        }
        return Variable.ABSENT;
    }

    private static @Nullable Object valueIn(Bindings bindings, String name) {
        Object value = bindings.get(name);
        return value != null || bindings.containsKey(name) ? value : Variable.ABSENT;
    }

    // Foreign Bindings

    /** The foreign Bindings that hold the values, which whoever will run code later must keep alive; else null. */
    public @Nullable Bindings foreignBindings() {
        WeakReference<Bindings> bindings = root().foreign;
        return bindings == null ? null : bindings.get();
    }

    boolean isForeign() {
        return foreign != null;
    }

    @Nullable
    Object fetch(String name) {
        Bindings bindings = foreign == null ? null : foreign.get();
        return bindings == null || name.isEmpty() ? Variable.ABSENT : valueIn(bindings, name);
    }

    /** Tells whether the Bindings took the value. */
    boolean store(String name, @Nullable Object value) {
        Bindings bindings = foreign == null ? null : foreign.get();
        try {
            if (bindings != null) {
                bindings.put(name, value);
            }
            return bindings != null;
        } catch (RuntimeException readOnly) {
            return false;
        }
    }

    synchronized void noteFetched(MirroredVariable variable) {
        if (!variable.listed) {
            variable.listed = true;
            fetched.add(variable);
        }
    }

    /** Writes a name and lets go of it, if another engine's mirror of the same Bindings is about to read it. */
    void handOver(Meter meter, String name, Namespace reader) {
        if (reader != this
                && reader.foreignBindings() == foreignBindings()
                && find(name) instanceof MirroredVariable variable
                && variable.isFetched()) {
            variable.writeBack(meter);
        }
    }

    /**
     * Writes what a run has stored to the foreign Bindings. A value too costly to convert stays here, and fails it.
     *
     * @param last false if an outer run will write them again
     */
    void writeBack(Meter meter, boolean last) {
        List<MirroredVariable> used;
        synchronized (this) {
            used = new ArrayList<>(fetched);
            if (last) {
                for (MirroredVariable variable : used) {
                    variable.listed = false;
                }
                fetched.clear();
            }
        }
        ScriptError failure = null;
        for (MirroredVariable variable : used) {
            try {
                variable.writeBack(meter);
            } catch (ScriptError e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
