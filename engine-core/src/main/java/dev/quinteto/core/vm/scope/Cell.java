package dev.quinteto.core.vm.scope;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.limits.Quota;
import dev.quinteto.core.value.Conversion;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.EngineMeter;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One language's slot for a top-level name. While a cell has content, code uses that directly. When the host or another
 * language stores under the name, the {@link Variable} empties the cell, and the next read takes the slow path.
 */
public final class Cell extends Box {
    final Variable variable;
    final Language language;
    final Global global;
    final Conversion conversion;

    /** The engine that linked it last, on which a built-in that the host reads from here will run. */
    Runner runner;

    /** Whether code can store without telling the variable. */
    boolean writable;

    boolean installed;

    /** The content between runs, until the next run has checked that foreign Bindings still hold the value that it came from. */
    @Nullable
    Object parked;

    /**
     * A cached look-up of the name in the outer scopes, valid for the run that made it. A null value means "not found".
     *
     * @param lasts whether later runs can rely on it too: it found nothing, and a store in the engine scope would clear it
     */
    record Outer(Object runToken, @Nullable Object value, boolean lasts) {}

    @Nullable
    Outer outer;

    /** In a module: the same name in the Bindings, once that has been needed. */
    @Nullable
    Cell inImporter;

    Cell(Variable variable, Runner runner, Language language, Global global) {
        this.variable = variable;
        this.runner = runner;
        this.language = language;
        this.global = global;
        this.conversion = global.declaration() instanceof Conversion declared ? declared : language;
        this.installed = global.declaration() == null;
    }

    public String name() {
        return global.name();
    }

    public Global global() {
        return global;
    }

    /** False for a declared name before its declaration has run, and after a different one has. */
    public boolean isInstalled() {
        return installed;
    }

    /** Tells whether its own language's code has stored the name's value, rather than the host or another language. */
    public boolean isStoredByScript() {
        return writable;
    }

    /** The script function that Java would call under this name, if there is one. */
    public @Nullable Closure function() {
        return variable.function(language);
    }

    /** The other names of its Bindings, for spelling suggestions. */
    public List<String> neighbours() {
        return variable.namespace.names();
    }

    @Nullable
    Object load(Run run) {
        Outer known = outer;
        return known != null && holds(known, run) ? known.value() : variable.load(run, this);
    }

    /** Tells whether the name is known to be unbound, as that of a built-in mostly is. */
    boolean isKnownUnbound(Run run) {
        Outer known = outer;
        return content == null && known != null && known.value() == null && holds(known, run);
    }

    private boolean holds(Outer known, Run run) {
        return run.hasToken(known.runToken())
                || (known.lasts() && run.context instanceof Context own && own.lacksGlobal(name()));
    }

    Object loadOrUndefined(Run run) {
        Object value = load(run);
        return value != null ? value : language.undefined(run, this);
    }

    void claim(Run run) {
        variable.claim(run, this);
    }

    void empty() {
        writable = false;
        content = null;
        parked = null;
        outer = null;
    }

    @Nullable
    Object export(@Nullable Meter meter, Object value) {
        return conversion.toJava(meter != null ? meter : new EngineMeter(runner, Quota.DEFAULT), value);
    }

    boolean isDeclared() {
        return global.declaration() != null;
    }

    boolean competesWith(Language otherLanguage, Global other) {
        return language == otherLanguage
                && global.space() == other.space()
                && isDeclared() == (other.declaration() != null);
    }
}
