package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static javax.script.ScriptContext.ENGINE_SCOPE;
import static javax.script.ScriptContext.GLOBAL_SCOPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** {@code ScriptEngine}, {@code Compilable} and {@code CompiledScript}. */
class EvalTest {
    @EachLanguage
    void nullsAreRefusedUnwrapped(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        CompiledScript compiled = engine.compile("1");
        List<Executable> misuses = List.of(
                () -> engine.eval((String) null),
                () -> engine.eval((Reader) null),
                () -> engine.eval((Path) null),
                () -> engine.eval((String) null, engine.getContext()),
                () -> engine.eval((Reader) null, engine.getContext()),
                () -> engine.eval((String) null, engine.createBindings()),
                () -> engine.eval((Reader) null, engine.createBindings()),
                () -> engine.eval("1", (ScriptContext) null),
                () -> engine.eval("1", (Bindings) null),
                () -> engine.eval(new StringReader("1"), (ScriptContext) null),
                () -> engine.eval(new StringReader("1"), (Bindings) null),
                () -> engine.compile((String) null),
                () -> engine.compile((Reader) null),
                () -> compiled.eval((ScriptContext) null),
                () -> engine.setBindings(null, ENGINE_SCOPE),
                () -> engine.setContext(null),
                () -> engine.put(null, 1),
                () -> engine.get(null));
        misuses.forEach(misuse -> assertThrows(NullPointerException.class, misuse));
        assertNumber(1, compiled.eval((Bindings) null));
    }

    @EachLanguage
    void emptyKeysAndUnknownScopesAreRefused(Dialect dialect) {
        QuintetoEngine engine = dialect.engine();
        assertThrows(IllegalArgumentException.class, () -> engine.put("", 1));
        assertThrows(IllegalArgumentException.class, () -> engine.get(""));
        assertThrows(IllegalArgumentException.class, () -> engine.getBindings(150));
        assertThrows(IllegalArgumentException.class, () -> engine.setBindings(new SimpleBindings(), 150));
    }

    @EachLanguage
    void theResultIsThatOfALastExpression(Dialect dialect) {
        assertEquals(dialect.integer(5), dialect.scripts().result(lines(dialect.declare("x", "2"), "x + 3")));
        assertEquals("año", dialect.scripts().result("\"año\""));
        assertNull(dialect.scripts().result(dialect.declare("x", "2")));
        assertNull(dialect.scripts().result(dialect.function("f", "", "1")));
        assertNull(dialect.scripts().result(" \n"));
    }

    @EachLanguage
    void aFailingReaderIsAScriptException(Dialect dialect) throws IOException {
        Reader closed = new StringReader("1");
        closed.close();
        assertInstanceOf(
                IOException.class,
                assertFails(Kind.COMPILE, "cannot read", () -> dialect.engine().eval(closed))
                        .getCause());
    }

    @EachLanguage
    void givenBindingsReplaceOnlyTheEngineScope(Dialect dialect) throws ScriptException {
        StringWriter output = new StringWriter();
        QuintetoEngine engine = dialect.builder().output(output).build();
        engine.setBindings(new SimpleBindings(Map.of("greeting", "hola")), GLOBAL_SCOPE);
        Bindings given = new SimpleBindings();
        engine.eval(lines(dialect.declare("x", "1"), dialect.print("greeting")), given);
        assertEquals("hola\n", output.toString());
        assertEquals(Set.of("x"), given.keySet());
        assertEquals(Map.of(), engine.getBindings(ENGINE_SCOPE));
    }

    @EachLanguage
    void anyContextWorksAndItsScopesAreSearchedInOrder(Dialect dialect) throws ScriptException {
        Bindings middle = new SimpleBindings(Map.of("a", 10, "b", 20));
        ScriptContext context = new SimpleScriptContext() {
            @Override
            public List<Integer> getScopes() {
                return List.of(ENGINE_SCOPE, 150, GLOBAL_SCOPE);
            }

            @Override
            public Bindings getBindings(int scope) {
                return scope == 150 ? middle : super.getBindings(scope);
            }
        };
        context.setAttribute("a", 1, ENGINE_SCOPE);
        context.setBindings(new SimpleBindings(Map.of("b", 200, "c", 100)), GLOBAL_SCOPE);
        QuintetoEngine engine = dialect.engine();
        assertNumber(121, engine.eval(new StringReader("a + b + c"), context));
        engine.setContext(context);
        assertSame(middle, engine.getBindings(150));
    }

