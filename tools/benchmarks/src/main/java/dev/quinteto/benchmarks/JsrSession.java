package dev.quinteto.benchmarks;

import java.util.function.IntUnaryOperator;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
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
}
