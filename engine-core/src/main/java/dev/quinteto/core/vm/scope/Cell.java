package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Global.Space;
import dev.quinteto.core.limits.OutOfLine;
import dev.quinteto.core.value.Conversion;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.lang.invoke.VarHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One language's slot for a top-level name. An <em>open</em> cell holds a value that code has stored, in the field that
 * {@link #form} names. A closed cell holds at most a read-only {@link #copy}. {@link Variable} states who may change what.
 */
public final class Cell implements Measurable {
    static final int CLOSED = 0;
    static final int REFERENCE = 1;
    static final int LONG = 2;
    static final int DOUBLE = 3;

    /** A cell, its variable, their entry in the namespace, and the string of their name. */
    private static final int NAME_BYTES = 200;

    final Variable variable;
    final Language language;
    final Global global;
    final Conversion conversion;

    /** Part of the hash of the name, for {@link UnboundNames}. */
    final byte nameHash;

    int form = CLOSED;

    @Nullable
    Object reference;

    long integer;
    double real;

    /** The variable's Java value, converted for this language; null in an open cell. */
    @Nullable
    Object copy;

    /** What the outer scopes last gave for the name, while the variable has no value. */
    OuterScopes.@Nullable Result outer;

    /**
     * Whether the variable is known to have no value. The variable clears the flag when it gets a value. The flag says
     * nothing of the outer scopes, which {@link UnboundNames} tracks for each run.
     */
    boolean unbound;

    /** Whether the cell is in its variable's list. A declared name's cell joins the list when its declaration runs. */
    boolean installed;

    /** Whether a different declaration has taken the name, and left this cell to the older code that uses it. */
    boolean replaced;

    /** Whether the cell has been closed or has changed its form since code first stored in it. */
    private boolean unstable;

    /** The next cell in the variable's list. */
    @Nullable
    Cell next;

    /** In a module: the cell of the same name in the Bindings, once that has been needed. */
    @Nullable
    Cell inImporter;

    /** The engine that linked the cell last. A built-in that the host reads from the cell will run on that engine. */
    Runner runner;

    Cell(Variable variable, Runner runner, Language language, Global global) {
        this.variable = variable;
        this.runner = runner;
        this.language = language;
        this.global = global;
        this.nameHash = (byte) global.name().hashCode();
        this.conversion = global.declaration() instanceof Conversion declared ? declared : language;
    }

    public String name() {
        return global.name();
    }

    public Global global() {
        return global;
    }

    /** False for a declared name until its declaration has run, and again once a different declaration has replaced it. */
    public boolean isInstalled() {
        return installed;
    }

    /** Tells whether its own language's code has stored the name's value, rather than the host or another language. */
    public boolean isStoredByScript() {
        return form != CLOSED;
    }

    /** Tells whether bytecode may speculate that the cell stays open, and keeps a number in the form that it has now. */
    public boolean isStable() {
        return form != CLOSED && !unstable;
    }

    public boolean isUnboxed() {
        return form == LONG || form == DOUBLE;
    }

    /**
     * The form in which an open cell of the form {@link #REFERENCE} is to keep its next value. A number that replaces its
     * like is unboxed, so that bytecode finds the cell ready for such stores. The compiler could not do that itself: changing
     * the form without storing could undo another thread's store.
     */
    int formFor(Object value) {
        if (value instanceof Long) {
            return reference instanceof Long && !unstable ? LONG : REFERENCE;
        }
        return value instanceof Double && reference instanceof Double && !unstable ? DOUBLE : REFERENCE;
    }

    /** The script function that Java would call under this name, if there is one. */
    public @Nullable Closure function() {
        return variable.function(language);
    }

    /** The other names of its Bindings, for spelling suggestions. */
    public List<String> neighbours() {
        return variable.namespace.names();
    }

    /** Tells whether {@link #peek} would give a value, without boxing the value. */
    public boolean isSet() {
        return form != CLOSED || copy != null;
    }

    public boolean holds(Object value) {
        return peekReference() == value;
    }

    /** The value at hand; null if there is none, though the variable or an outer scope may have a value. */
    public @Nullable Object peek() {
        if (form == LONG) {
            return integer;
        }
        return form == DOUBLE ? (Object) real : peekReference();
    }

    /** As {@link #peek}, but null for an unboxed number. */
    @Nullable
    Object peekReference() {
        return form == REFERENCE ? reference : copy;
    }

    /** The slow path for when {@link #peek} gives null: asks the variable, and then the outer scopes. */
    @Nullable
    Object load(Run run) {
        return SlowPaths.load(run, this);
    }

    private static final class SlowPaths extends OutOfLine {
        private static final long serialVersionUID = 1L;

        static @Nullable Object load(Run run, Cell cell) {
            OuterScopes.Result known = cell.outer;
            if (OuterScopes.isStillUnbound(run, cell)) {
                return null;
            }
            return known != null && run.hasToken(known.runToken()) ? known.value() : cell.variable.load(run, cell);
        }

        static void store(Run run, Cell cell, Object value, int form) {
            cell.unstable |= cell.isUnboxed();
            cell.variable.store(run, cell, value, form, false);
        }
    }

    Object loadOrUndefined(Run run) {
        Object value = load(run);
        return value != null ? value : language.undefined(run, this);
    }

    /** A quick test for the name of a built-in, which mostly no scope has. False means that {@link #load} must be asked. */
    public boolean isKnownUnbound(Run run) {
        return unbound && run.unboundNames.contains(this);
    }

    /** Stores through the variable, which is required unless the cell is already open in the value's form. */
    void store(Run run, Object value, int newForm) {
        SlowPaths.store(run, this, value, newForm);
    }

    /** Keeps a value in the field that a form names. The caller holds the variable's lock. */
    void open(Object value, int newForm) {
        switch (newForm) {
            case LONG -> integer = (Long) value;
            case DOUBLE -> real = (Double) value;
            default -> reference = value;
        }
        // Code on another thread must not see the form before the value.
        VarHandle.storeStoreFence();
        form = newForm;
        copy = null;
        if (newForm != REFERENCE) {
            reference = null;
        }
    }

    /** Leaves the cell with no value. The caller holds the variable's lock. */
    void close() {
        unstable |= form != CLOSED;
        form = CLOSED;
        reference = null;
        copy = null;
    }

    boolean isIn(Space space) {
        return global.space() == space;
    }

    boolean isDeclared() {
        return global.declaration() != null;
    }

    boolean standsFor(Language otherLanguage, Global other) {
        return language == otherLanguage && global.equals(other);
    }

    /** The memory that a name takes, without its value. */
    public static long sizeOf(Global global) {
        return NAME_BYTES + (long) global.name().length();
    }

    /** A read-only copy is left out, as it only mirrors the host's value. */
    @Override
    public void measure(Footprint footprint) {
        footprint.addBytes(sizeOf(global));
        footprint.add(global.declaration());
        measureValue(reference, footprint);
    }

    void measureValue(@Nullable Object value, Footprint footprint) {
        // Modes differ in which numbers they keep boxed.
        if (value != null && !(value instanceof Long || value instanceof Double)) {
            (conversion instanceof ValueModel type ? type : language.values()).measure(value, footprint);
        }
    }
}
