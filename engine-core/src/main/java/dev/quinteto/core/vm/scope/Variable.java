package dev.quinteto.core.vm.scope;

import dev.quinteto.HostFunction;
import dev.quinteto.ScriptFunction;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Global.Space;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One name of a {@link Namespace}. Its value is either in Java form here, as the host put it, or in script form in the
 * cell that stored last, its owner. Whoever else reads it converts it, so Bindings are live at no cost to the code.
 *
 * <p>Changes of ownership hold this object's lock. Conversions, which can call the host, never do.
 */
sealed class Variable permits MirroredVariable {
    /** Stands for "not in the Bindings", where null is a value. */
    static final Object ABSENT = new Object();

    /** Stands for "another thread's run has ended meanwhile, so the value must be fetched anew". */
    private static final Object AGAIN = new Object();

    final Namespace namespace;
    final String name;

    Cell[] cells = {};

    @Nullable
    Object javaValue = ABSENT;

    @Nullable
    Cell owner;

    /** The latest cell whose declaration has not run. If an eval stops before it, a later eval that declares the same reuses it. */
    private @Nullable Cell awaited;

    /** The function that {@link #javaValue} shows, in a language that keeps functions apart from variables. */
    @Nullable
    Cell shownFunction;

    /** Whether a script has stored since foreign Bindings, if there are any, were written. */
    boolean unwritten;

    /** False until the name has had a value. It spares the lock for a built-in's name, which each run looks up. */
    private volatile boolean everSet;

    private boolean retained;

    Variable(Namespace namespace, String name) {
        this.namespace = namespace;
        this.name = name;
    }

    // The host's side

    synchronized boolean isPresent() {
        return owner != null || javaValue != ABSENT;
    }

    /** The Java form of the value, or {@link #ABSENT}. Without a meter, there are no limits to converting it. */
    @Nullable
    Object toJava(@Nullable Meter meter) {
        Cell holder;
        Object value;
        synchronized (this) {
            holder = owner;
            value = holder == null ? javaValue : holder.peek();
        }
        return export(meter, holder, value);
    }

    private static @Nullable Object export(@Nullable Meter meter, @Nullable Cell holder, @Nullable Object value) {
        if (holder == null) {
            return value;
        }
        return value == null ? ABSENT : holder.export(meter, value);
    }

    /** Takes a value, or {@link #ABSENT}, from the host. */
    synchronized void put(@Nullable Object value) {
        if (shownFunction != null && value != javaValue) {
            shownFunction.empty();
            shownFunction = null;
        }
        evictAllBut(null);
        javaValue = value;
        updateRetention();
    }

    /** Also drops what is not in the Bindings: functions under a variable's name, and private state. */
    synchronized void clear() {
        for (Cell cell : cells) {
            cell.empty();
        }
        put(ABSENT);
    }

    /** The script function that Java calls under this name. */
    @Nullable
    Closure function(Language language) {
        for (Cell cell : cells) {
            if (cell.language == language
                    && cell.global.space() == Space.FUNCTION
                    && cell.content instanceof Closure closure) {
                return closure;
            }
        }
        Cell holder = owner;
        return (holder == null ? javaValue : holder.content) instanceof Closure closure ? closure : null;
    }

    // The compiler's side

    synchronized Cell link(Runner runner, Language language, Global global) {
        for (Cell cell : cells) {
            if (cell.language == language && cell.global.equals(global)) {
                if (cell.runner != runner) {
                    cell.runner = runner;
                }
                return cell;
            }
        }
        if (awaited != null && awaited.language == language && awaited.global.equals(global)) {
            return awaited;
        }
        Cell cell = new Cell(this, runner, language, global);
        if (cell.installed) {
            add(cell);
        } else {
            awaited = cell;
        }
        return cell;
    }

    @Nullable
    Object declaration(Run run, Language language, Space space) {
        for (Cell cell : cells) {
            if (cell.language == language && cell.global.space() == space && cell.isDeclared()) {
                boolean stands = space == Space.VARIABLE ? isVariableFor(run, language) : hasContent(run, cell);
                return stands ? cell.global.declaration() : null;
            }
        }
        return null;
    }

    private boolean hasContent(Run run, Cell cell) {
        return (cell.global.space() == Space.PRIVATE ? cell.content : load(run, cell)) != null;
    }

    /** Tells whether there is a value, other than one of the language's own functions. */
    boolean isVariableFor(Run run, Language language) {
        while (true) {
            fetch(run);
            synchronized (this) {
                if (isFetched()) {
                    return hasValueFor(language);
                }
            }
        }
    }

    private boolean hasValueFor(Language language) {
        return isPresent() && (shownFunction == null || shownFunction.language != language);
    }

    /** The value in whichever form it is held. A function has the same form in Java and in every language. */
    synchronized @Nullable Object unconverted() {
        return owner == null ? javaValue : owner.peek();
    }

    // The running code's side

    @Nullable
    Object load(Run run, Cell cell) {
        if (!cell.installed || cell.global.space() == Space.PRIVATE) {
            return null;
        }
        Object value;
        do {
            fetch(run);
            value = loadFetched(run, cell);
        } while (value == AGAIN);
        return value;
    }

