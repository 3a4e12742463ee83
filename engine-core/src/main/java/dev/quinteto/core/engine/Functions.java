package dev.quinteto.core.engine;

import dev.quinteto.core.host.proxy.ScriptInterfaces;
import dev.quinteto.core.host.proxy.ScriptMethod;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.Context;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** Finds the script functions that Java calls by name, in an engine's default context. */
final class Functions {
    private final Runner runner;

    Functions(Runner runner) {
        this.runner = runner;
    }

    private @Nullable Closure find(ScriptContext context, String name) {
        Closure function = runner.namespace(context).function(runner.language, name);
        if (function != null || name.isEmpty() || context.getAttributesScope(name) != ScriptContext.GLOBAL_SCOPE) {
            return function;
        }
        Bindings global = context.getBindings(ScriptContext.GLOBAL_SCOPE);
        return global.get(name) instanceof Closure closure ? closure : null;
    }

    Closure require(String name, int argumentCount) throws NoSuchMethodException {
        Closure function = find(runner.context(), name);
        if (function == null) {
            Message missing = Message.of("there is no function {0}", Messages.quote(name));
            throw new NoSuchMethodException(Spelling.suggest(
                            missing, name, runner.namespace(runner.context()).names())
                    .toString());
        }
        if (!function.accepts(argumentCount)) {
            throw new NoSuchMethodException(
                    Messages.wrongArgumentCount(name, function.code.parameters.length, argumentCount)
                            .toString());
        }
        return function;
    }

    /** Finds the functions of a script object, or else of the top level, in the Bindings that are in use now. */
    ScriptInterfaces.Finder finder(@Nullable Object receiver) {
        Bindings bindings = runner.context().getBindings(ScriptContext.ENGINE_SCOPE);
        ScriptContext context = bindings == null ? runner.context() : new Context(runner.context(), bindings);
        return (name, argumentCount) -> {
            if (receiver != null) {
                return findMethod(context, receiver, name, argumentCount);
            }
            Closure function = find(context, name);
            return function != null && function.accepts(argumentCount) ? new ScriptMethod(function, null) : null;
        };
    }

    Object requireScriptObject(@Nullable Object receiver) {
        if (receiver == null || !runner.language.isScriptObject(receiver)) {
            throw new IllegalArgumentException("expected a node, record or module of this engine's language");
        }
        return receiver;
    }

    @Nullable
    ScriptMethod findMethod(ScriptContext context, Object receiver, String name, int argumentCount) {
        Language language = runner.language;
        Closure function = language.method(receiver, name, find(context, name));
        if (function == null) {
            return null;
        }
        if (language.passesReceiver() && function.accepts(argumentCount + 1)) {
            return new ScriptMethod(function, receiver);
        }
        return function.accepts(argumentCount) ? new ScriptMethod(function, null) : null;
    }
}
