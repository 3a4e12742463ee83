package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.Global.Space;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.run.Run;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A name of foreign Bindings. A run fetches the value when it first needs the name, and the end of any run releases the
 * value again. What the Bindings cannot give back, such as the original of a copy, is <em>parked</em> between runs: kept
 * out of the code's sight until a fetch finds that the host has left the name alone.
 */
final class MirroredVariable extends Variable {
    /** Whether the mirror has this variable in its list for writing back; guarded by the mirror. */
    boolean listed;

    /** While the value is fetched: what the Bindings gave. */
    private @Nullable Object fetched;

    private @Nullable Parked parked;

    /** The cell that was the owner when the value was last parked. */
    private @Nullable Cell parkedFrom;

    /** A script's value, with what the Bindings held beside it. That is held weakly, as it may refer to the Bindings. */
    private static final class Parked extends WeakReference<Object> {
        final Object value;
        private final boolean wasNull;

        Parked(Object value, @Nullable Object inBindings) {
            super(inBindings);
            this.value = value;
            this.wasNull = inBindings == null;
        }

        boolean standsFor(@Nullable Object inBindings) {
            if (inBindings == null) {
                return wasNull;
            }
            return inBindings instanceof String ? inBindings.equals(get()) : inBindings == get();
        }
    }

    MirroredVariable(Mirror mirror, String name) {
        super(mirror, name, UNFETCHED);
    }

    private Mirror mirror() {
        return (Mirror) namespace;
    }

    @Override
    @Nullable
    Object fetch(Run run) {
        run.pendingWriteBacks().add(mirror());
        Object source = held;
        if (source == UNFETCHED) {
            PendingWriteBacks.handOver(run, mirror(), name);
            source = refresh();
            mirror().list(this);
        }
        return source;
    }

    private @Nullable Object refresh() {
        Object inBindings = mirror().read(name);
        synchronized (this) {
            if (held == UNFETCHED) {
                fetched = inBindings;
                if (parked != null && parkedFrom != null && parked.standsFor(inBindings)) {
                    parkedFrom.open(parked.value, Cell.REFERENCE);
                    held = parkedFrom;
                } else {
                    held = inBindings;
                }
                parked = null;
            }
            return held;
        }
    }

    /** Needs no run, and so fetches nothing. */
    @Override
    @Nullable
    Object unconverted() {
        Object inBindings = UNFETCHED;
        while (true) {
            synchronized (this) {
                if (held != UNFETCHED) {
                    return super.unconverted();
                }
                if (inBindings != UNFETCHED) {
                    return parked != null && parked.standsFor(inBindings) ? parked.value : inBindings;
                }
            }
            inBindings = mirror().read(name);
        }
    }

    @Override
    synchronized @Nullable Cell ownerOf(@Nullable Object value) {
        return parked != null && parked.value == value ? parkedFrom : super.ownerOf(value);
    }

    /** Writes what a script has stored to the Bindings, and releases the value. */
    void writeBack(Meter meter) {
        Object source = held;
        if (source == UNFETCHED) {
            if (parked == null) {
                return;
            }
            // The value was written back earlier in this run, but a reference parameter may have changed it since.
            source = refresh();
        }
        Object written = ABSENT;
        try {
            Object value = source instanceof Cell owner ? owner.peek() : null;
            if (source instanceof Cell owner && value != null && !(owner.isIn(Space.FUNCTION) && value == fetched)) {
                Object java = export(meter, owner, value);
                written = mirror().write(name, java) ? java : ABSENT;
            }
        } finally {
            release(written);
        }
    }

    private synchronized void release(@Nullable Object written) {
        Object source = held;
        Object value = super.unconverted();
        hold(UNFETCHED);
        if (source instanceof Cell owner && value != null) {
            owner.close();
            if (owner.isIn(Space.FUNCTION) || !comesBackWhole(value, written)) {
                parkedFrom = owner;
                parked = new Parked(value, written != ABSENT ? written : fetched);
            }
        }
        fetched = null;
    }

    private static boolean comesBackWhole(Object value, @Nullable Object written) {
        return written == null
                || written == value
                || written instanceof Number
                || written instanceof Boolean
                || written instanceof ScriptView;
    }

    /** Prepends to a list the state that a new variable of this name would lack. The value must have been released. */
    @Nullable
    Remnant addRemnantsTo(@Nullable Remnant rest) {
        Remnant first = rest;
        for (Cell cell = cells; cell != null; cell = cell.next) {
            Object value = cell == parkedFrom && parked != null ? parked : cell.peek();
            if (cell.isDeclared() || (value != null && !isAsIfUnset(cell, value))) {
                first = new Remnant(cell.runner, cell.language, cell.global, value, first);
            }
        }
        return first;
    }

    /** A task-local name that holds its default value needs no remnant, since an unset name reads as that value. */
    private static boolean isAsIfUnset(Cell cell, Object value) {
        return cell.isIn(Space.PRIVATE)
                && value.equals(cell.language.taskLocals().get(cell.global));
    }

    synchronized void restore(Remnant remnant) {
        Cell cell = link(remnant.runner(), remnant.language(), remnant.global());
        if (!cell.installed) {
            install(cell);
        }
        if (remnant.value() instanceof Parked value) {
            parked = value;
            parkedFrom = cell;
        } else if (remnant.value() != null) {
            cell.open(remnant.value(), Cell.REFERENCE);
        }
    }

    @Override
    boolean isPresent() {
        return super.isPresent() || parked != null;
    }

    @Override
    void measure(Footprint footprint) {
        super.measure(footprint);
        Parked kept = parked;
        Cell cell = parkedFrom;
        // The host can have replaced the value since, which the next fetch would find.
        if (kept != null && cell != null && kept.standsFor(mirror().read(name))) {
            footprint.add(cell);
            cell.measureValue(kept.value, footprint);
            footprint.add(kept.get());
        }
    }
}
