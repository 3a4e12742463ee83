package dev.quinteto.core.engine;

import dev.quinteto.core.host.ScriptMethod;
import dev.quinteto.core.run.Closure;
import dev.quinteto.core.run.Language;
import dev.quinteto.core.run.Runner;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** Finds the script functions that Java calls by name, in an engine's default context. */
final class Functions {
    private final Runner runner;

    Functions(Runner runner) {
        this.runner = runner;
    }

    @Nullable
    Closure find(String name) {
        ScriptContext context = runner.context();
        Closure function = runner.namespace(context).function(runner.language, name);
        if (function != null || name.isEmpty() || context.getAttributesScope(name) != ScriptContext.GLOBAL_SCOPE) {
            return function;
        }
        Bindings global = context.getBindings(ScriptContext.GLOBAL_SCOPE);
        return global.get(name) instanceof Closure closure ? closure : null;
    }

    Closure require(String name, int argumentCount) throws NoSuchMethodException {
        Closure function = find(name);
        if (function == null) {
            throw new NoSuchMethodException("there is no function " + Messages.quote(name)
                    + Spelling.suggest(name, runner.namespace(runner.context()).names()));
        }
        if (!function.accepts(argumentCount)) {
            throw new NoSuchMethodException(
                    Messages.wrongArgumentCount(name, function.code.parameters.length, argumentCount));
        }
        return function;
    }

    @Nullable
    ScriptMethod findTopLevel(String name, int argumentCount) {
        Closure function = find(name);
        return function != null && function.accepts(argumentCount) ? new ScriptMethod(function, null) : null;
    }

    Object requireScriptObject(@Nullable Object receiver) {
        if (receiver == null || !runner.language.isScriptObject(receiver)) {
            throw new IllegalArgumentException("expected a node, record or module of this engine's language");
        }
        return receiver;
    }

    @Nullable
    ScriptMethod findMethod(Object receiver, String name, int argumentCount) {
        Language language = runner.language;
        Closure function = language.method(receiver, name, find(name));
        if (function == null) {
            return null;
        }
        if (language.passesReceiver() && function.accepts(argumentCount + 1)) {
            return new ScriptMethod(function, receiver);
        }
        return function.accepts(argumentCount) ? new ScriptMethod(function, null) : null;
    }
}