    private @Nullable Object loadFetched(Run run, Cell cell) {
        Object restored = cell.peek();
        if (restored != null) {
            return restored;
        }
        if (cell.global.space() == Space.FUNCTION) {
            return namespace.isForeign() ? fetchedFunction(cell) : null;
        }
        Object java = everSet ? variableFor(run, cell) : ABSENT;
        if (java == ABSENT) {
            return cell.isDeclared() ? null : namespace.loadOuter(run, cell);
        }
        return java == AGAIN ? AGAIN : keep(cell, java, run.runner.passThrough.fromJava(run, cell.conversion, java));
    }

    private synchronized @Nullable Object fetchedFunction(Cell cell) {
        return isFetched() ? cell.peek() : AGAIN;
    }

    /** The host's plain value is read without the lock; {@link #keep} checks that it is still the current one. */
    private @Nullable Object variableFor(Run run, Cell cell) {
        Object java = javaValue;
        if (java != ABSENT && owner == null && shownFunction == null && !(java instanceof Closure)) {
            return java;
        }
        Cell holder;
        Object held;
        synchronized (this) {
            if (!isFetched() || cell.peek() != null) {
                return AGAIN;
            }
            if (!hasValueFor(cell.language)) {
                return ABSENT;
            }
            holder = owner;
            held = unconverted();
        }
        return export(run, holder, held);
    }

    private synchronized Object keep(Cell cell, @Nullable Object java, Object value) {
        if (cell.isDeclared() && Type.of(value) == Type.REFERENCE) {
            if (!isFetched()) {
                return AGAIN;
            }
            // The script can change this copy in place, so the Bindings must show the copy from now on.
            own(cell);
            cell.content = value;
        } else if (owner == null && javaValue == java && !cell.language.copiesAtEachRead(value)) {
            cell.content = value;
        }
        return value;
    }

    void claim(Run run, Cell cell) {
        if (!cell.installed) {
            cell.writable = true;
            return;
        }
        if (cell.global.space() == Space.FUNCTION) {
            throw new IllegalArgumentException("a function is declared, not written");
        }
        if (cell.global.space() == Space.VARIABLE) {
            fetch(run);
        }
        synchronized (this) {
            if (cell.global.space() == Space.VARIABLE) {
                own(cell);
            }
            cell.writable = true;
            retain(true);
        }
    }

    void declare(Run run, Cell cell, Object value) {
        if (cell.global.space() != Space.PRIVATE) {
            fetch(run);
        }
        synchronized (this) {
            if (!cell.installed) {
                install(cell);
            }
            if (cell.global.space() == Space.VARIABLE) {
                own(cell);
            } else if (cell.global.space() == Space.FUNCTION && isFreeForFunction()) {
                evictAllBut(null);
                javaValue = value;
                shownFunction = cell;
                unwritten = true;
            }
            cell.content = value;
            retain(true);
        }
    }

    private boolean isFreeForFunction() {
        Object value = owner == null ? javaValue : owner.content;
        return value == ABSENT || value instanceof ScriptFunction || value instanceof HostFunction;
    }

    /** The cell that this one replaces keeps its value, for the older code that uses it. */
    private void install(Cell cell) {
        List<Cell> kept = new ArrayList<>(cells.length);
        for (Cell other : cells) {
            if (other.competesWith(cell.language, cell.global)) {
                other.installed = false;
                other.writable = true;
            } else {
                kept.add(other);
            }
        }
        cells = kept.toArray(new Cell[0]);
        cell.installed = true;
        awaited = awaited == cell ? null : awaited;
        add(cell);
    }

    private void add(Cell cell) {
        Cell[] grown = Arrays.copyOf(cells, cells.length + 1);
        grown[cells.length] = cell;
        cells = grown;
    }

    private void own(Cell cell) {
        evictAllBut(cell);
        owner = cell;
        cell.writable = true;
        javaValue = ABSENT;
        shownFunction = null;
        unwritten = true;
    }

    private void evictAllBut(@Nullable Cell survivor) {
        owner = null;
        for (Cell cell : cells) {
            cell.outer = null;
            if (cell != survivor && cell.global.space() == Space.VARIABLE) {
                cell.empty();
            }
        }
    }

    void updateRetention() {
        boolean needed = owner != null || javaValue != ABSENT;
        for (int i = 0; !needed && i < cells.length; i++) {
            Cell cell = cells[i];
            needed = cell.content != null || cell.parked != null || (cell.isDeclared() && namespace.isForeign());
        }
        retain(needed);
    }

    private void retain(boolean needed) {
        if (needed != retained) {
            retained = needed;
            everSet = true;
            namespace.retain(this, needed);
        }
    }

    /** Brings the value up to date before a run uses it. Only a mirror of foreign Bindings has anything to do. */
    void fetch(Run run) {}

    /** Tells whether the fetched value is still held. The end of any run, on any thread, releases it. */
    boolean isFetched() {
        return true;
    }
}
