package dev.quinteto.debug.adapter;

import dev.quinteto.QuintetoException;
import dev.quinteto.core.engine.TaskLocals;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.limits.Quota;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.value.ValueModel.Child;
import dev.quinteto.core.vm.Calls;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.FrameNamespace;
import dev.quinteto.core.vm.scope.Globals;
import dev.quinteto.core.vm.scope.Namespace;
import dev.quinteto.core.vm.settings.Mode;
import dev.quinteto.core.vm.settings.Settings;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs the user's text in a stopped frame. The text is compiled as a source of its own, for which the frame's locals are
 * top-level variables; those that the text assigns are stored back. It runs under limits of its own, and neither its
 * steps nor its errors reach the stopped run.
 */
final class Evaluation extends Job {
    private static final Quota LIMITS =
            new Quota(10_000_000, 3_000, Quota.DEFAULT_CALL_DEPTH, 64 << 20, 1_000_000, Quota.UNLIMITED);

    private final CallFrame at;
    private final Environment environment;
    private final Source source;

    /** A local, with the cell that stands for it and the value that the cell began with. */
    private record StandIn(Local local, Cell cell, @Nullable Object before) {}

    Evaluation(CallFrame at, String text) {
        this.at = at;
        this.environment = at.frame().environment();
        this.source = new Source("<evaluate>", text);
    }

    /** Gives the result in its script form, with the text as its name. */
    Child result() {
        Settings stopped = at.run().settings;
        Settings settings = new Settings(
                within(stopped.quota()),
                Mode.INTERPRET,
                stopped.hostAccess(),
                stopped.exactDecimals(),
                stopped.library(),
                stopped.files(),
                stopped.seed(),
                stopped.locale());
        try {
            Object result = environment.runner.executeApart(this, withoutInput(at.run().context), settings);
            return result == null ? new Child(source.text(), Nil.VALUE, environment.language.values()) : (Child) result;
        } catch (QuintetoException failure) {
            throw new RequestFailure(failure.diagnostic().message());
        }
    }

    /** False, zero, nothing, and an empty text or container are false, as in all the languages that take them for a condition. */
    boolean isTrue() {
        Child result = result();
        Object value = result.value();
        if (value instanceof Boolean truth) {
            return truth;
        }
        if (value instanceof Number number) {
            return number.doubleValue() != 0;
        }
        if (value instanceof Text text) {
            return text.length() > 0;
        }
        return value != Nil.VALUE
                && !(result.model().isIndexed(value) && result.model().childCount(value) == 0);
    }

    /** The host's limits hold for the user too, and where the host has none, a typing mistake still ends. */
    private static Quota within(Quota host) {
        return new Quota(
                Math.min(host.steps(), LIMITS.steps()),
                Math.min(host.timeoutMillis(), LIMITS.timeoutMillis()),
                Math.min(host.callDepth(), LIMITS.callDepth()),
                Math.min(host.allocatedBytes(), LIMITS.allocatedBytes()),
                Math.min(host.outputChars(), LIMITS.outputChars()),
                LIMITS.retainedBytes());
    }

    /** Reading would take the script's input away, or wait for ever. */
    private static ScriptContext withoutInput(ScriptContext stopped) {
        ScriptContext context = new SimpleScriptContext();
        for (int scope : context.getScopes()) {
            Bindings bindings = stopped.getBindings(scope);
            if (bindings != null) {
                context.setBindings(bindings, scope);
            }
        }
        context.setReader(Reader.nullReader());
        context.setWriter(stopped.getWriter());
        context.setErrorWriter(stopped.getErrorWriter());
        return context;
    }

    @Override
    protected Object perform(Run run) {
        Map<String, Local> locals = at.locals();
        Namespace names = new FrameNamespace(environment.namespace, locals.keySet());
        List<StandIn> standIns = new ArrayList<>();
        for (Local local : locals.values()) {
            Global global = new Global(Global.Space.VARIABLE, local.name(), local.type());
            StandIn standIn = new StandIn(local, names.link(run.runner, environment.language, global), local.read());
            if (standIn.before() != null) {
                Globals.declare(run, standIn.cell(), standIn.before());
            }
            standIns.add(standIn);
        }
        Closure main = Compilation.compile(run, source, names, false).linkOnce(run, run.runner, names);
        Object value = enter(run, main);
        for (StandIn standIn : standIns) {
            Object after = standIn.cell().isStoredByScript() ? standIn.cell().peek() : null;
            if (after != null && after != standIn.before()) {
                standIn.local().write(after);
            }
        }
        ValueModel model =
                main.code.resultConversion(main.language) instanceof ValueModel type ? type : main.language.values();
        return new Child(source.text(), value, model);
    }

    /** Keeps the language's hidden state, such as Heza's condition flag, as the stopped script has left it. */
    private Object enter(Run run, Closure main) {
        TaskLocals hidden = new TaskLocals(environment);
        hidden.save();
        try {
            return Calls.enter(run, main, new Object[0], 0);
        } finally {
            hidden.restore(run);
        }
    }

    @Override
    protected Source source() {
        return source;
    }
}
