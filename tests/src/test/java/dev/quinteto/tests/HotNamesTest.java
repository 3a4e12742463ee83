package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.testing.Way;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Bytecode speculates on what names hold, on which function a call means, and on no variable hiding a built-in. */
class HotNamesTest {
    private static QuintetoEngine eager(Dialect dialect) {
        QuintetoEngine engine = dialect.engine();
        Way.EAGER.applyTo(engine);
        return engine;
    }

    @EachLanguage
    void aVariableThatOnlyScriptsHadStoredShowsWhatTheHostPuts(Dialect dialect) throws Exception {
        QuintetoEngine engine = eager(dialect);
        engine.eval(lines(dialect.declare("n", "0"), dialect.function("bump", "", "n", dialect.increment("n"))));
        for (int i = 1; i <= 10; i++) {
            assertNumber(i, engine.invokeFunction("bump"));
        }

        engine.put("n", 100);
        assertNumber(101, engine.invokeFunction("bump"));
        engine.eval(dialect.assign("n", "7"));
        assertNumber(8, engine.invokeFunction("bump"));
        assertNumber(8, engine.get("n"));
    }

    @Test
    void aVariableCanChangeItsKindUnderHotCode() {
        String script = """
                n = 0
                def add(x):
                    global n
                    n = n + x
                para x en [1] * 10 + [0.5] * 10: add(x)
                kept = n
                n = 'a'
                add('b')
                [kept, n]""";

        assertEquals(List.of(15.0, "ab"), Dialect.HASYA.scripts().result(script));
    }

    /** Unboxing a cell would race with another thread's store. The race is too rare to test, so this looks at the cell. */
    @Test
    void compilingLeavesTheCellAsItIs() throws Exception {
        QuintetoEngine engine = eager(Dialect.HASYA);
        engine.eval("n = 1000\ndef look():\n    global n\n    si n < 0: n = 0\n    retorno n");
        Closure look = (Closure) engine.get("look");
        Cell cell = look.environment.namespace.owner(look.language, "n");
        Object box = cell.peek();

        for (int i = 0; i < 5; i++) {
            assertNumber(1000, engine.invokeFunction("look"));
        }

        assertNotNull(look.code.compiledCode());
        assertTrue(cell.holds(box));
    }

    @Test
    void aTracedVariableOfHezaKeepsItsHistoryInHotCode() {
        String script = "data trace n = 0\nblock up()\n n = n + 1\nend:up\nloop(1:5:1) as i up() end:i\ntrace:n";

        assertEquals("n = 0 >> 1 >> 2 >> 3 >> 4 >> 5", Dialect.HEZA.scripts().result(script));
    }

    @ParameterizedTest
    @EnumSource(names = {"HASYA", "HEZA", "WARDSCRIPT"})
    void aFunctionOfTheGlobalScopeHidesABuiltInFromTheNextRun(Dialect dialect) throws Exception {
        QuintetoEngine engine = eager(dialect);
        engine.eval(dialect.function("f", "", dialect.callOfBuiltIn()));
        for (Bindings global : Arrays.asList(null, new SimpleBindings(), engine.createBindings())) {
            engine.setBindings(global, ScriptContext.GLOBAL_SCOPE);
            for (int i = 0; i < 5; i++) {
                assertNumber(1, engine.invokeFunction("f"));
            }
            Bindings scope = global != null ? global : engine.getBindings(ScriptContext.ENGINE_SCOPE);

            scope.put(dialect.builtIn(), (IntUnaryOperator) x -> 9);
            assertNumber(9, engine.invokeFunction("f"));
            scope.remove(dialect.builtIn());
        }
    }

    @Test
    void oneCallServesSeveralFunctionsWithDifferentResults() {
        String script = """
                def whole(x): retorno x + 1
                def half(x): retorno x / 2
                def word(x): retorno cadena(x)
                def late(x): retorno [x]
                def apply(f, x): retorno f(x)
                out = []
                para f en [whole, half, word] * 6 + [late, whole, cadena]: out.agregar(apply(f, 4))
                out[-6:]""";

        assertEquals(
                List.of(5L, 2.0, "4", List.of(4L), 5L, "4"),
                Dialect.HASYA.scripts().runUncutAndInSlices(script).result());
    }
}
