package dev.quinteto.benchmarks;

import dev.quinteto.QuintetoEngine;
import java.util.function.IntUnaryOperator;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** Our engines, Nashorn and Groovy, through {@code javax.script}. */
record JsrSession(ScriptEngine engine) implements Session {
    @Override
    public @Nullable Object eval(String source) throws ScriptException {
        return engine.eval(source);
    }

    @Override
    public @Nullable Object call(String function, Object... arguments) throws ScriptException, NoSuchMethodException {
        return ((Invocable) engine).invokeFunction(function, arguments);
    }

    @Override
    public void bind(String name, IntUnaryOperator function) {
        engine.put(name, function);
    }

    @Override
    public void put(String name, Object value) {
        engine.put(name, value);
    }

    @Override
    public Rule compile(String source) throws ScriptException {
        CompiledScript script = ((Compilable) engine).compile(source);
        return variables -> {
            Bindings bindings = new SimpleBindings();
            bindings.putAll(variables);
            if (engine instanceof QuintetoEngine) {
                return script.eval(bindings);
            }
            // Nashorn builds a whole global object for each new engine scope, so its hosts use the global scope.
            engine.setBindings(bindings, ScriptContext.GLOBAL_SCOPE);
            return script.eval();
        };
    }
}
