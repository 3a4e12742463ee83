package dev.quinteto.core.vm.scope;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.vm.run.Run;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * One engine's namespace for Bindings that are not ours. It refers to them weakly, reads a name when a run first needs the
 * name, and writes when the run ends.
 *
 * <p>Many hosts make new Bindings for each run, and a mirror that is kept for each costs the garbage collector several times
 * what a short script costs to run. So a new mirror is known only to its run until {@link #keep} is called. If the run ends
 * first, the engine keeps just the {@link Remnant}s, from which it makes a new mirror should the Bindings come back.
 */
public final class Mirror extends Namespace {
    /** The engine's table, in which each value is a mirror or the first of its remnants. */
    private final WeakIdentityMap<Bindings, Object> table;

    private final WeakIdentityMap.Key<Bindings> bindings;

    private boolean kept;

    /** The variables that runs under way have fetched. */
    private @Nullable List<MirroredVariable> fetched;

    private Mirror(Bindings bindings, WeakIdentityMap<Bindings, Object> table) {
        this.table = table;
        this.bindings = table.newKey(bindings);
    }

    /**
     * Finds or makes an engine's mirror of some Bindings.
     *
     * @param run the run that this thread has under way on the engine, if any
     */
    public static Mirror of(Bindings bindings, WeakIdentityMap<Bindings, Object> table, @Nullable Run run) {
        Object known = table.get(bindings);
        Mirror mirror = known instanceof Mirror kept ? kept : PendingWriteBacks.find(run, bindings, table);
        if (mirror != null) {
            return mirror;
        }
        mirror = new Mirror(bindings, table);
        if (known instanceof Remnant remnants) {
            mirror.restore(remnants);
            return table.replace(mirror.bindings, remnants, mirror) ? mirror : of(bindings, table, run);
        }
        if (run != null) {
            run.pendingWriteBacks().add(mirror);
        } else {
            mirror.keep();
        }
        return mirror;
    }

    private void restore(Remnant first) {
        kept = true;
        for (Remnant remnant = first; remnant != null; remnant = remnant.next()) {
            ((MirroredVariable) variable(remnant.global().name())).restore(remnant);
        }
    }

    private void leaveRemnants() {
        Remnant remnants = null;
        for (Object entry : variables.values()) {
            if (entry instanceof MirroredVariable variable) {
                remnants = variable.addRemnantsTo(remnants);
            }
        }
        if (remnants != null) {
            table.putIfAbsent(bindings, remnants);
        }
    }

    boolean belongsTo(WeakIdentityMap<Bindings, Object> engineTable) {
        return table == engineTable;
    }

    @Override
    public void keep() {
        if (!kept) {
            kept = true;
            table.putIfAbsent(bindings, this);
        }
    }

    @Override
    public @Nullable Bindings foreignBindings() {
        return bindings.get();
    }

    @Override
    public boolean mayHoldSettings() {
        return true;
    }

    @Override
    public @Nullable Object setting(String key) {
        return orNull(read(key));
    }

    @Override
    Variable newVariable(String name) {
        return new MirroredVariable(this, name);
    }

    /** The Bindings may have any name, so each name that is asked for gets a variable. */
    @Override
    Variable lookUp(String name) {
        return variable(name);
    }

    /** What the Bindings hold under a name, or {@link Variable#ABSENT}. */
    @Nullable
    Object read(String name) {
        return valueIn(bindings.get(), name);
    }

    /** Tells whether the Bindings took the value. */
    boolean write(String name, @Nullable Object value) {
        Bindings target = bindings.get();
        try {
            if (target != null) {
                target.put(name, value);
            }
            return target != null;
        } catch (RuntimeException readOnly) {
            return false;
        }
    }

    synchronized void list(MirroredVariable variable) {
        if (fetched == null) {
            fetched = new ArrayList<>();
        }
        if (!variable.listed) {
            variable.listed = true;
            fetched.add(variable);
        }
    }

    /** Writes one name and releases its value, so that another mirror of the same Bindings can fetch the name. */
    void handOver(Meter meter, String name) {
        if (find(name) instanceof MirroredVariable variable && variable.held != Variable.UNFETCHED) {
            variable.writeBack(meter);
        }
    }

    /**
     * Writes what runs have stored. A value that is too costly to convert stays here, and fails the run.
     *
     * @param last false if an outer run will write the Bindings again
     */
    void writeBack(Meter meter, boolean last) {
        ScriptError failure = null;
        for (MirroredVariable variable : toWriteBack(last)) {
            try {
                variable.writeBack(meter);
            } catch (ScriptError e) {
                failure = e;
            }
        }
        if (last && !kept) {
            leaveRemnants();
        }
        if (failure != null) {
            throw failure;
        }
    }

    private synchronized List<MirroredVariable> toWriteBack(boolean last) {
        List<MirroredVariable> variables = fetched != null ? fetched : List.of();
        if (!last) {
            return List.copyOf(variables);
        }
        for (MirroredVariable variable : variables) {
            variable.listed = false;
        }
        fetched = null;
        return variables;
    }

    /** Numbers, functions and live views go to the Bindings as they are, so the mirror keeps no trace of them. */
    @Override
    public void measure(Footprint footprint) {
        super.measure(footprint);
        Bindings target = bindings.get();
        if (target != null && footprint.mark(target)) {
            for (Map.Entry<String, ?> entry : entriesOf(target)) {
                Object value = entry.getValue();
                if (value == null
                        || value instanceof Number
                        || value instanceof Boolean
                        || Footprint.isEngineObject(value)) {
                    footprint.addBytes(Footprint.ENTRY_BYTES + Footprint.sizeOf(entry.getKey()));
                    footprint.add(value);
                } else {
                    Variable.measureJavaValue(value, footprint);
                }
            }
        }
    }

    /** Another thread may be changing the Bindings, and some Bindings cannot list their entries at all. */
    private static List<Map.Entry<String, ?>> entriesOf(Bindings target) {
        List<Map.Entry<String, ?>> entries = new ArrayList<>();
        try {
            target.forEach((name, value) -> entries.add(new SimpleImmutableEntry<>(name, value)));
            return entries;
        } catch (RuntimeException unlistable) {
            return entries;
        }
    }
}
