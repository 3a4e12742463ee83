package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertCollected;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.ScriptFunction;
import dev.quinteto.testing.Way;
import java.lang.ref.WeakReference;
import java.util.List;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptException;

/** A compiled script's bytecode names the cells of the engine's own Bindings, until it runs with others. */
class HotCompiledScriptTest {
    private static String counting(Dialect dialect) {
        return lines(
                dialect.declare("n", "0"),
                dialect.function("seen", "", "n"),
                dialect.loop("n < limit", dialect.assign("n", "n + 1")),
                dialect.statement("seen()"));
    }

    private static Bindings withLimit(QuintetoEngine engine, int limit) {
        Bindings bindings = engine.createBindings();
        bindings.put("limit", limit);
        return bindings;
    }

    @EachLanguage
    void eachBindingsKeepsItsOwnValues(Dialect dialect) throws Exception {
        for (Way way : Way.values()) {
            QuintetoEngine engine = dialect.engine();
            way.applyTo(engine);
            engine.put("limit", 200);
            CompiledScript script = engine.compile(counting(dialect));
            for (int i = 0; i < 1_200; i++) {
                assertNumber(200, script.eval());
            }
            Bindings other = withLimit(engine, 7);
            assertNumber(7, script.eval(other));
            assertNumber(7, ((ScriptFunction) other.get("seen")).call());
            assertNumber(200, engine.invokeFunction("seen"));
            engine.put("limit", 100);
            assertNumber(100, script.eval());
            assertNumber(7, other.get("n"));
        }
    }

    @EachLanguage
    void bindingsThatArePassedToEvalAreNotKept(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        CompiledScript script = engine.compile(counting(dialect));
        assertCollected(List.of(runHot(script, withLimit(engine, 200))));
        assertNumber(7, script.eval(withLimit(engine, 7)));
    }

    @EachLanguage
    void formerDefaultBindingsAreNotKept(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.put("limit", 200);
        CompiledScript script = engine.compile(counting(dialect));
        WeakReference<Object> kept = runHot(script, engine.getBindings(ScriptContext.ENGINE_SCOPE));
        engine.setBindings(withLimit(engine, 200), ScriptContext.ENGINE_SCOPE);
        assertCollected(List.of(kept));
        assertNumber(7, script.eval(withLimit(engine, 7)));
    }

    /** Gives a value that only the Bindings hold. */
    private static WeakReference<Object> runHot(CompiledScript script, Bindings bindings) throws ScriptException {
        Object value = new Object();
        bindings.put("value", value);
        for (int i = 0; i < 1_200; i++) {
            assertNumber(200, script.eval(bindings));
        }
        return new WeakReference<>(value);
    }
}