    @EachLanguage
    void putAndGetActOnTheEngineScopeAlone(Dialect dialect) {
        QuintetoEngine engine = dialect.engine();
        engine.setBindings(new SimpleBindings(Map.of("outer", 1)), GLOBAL_SCOPE);
        engine.put("inner", 2);
        assertNull(engine.get("outer"));
        assertSame(engine.getContext().getBindings(ENGINE_SCOPE), engine.getBindings(ENGINE_SCOPE));
        assertEquals(Map.of("inner", 2), engine.getBindings(ENGINE_SCOPE));
        engine.setBindings(null, GLOBAL_SCOPE);
        assertNull(engine.getBindings(GLOBAL_SCOPE));
    }

    @EachLanguage
    void reservedKeysMayHoldAnything(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        engine.put(ScriptEngine.FILENAME, null);
        engine.put(ScriptEngine.ARGV, 42);
        assertEquals(
                "<script>",
                assertFails(Kind.RUNTIME, "", () -> engine.eval(dialect.failing()))
                        .getFileName());
        engine.put(ScriptEngine.FILENAME, Path.of("quest"));
        assertEquals(
                "quest",
                assertFails(Kind.RUNTIME, "", () -> engine.eval(dialect.failing()))
                        .getFileName());
        if (dialect == Dialect.WARDSCRIPT) {
            assertEquals(List.of(), engine.eval("args"));
            engine.put(ScriptEngine.ARGV, new String[] {"a"});
            assertEquals(List.of("a"), engine.eval("args"));
        }
    }

    @EachLanguage
    void definitionsLastAndCanBeRepeated(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        engine.eval(lines(dialect.function("f", "", "1"), dialect.function("g", "", "f() + 10")));
        assertNumber(11, engine.eval("g()"));
        engine.eval(dialect.function("f", "", "2"));
        assertNumber(12, engine.eval("g()"));
    }

    @EachLanguage
    void compilingRunsNothingAndReportsSyntax(Dialect dialect) throws ScriptException {
        StringWriter output = new StringWriter();
        QuintetoEngine engine = dialect.builder().output(output).build();
        CompiledScript compiled = engine.compile(new StringReader(dialect.print("\"ran\"")));
        assertEquals("", output.toString());
        assertSame(engine, compiled.getEngine());
        assertNull(compiled.eval());
        assertNull(compiled.eval());
        assertEquals("ran\nran\n", output.toString());
        assertFails(Kind.COMPILE, "", () -> engine.compile("1 + )"));
        assertFails(Kind.COMPILE, "", () -> engine.compile(new StringReader("1 + )")));
    }

    @EachLanguage
    void aCompiledScriptFindsItsNamesWhenItRuns(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        CompiledScript compiled = engine.compile(lines(dialect.declare("y", "x + 1"), "y"));
        assertFails(dialect.isTyped() ? Kind.COMPILE : Kind.RUNTIME, "'x'", compiled::eval);
        ScriptContext later = new SimpleScriptContext();
        later.setAttribute("x", 4, ENGINE_SCOPE);
        engine.setContext(later);
        assertNumber(5, compiled.eval());
        assertNumber(5, compiled.eval());
        assertNumber(6, engine.eval("y + 1"));
    }

    @EachLanguage
    void aCompiledScriptRunsWithTheBindingsOfAnotherEngine(Dialect dialect) throws ScriptException {
        CompiledScript compiled = dialect.engine().compile(dialect.declare("y", "x + 1"));
        Bindings other = dialect.engine().createBindings();
        other.put("x", 1);
        compiled.eval(other);
        assertNumber(2, other.get("y"));
    }

    @Test
    void endingAProgramEndsOnlyTheEval() throws ScriptException {
        Map<Dialect, String> endings = Map.of(
                Dialect.HASYA, "DETENER\n1",
                Dialect.ENDERLANG, "end_portal;\n1",
                Dialect.WARDSCRIPT, "finish(3);\n1");
        for (Map.Entry<Dialect, String> ending : endings.entrySet()) {
            QuintetoEngine engine = ending.getKey().engine();
            assertNull(engine.eval(ending.getValue()));
            assertEquals(ending.getKey() == Dialect.WARDSCRIPT ? 3 : 0, engine.exitCode());
            assertNumber(2, engine.eval("2"));
        }
        QuintetoEngine devanix = Dialect.DEVANIX.engine();
        assertEquals(259L, devanix.eval("int main() { return 259 }"));
        assertEquals(3, devanix.exitCode());
    }
}
