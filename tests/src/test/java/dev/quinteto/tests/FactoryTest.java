package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static javax.script.ScriptContext.GLOBAL_SCOPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** Discovery, and {@code ScriptEngineFactory}. */
class FactoryTest {
    private final ScriptEngineManager manager = new ScriptEngineManager();

    private ScriptEngineFactory factory(Dialect dialect) {
        return manager.getEngineByName(dialect.language()).getFactory();
    }

    @Test
    void aManagerKeepsAllFiveUnderTheirNames() {
        Map<String, String> expected = Map.of(
                "dev.quinteto.heza.HezaEngineFactory", "[heza, Heza] [hz, HZ]",
                "dev.quinteto.hasya.HasyaEngineFactory", "[hasya, Hasya] [hsy]",
                "dev.quinteto.enderlang.EnderLangEngineFactory", "[enderlang, EnderLang] [edlg]",
                "dev.quinteto.wardscript.WardScriptEngineFactory", "[wardscript, WardScript, ward] [ward]",
                "dev.quinteto.devanix.DevanixEngineFactory", "[devanix, DeVaNix, Devanix] [dvx]");
        Map<String, String> found = new HashMap<>();
        for (ScriptEngineFactory factory : manager.getEngineFactories()) {
            found.put(factory.getClass().getName(), factory.getNames() + " " + factory.getExtensions());
        }
        assertEquals(expected, found);
    }

    @EachLanguage
    void lookUpIsExact(Dialect dialect) {
        ScriptEngineFactory factory = factory(dialect);
        assertSame(factory, manager.getEngineByExtension(dialect.extension).getFactory());
        assertSame(
                factory,
                manager.getEngineByMimeType("text/x-" + dialect.language()).getFactory());
        assertNull(manager.getEngineByName(dialect.name()));
        assertNull(new ScriptEngineManager(null).getEngineByName(dialect.language()));
    }

    @Test
    void anUnknownNameListsTheLanguages() {
        assertEquals(
                "no language named 'lua' is installed; found devanix, enderlang, hasya, heza, wardscript",
                assertThrows(IllegalArgumentException.class, () -> Quinteto.builder("lua"))
                        .getMessage());
    }

    @EachLanguage
    void aMalformedSettingFailsTheEvalAndNotTheLookUp(Dialect dialect) throws ScriptException {
        ScriptEngine engine;
        System.setProperty("quinteto.seed", "often");
        try {
            engine = manager.getEngineByName(dialect.language());
            assertFails(Kind.RUNTIME, "quinteto.seed", () -> engine.eval("1"));
        } finally {
            System.clearProperty("quinteto.seed");
        }
        assertNumber(1, engine.eval("1"));
    }

    @EachLanguage
    void onlyAManagerGivesAGlobalScope(Dialect dialect) throws ScriptException {
        manager.put("shared", 7);
        assertNumber(7, manager.getEngineByName(dialect.language()).eval("shared"));
        assertNull(factory(dialect).getScriptEngine().getBindings(GLOBAL_SCOPE));
    }

    @EachLanguage
    void theListsAreImmutable(Dialect dialect) {
        ScriptEngineFactory factory = factory(dialect);
        for (List<String> list : List.of(factory.getNames(), factory.getExtensions(), factory.getMimeTypes())) {
            assertThrows(UnsupportedOperationException.class, () -> list.set(0, "other"));
        }
    }

    @EachLanguage
    void parametersMatchTheGetters(Dialect dialect) {
        ScriptEngineFactory factory = factory(dialect);
        assertEquals(factory.getEngineName(), factory.getParameter(ScriptEngine.ENGINE));
        assertEquals(factory.getEngineVersion(), factory.getParameter(ScriptEngine.ENGINE_VERSION));
        assertEquals(factory.getLanguageName(), factory.getParameter(ScriptEngine.LANGUAGE));
        assertEquals(factory.getLanguageVersion(), factory.getParameter(ScriptEngine.LANGUAGE_VERSION));
        assertEquals(dialect.language(), factory.getParameter(ScriptEngine.NAME));
        assertEquals("MULTITHREADED", factory.getParameter("THREADING"));
        assertNull(factory.getParameter("unknown"));
        assertThrows(NullPointerException.class, () -> factory.getParameter(null));
    }

    @EachLanguage
    void generatedCallsRun(Dialect dialect) throws ScriptException {
        ScriptEngineFactory factory = factory(dialect);
        ScriptEngine engine = factory.getScriptEngine();
        Player player = new Player();
        engine.put("player", player);
        engine.eval(factory.getProgram(
                factory.getMethodCallSyntax("player", "getName"),
                factory.getMethodCallSyntax("player", "sum", "1", "2", "3", "4"),
                factory.getMethodCallSyntax("player", "heal", "2")));
        assertEquals(12, player.getHealth());
        assertEquals("Ana", engine.eval(factory.getMethodCallSyntax("player", "getName")));
    }

    @EachLanguage
    void generatedCodeRefusesNulls(Dialect dialect) {
        ScriptEngineFactory factory = factory(dialect);
        assertThrows(NullPointerException.class, () -> factory.getMethodCallSyntax(null, "m"));
        assertThrows(NullPointerException.class, () -> factory.getMethodCallSyntax("o", null));
        assertThrows(NullPointerException.class, () -> factory.getMethodCallSyntax("o", "m", (String[]) null));
        assertThrows(NullPointerException.class, () -> factory.getMethodCallSyntax("o", "m", "a", null));
        assertThrows(NullPointerException.class, () -> factory.getProgram((String[]) null));
        assertThrows(NullPointerException.class, () -> factory.getProgram("1", null));
    }

    @EachLanguage
    void anOutputStatementPrintsAnyText(Dialect dialect) {
        ScriptEngineFactory factory = factory(dialect);
        for (String text :
                List.of("", "a \"b\" 'c' \\n \\", "two\nlines\tand", "${x} {} #/ ? @ ## // --. ;", "ñ “€” 😀\u00a0")) {
            assertEquals(text + "\n", dialect.scripts().output(factory.getProgram(factory.getOutputStatement(text))));
        }
    }

    @EachLanguage
    void aProgramCanBeEmptyOrHoldLineComments(Dialect dialect) {
        ScriptEngineFactory factory = factory(dialect);
        assertNull(dialect.scripts().result(factory.getProgram()));
        String commented = factory.getOutputStatement("a")
                + (dialect == Dialect.WARDSCRIPT ? "\n" : " ")
                + dialect.comment("note");
        assertEquals(
                "a\nb\na\n",
                dialect.scripts().output(factory.getProgram(commented, factory.getOutputStatement("b"), commented)));
    }

    @EachLanguage
    void aFactoryWithAPublicConstructorMakesNewEngines(Dialect dialect) throws ReflectiveOperationException {
        ScriptEngineFactory factory =
                factory(dialect).getClass().getConstructor().newInstance();
        ScriptEngine engine = factory.getScriptEngine();
        assertInstanceOf(QuintetoEngine.class, engine);
        assertSame(factory, engine.getFactory());
        assertNotSame(engine, factory.getScriptEngine());
    }
}
