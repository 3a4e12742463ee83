package dev.quinteto.core.vm.scope;

import dev.quinteto.HostFunction;
import dev.quinteto.ScriptFunction;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Global.Space;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One name of a {@link Namespace}, with the {@link Cell}s through which each language's code uses the name.
 *
 * <p>The protocol: {@link #held} is the value as the host put it, or else the <em>owner</em>, the open cell in which a
 * script stored the value. Whoever changes {@code held} closes the other variable cells, so their next use comes here.
 * Only a holder of this object's lock changes {@code held}, or a cell's form or copy. Running code takes no lock, and all
 * that it may change is the value field which an open cell's form names. So a store that loses a race with the host lands
 * in a field that nobody reads, as if it had come just before the host's, and can never reopen the cell. Conversions can
 * call the host, so they run outside the lock, and their result is kept only if {@code held} is still the same.
 */
sealed class Variable permits MirroredVariable {
    /** Stands for "not in the Bindings". Null cannot, since Bindings can hold null. */
    static final Object ABSENT = new Object();

    /** Stands for "in foreign Bindings, which this run has yet to read". */
    static final Object UNFETCHED = new Object();

    final Namespace namespace;
    final String name;

    /**
     * A Java value, the owner, {@link #ABSENT} or {@link #UNFETCHED}. In a language that keeps functions apart from
     * variables, a function's cell is the owner only while the Bindings show that function, and stays open otherwise.
     */
    volatile @Nullable Object held;

    /** Whether the namespace refers to this variable only weakly, because the variable had nothing to keep. */
    boolean weaklyHeld;

    /** Whether the owner has replaced a {@code Boolean} of the host's. It changes with {@link #held}. */
    private boolean replacesBoolean;

    /** The first of the installed cells. */
    @Nullable
    Cell cells;

    /** The latest cell whose declaration has not run. A later eval that declares the same reuses that cell. */
    private @Nullable Cell awaited;

    Variable(Namespace namespace, String name, Object held) {
        this.namespace = namespace;
        this.name = name;
        this.held = held;
    }

    /** Gives {@link #held} for a run to use, which is never {@link #UNFETCHED}. */
    @Nullable
    Object fetch(Run run) {
        return held;
    }

    // The host's side

    boolean isPresent() {
        Object source = held;
        return source != ABSENT && source != UNFETCHED;
    }

    /** The Java form of the value, or {@link #ABSENT}. Converting counts toward the thread's run, if there is one. */
    @Nullable
    Object toJava() {
        while (true) {
            Object source = held;
            if (!(source instanceof Cell owner)) {
                return source;
            }
            Object value = owner.peek();
            if (value != null) {
                return export(owner.runner.meter(), owner, value);
            }
        }
    }

    /** In a language without booleans, a 0 or a 1 that replaces a {@code Boolean} is exported as a {@code Boolean}. */
    @Nullable
    Object export(Meter meter, Cell owner, Object value) {
        Boolean truth = replacesBoolean ? owner.language.truthOf(meter, value) : null;
        if (truth != null) {
            return truth;
        }
        return owner.isIn(Space.FUNCTION) ? value : owner.conversion.toJava(meter, value);
    }

    /** The value in whichever form it is held. A function has the same form in Java and in every language. */
    @Nullable
    Object unconverted() {
        Object source = held;
        return source instanceof Cell owner ? owner.peek() : source;
    }

    /** The cell in whose form a result of {@link #unconverted} is; null for a Java value. */
    @Nullable
    Cell ownerOf(@Nullable Object value) {
        return held instanceof Cell owner ? owner : null;
    }

    /** The script function that Java calls under this name. */
    @Nullable
    Closure function(Language language) {
        Closure defined = definedFunction(language);
        if (defined != null) {
            return defined;
        }
        return unconverted() instanceof Closure closure ? closure : null;
    }

    /** The function of this name in a language whose functions are apart from its variables. */
    final @Nullable Closure definedFunction(Language language) {
        for (Cell cell = cells; cell != null; cell = cell.next) {
            if (cell.language == language && cell.isIn(Space.FUNCTION) && cell.peek() instanceof Closure closure) {
                return closure;
            }
        }
        return null;
    }

    /** Takes a value, or {@link #ABSENT}, from the host. A function that the Bindings showed is gone after that. */
    synchronized void put(@Nullable Object value) {
        if (!(held instanceof Cell owner && owner.isIn(Space.FUNCTION))) {
            hold(value);
        } else if (owner.peek() != value) {
            hold(value);
            owner.close();
        }
        retain();
    }

    /** Also drops what is not in the Bindings: functions under a variable's name, and private state. */
    synchronized void clear() {
        hold(ABSENT);
        for (Cell cell = cells; cell != null; cell = cell.next) {
            cell.close();
        }
    }

    // The compiler's side

    synchronized Cell link(Runner runner, Language language, Global global) {
        for (Cell cell = cells; cell != null; cell = cell.next) {
            if (cell.standsFor(language, global)) {
                cell.runner = runner;
                return cell;
            }
        }
        if (awaited != null && awaited.standsFor(language, global)) {
            return awaited;
        }
        Cell cell = new Cell(this, runner, language, global);
        if (cell.isDeclared()) {
            awaited = cell;
        } else {
            install(cell);
        }
        return cell;
    }

    /** The {@link Global#declaration()} that has run for this name, if the name still has a value. */
    @Nullable
    Object declaration(Run run, Language language, Space space) {
        for (Cell cell = cells; cell != null; cell = cell.next) {
            if (cell.language == language && cell.isIn(space) && cell.isDeclared()) {
                boolean stands = switch (space) {
                    case VARIABLE -> isVariableFor(language, fetch(run));
                    case FUNCTION -> load(run, cell) != null;
                    case PRIVATE -> cell.isSet();
                };
                return stands ? cell.global.declaration() : null;
            }
        }
        return null;
    }

    /** Tells whether what {@link #fetch} gave is a value, other than one of the language's own functions. */
    static boolean isVariableFor(Language language, @Nullable Object source) {
        return source != ABSENT
                && !(source instanceof Cell owner && owner.isIn(Space.FUNCTION) && owner.language == language);
    }

    // The running code's side

    /** Gives the value for a cell that had none at hand; null if no scope has a value. */
    @Nullable
    Object load(Run run, Cell cell) {
        if (!cell.installed || cell.isIn(Space.PRIVATE)) {
            return null;
        }
        while (true) {
            Object source = fetch(run);
            Object value = cell.peek();
            if (value != null) {
                return value;
            }
            Object stored = source instanceof Cell owner ? owner.peek() : source;
            if (source instanceof Cell && (stored == null || source == cell)) {
                // Another thread has closed the owner meanwhile.
                continue;
            }
            if (cell.isIn(Space.FUNCTION)) {
                return null;
            }
            if (!isVariableFor(cell.language, source)) {
                return cell.isDeclared() ? null : OuterScopes.load(run, cell, source);
            }
            Object java = source instanceof Cell owner && stored != null ? export(run, owner, stored) : source;
            return keep(cell, source, java, run.runner.passThrough.fromJava(run, cell.conversion, java));
        }
    }

    /** Leaves a converted value in a cell for later reads, unless the value is stale or can become so unnoticed. */
    private synchronized Object keep(Cell cell, @Nullable Object source, @Nullable Object java, Object value) {
        // A decimal that this run takes for a float may be exact in the next run.
        boolean dependsOnSettings = java instanceof BigDecimal && value instanceof Double;
        if (held != source || !cell.installed || dependsOnSettings) {
            return value;
        }
        if (cell.isDeclared() && Type.of(value) == Type.REFERENCE) {
            // The script can change this copy in place, so the Bindings must show the copy from now on.
            cell.open(value, Cell.REFERENCE);
            hold(cell);
        } else if (!cell.language.copiesAtEachRead(value)
                && (!(source instanceof Cell owner) || (owner.isIn(Space.FUNCTION) && owner.peek() == java))) {
            cell.copy = value;
        }
        return value;
    }

    /** Stores in a cell that is closed, or open in another form. A declaration also installs the cell. */
    void store(Run run, Cell cell, Object value, int form, boolean declares) {
        // The end of a run on another thread can undo the fetch before the lock is taken.
        do {
            if (isInBindings(cell, declares)) {
                fetch(run);
            }
            if (!cell.isStoredByScript() && !(cell.isIn(Space.VARIABLE) && isPresent())) {
                run.retain(Cell.sizeOf(cell.global));
            }
        } while (!tryStore(cell, value, form, declares));
    }

    private static boolean isInBindings(Cell cell, boolean declares) {
        return (declares || cell.installed) && !cell.isIn(Space.PRIVATE);
    }

    private synchronized boolean tryStore(Cell cell, Object value, int form, boolean declares) {
        boolean inBindings = isInBindings(cell, declares);
        if (inBindings && held == UNFETCHED) {
            return false;
        }
        if (declares && !cell.installed) {
            install(cell);
        }
        cell.open(value, form);
        if (inBindings && (cell.isIn(Space.FUNCTION) ? isFreeForFunction() : held != cell)) {
            hold(cell);
        }
        retain();
        return true;
    }

    private boolean isFreeForFunction() {
        Object value = unconverted();
        return value == ABSENT || value instanceof ScriptFunction || value instanceof HostFunction;
    }

    /** Changes how an open cell keeps its number, without changing the number. */
    synchronized void unbox(Cell cell) {
        if (cell.form == Cell.REFERENCE && cell.reference instanceof Long number) {
            cell.open(number, Cell.LONG);
        } else if (cell.form == Cell.REFERENCE && cell.reference instanceof Double number) {
            cell.open(number, Cell.DOUBLE);
        }
    }

    /** Adds a cell to the list. The cell of another declaration leaves the list, and keeps its value for older code. */
    final void install(Cell cell) {
        Cell previous = cell;
        cell.next = cells;
        for (Cell other = cells; other != null; other = other.next) {
            if (other.language == cell.language
                    && other.isIn(cell.global.space())
                    && other.isDeclared()
                    && cell.isDeclared()) {
                other.installed = false;
                other.replaced = true;
                previous.next = other.next;
            } else {
                previous = other;
            }
        }
        cell.installed = true;
        awaited = awaited == cell ? null : awaited;
        cells = cell;
    }

    /** Changes {@link #held}, and drops all that cells have kept of the earlier value. The caller holds the lock. */
    final void hold(@Nullable Object source) {
        replacesBoolean = source instanceof Cell && (replacesBoolean || held instanceof Boolean);
        held = source;
        for (Cell cell = cells; cell != null; cell = cell.next) {
            cell.outer = null;
            cell.unbound = false;
            if (cell != source && cell.isIn(Space.VARIABLE)) {
                cell.close();
            }
        }
    }

    // The namespace's side

    /** Tells whether a new variable of this name would do as well, were it not for the code that refers to this one. */
    boolean isBlank() {
        for (Cell cell = cells; cell != null; cell = cell.next) {
            // Foreign Bindings give a declared name's value back, but not its declaration.
            if (cell.isSet() || (cell.isDeclared() && namespace instanceof Mirror)) {
                return false;
            }
        }
        return !isPresent();
    }

    private void retain() {
        if (weaklyHeld) {
            weaklyHeld = false;
            namespace.holdStrongly(this);
        }
    }

    /** Adds what scripts have stored under this name. What the host has put counts only if a script made it. */
    void measure(Footprint footprint) {
        for (Cell cell = cells; cell != null; cell = cell.next) {
            if (cell.isStoredByScript()) {
                footprint.add(cell);
            }
        }
        measureJavaValue(held, footprint);
    }

    static void measureJavaValue(@Nullable Object value, Footprint footprint) {
        if (Footprint.isEngineObject(value)) {
            footprint.add(value);
        } else if (value instanceof String || (value != null && value.getClass().isArray())) {
            // A typed language holds these as they are, where they could be taken for a script's own.
            footprint.mark(value);
        }
    }
}
