package dev.quinteto.tests;

import static dev.quinteto.tests.Checks.assertFails;
import static dev.quinteto.tests.Checks.assertNumber;
import static dev.quinteto.tests.Dialect.lines;
import static javax.script.ScriptContext.ENGINE_SCOPE;
import static javax.script.ScriptContext.GLOBAL_SCOPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptFunction;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Our own Bindings and context, and foreign ones of every kind. */
class BindingsTest {
    @Test
    void ourBindingsCheckTheirKeys() {
        Map<String, Object> bindings = Dialect.HASYA.engine().createBindings();
        Object number = 1;
        List<Function<Object, Object>> readers = List.of(bindings::get, bindings::containsKey, bindings::remove);
        for (Function<Object, Object> reader : readers) {
            assertThrows(NullPointerException.class, () -> reader.apply(null));
            assertThrows(IllegalArgumentException.class, () -> reader.apply(""));
            assertThrows(ClassCastException.class, () -> reader.apply(number));
        }
        assertThrows(NullPointerException.class, () -> bindings.putAll(Collections.singletonMap(null, 1)));
        assertThrows(IllegalArgumentException.class, () -> bindings.putAll(Map.of("", 1)));
        assertThrows(NullPointerException.class, () -> bindings.putAll(null));
    }

    @Test
    void theViewsOfOurBindingsCanBeAskedAboutAnyObject() {
        Bindings bindings = Dialect.HASYA.engine().createBindings();
        bindings.put("a", 1);
        for (Object key : new Object[] {"", null, 1}) {
            Set<Object> other = Collections.singleton(key);
            assertFalse(bindings.keySet().contains(key));
            assertFalse(bindings.keySet().remove(key));
            assertFalse(bindings.keySet().removeAll(other));
            assertFalse(bindings.keySet().equals(other));
            assertFalse(bindings.entrySet().contains(new AbstractMap.SimpleEntry<>(key, 1)));
        }
        assertTrue(bindings.keySet().remove("a"));
        assertEquals(Map.of(), bindings);
    }

    @EachLanguage
    void aNameOutlivesTheSweepOfUnusedNames(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        for (Bindings bindings : List.of(engine.createBindings(), new SimpleBindings())) {
            bindings.put("late", 0);
            engine.eval(lines(dialect.declare("n", "1"), dialect.function("f", "", "late + n")), bindings);
            bindings.remove("late");
            for (int i = 0; i < 300; i++) {
                bindings.put("unused" + i, 0);
                engine.eval("unused" + i, bindings);
                bindings.remove("unused" + i);
            }
            bindings.put("late", 5);
            assertNumber(6, engine.eval("f()", bindings));
            assertEquals(Set.of("late", "n", "f"), bindings.keySet());
        }
    }

    @EachLanguage
    void aFunctionThatTheHostRemovesFromForeignBindingsIsGone(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        Bindings bindings = new SimpleBindings();
        engine.eval(dialect.function("f", "", "1"), bindings);
        bindings.remove("f");
        assertThrows(QuintetoException.class, () -> engine.eval("f()", bindings));
        assertEquals(Set.of(), bindings.keySet());
    }

    @EachLanguage
    void aNestedEvalSeesTheFirstRunOfForeignBindings(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        Bindings bindings = new SimpleBindings();
        bindings.put("nested", (HostFunction) arguments -> engine.eval(dialect.assign("n", "n + 1"), bindings));
        String call = dialect.statement("nested()");
        assertNumber(
                4,
                engine.eval(lines(dialect.declare("n", "1"), call, dialect.assign("n", "n + 1"), call, "n"), bindings));
        assertNumber(4, bindings.get("n"));
    }

    @Test
    void ourContextFollowsTheRulesForAttributes() {
        ScriptContext context = Dialect.HASYA.engine().getContext();
        assertEquals(List.of(ENGINE_SCOPE, GLOBAL_SCOPE), context.getScopes());
        assertThrows(
                UnsupportedOperationException.class, () -> context.getScopes().add(1));
        assertThrows(NullPointerException.class, () -> context.getAttribute(null));
        assertThrows(IllegalArgumentException.class, () -> context.getAttribute(""));
        assertThrows(IllegalArgumentException.class, () -> context.setAttribute("a", 1, 150));
        assertThrows(IllegalArgumentException.class, () -> context.removeAttribute("a", 150));
        context.setAttribute("a", 1, GLOBAL_SCOPE);
        assertEquals(-1, context.getAttributesScope("a"));
        context.setBindings(new SimpleBindings(Map.of("a", 1)), GLOBAL_SCOPE);
        assertEquals(GLOBAL_SCOPE, context.getAttributesScope("a"));
        context.setAttribute("a", null, ENGINE_SCOPE);
        assertNull(context.getAttribute("a"));
    }

    @Test
    void aScriptThatLooksUpTheEmptyKeyFindsNothing() {
        Bindings bindings = new SimpleBindings();
        assertNull(Dialect.HASYA.scripts().binding("b", bindings).result("b['']"));
        assertNumber(0, Dialect.WARDSCRIPT.scripts().binding("b", bindings).result("hasmember(b, \"\")"));
    }

    @EachLanguage
    void nullDiffersFromAbsentAndHidesAGlobal(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        engine.setBindings(new SimpleBindings(Map.of("x", 1)), GLOBAL_SCOPE);
        for (Bindings bindings : List.of(engine.createBindings(), new SimpleBindings())) {
            bindings.put("x", null);
            assertNull(engine.eval("x", bindings));
            bindings.remove("x");
            assertNumber(1, engine.eval("x", bindings));
        }
    }

    @EachLanguage
    void theBindingsHoldTheScriptsNamesAndNothingElse(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        for (Bindings bindings : List.of(engine.createBindings(), new SimpleBindings())) {
            engine.eval(
                    lines(dialect.declareText("x", "\"a\""), dialect.function("f", "", "1"), dialect.print("x")),
                    bindings);
            assertEquals(Set.of("x", "f"), bindings.keySet());
            assertEquals("a", bindings.get("x"));
            assertInstanceOf(ScriptFunction.class, bindings.get("f"));
        }
    }

    @EachLanguage
    void swappingBindingsSwapsAllState(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        Bindings first = engine.getBindings(ENGINE_SCOPE);
        engine.eval(lines(dialect.declare("x", "1"), dialect.function("f", "", "x")));
        engine.setBindings(engine.createBindings(), ENGINE_SCOPE);
        assertThrows(ScriptException.class, () -> engine.eval("f()"));
        engine.eval(lines(dialect.declareText("x", "\"b\""), dialect.textFunction("f", "", "x")));
        assertEquals("b", engine.invokeFunction("f"));
        engine.setBindings(first, ENGINE_SCOPE);
        assertNumber(1, engine.invokeFunction("f"));
        first.clear();
        assertThrows(ScriptException.class, () -> engine.eval("f()"));
    }

    @EachLanguage
    void aScriptNeverWritesToTheGlobalScope(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        Map<String, Object> global = new HashMap<>(Map.of("x", 1));
        engine.setBindings(new SimpleBindings(global), GLOBAL_SCOPE);
        assertNumber(2, engine.eval(lines(dialect.assign("x", "x + 1"), "x")));
        assertEquals(Map.of("x", 1), global);
        assertNumber(2, engine.get("x"));
    }

    @EachLanguage
    void aHostsNameIsNotHiddenByABuiltIn(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        engine.put(dialect.builtIn(), 7);
        assertNumber(7, engine.eval(dialect.builtIn()));
        assertNumber(1, engine.eval(dialect.callOfBuiltIn()));
        engine.put(dialect.builtIn(), (HostFunction) arguments -> 42);
        assertNumber(42, engine.eval(dialect.callOfBuiltIn()));
    }

    @EachLanguage
    void ourBindingsAreLiveInMidRun(Dialect dialect) {
        Object result = dialect.scripts()
                .prepared(engine ->
                        engine.put("poke", (Runnable) () -> engine.put("x", ((Number) engine.get("x")).intValue() + 2)))
                .result(lines(
                        dialect.declare("x", "0"),
                        dialect.loop("x < 30", dialect.assign("x", "x + 1"), dialect.statement("poke()")),
                        "x"));
        assertNumber(30, result);
    }

    @EachLanguage
    void foreignBindingsAreWrittenWhenARunEndsEvenInAnError(Dialect dialect) {
        Bindings bindings = new SimpleBindings();
        List<Object> seen = new ArrayList<>();
        bindings.put("peek", (Runnable) () -> seen.add(bindings.containsKey("x")));
        String source =
                lines(dialect.declare("x", "3"), dialect.statement("peek()"), dialect.declare("y", dialect.failing()));
        assertFails(Kind.RUNTIME, "", () -> dialect.engine().eval(source, bindings));
        assertEquals(List.of(false), seen);
        assertEquals(Set.of("peek", "x"), bindings.keySet());
    }

    @EachLanguage
    void foreignBindingsCarryOnAndTakeTheHostsChanges(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        Bindings bindings = new SimpleBindings();
        engine.eval(
                lines(dialect.declare("n", "0"), dialect.function("bump", "", "n", dialect.increment("n"))), bindings);
        assertNumber(1, engine.eval("bump()", bindings));
        bindings.put("n", 50);
        assertNumber(51, engine.eval("bump()", bindings));
        assertNumber(52, ((ScriptFunction) bindings.get("bump")).call());
        assertNumber(52, bindings.get("n"));
    }

    @EachLanguage
    void foreignBindingsKeepWhatJavaValuesCannotShow(Dialect dialect) throws ScriptException {
        List<String> steps = switch (dialect) {
            case HEZA -> List.of("data trace a = 1", "a = 2", "trace:a", "a = 1 >> 2");
            case HASYA -> List.of("a = ['x']\nb = a", "a[0] = 'y'", "b[0]", "y");
            case ENDERLANG -> List.of("egg pumpkin a = 40.3;", "a = a + 1;", "\"\" + a", "41 ± 3");
            case WARDSCRIPT -> List.of("a := \"x\"; b := a;", "a.$char := 121;", "b", "y");
            case DEVANIX -> List.of("char a = 'x'", "a = inttochar(chartoint(a) + 1)", "a", "y");
        };
        QuintetoEngine engine = dialect.engine();
        Bindings bindings = new SimpleBindings();
        engine.eval(steps.get(0), bindings);
        engine.eval(steps.get(1), bindings);
        assertEquals(steps.get(3), engine.eval(steps.get(2), bindings));
    }

    @ParameterizedTest
    @EnumSource(names = {"ENDERLANG", "DEVANIX"})
    void aHostsValueMustFitADeclaredVariable(Dialect dialect) throws ScriptException {
        QuintetoEngine engine = dialect.engine();
        for (Bindings bindings : List.of(engine.createBindings(), new SimpleBindings())) {
            engine.eval(dialect.declare("n", "1"), bindings);
            bindings.put("n", "many");
            assertFails(Kind.RUNTIME, "", () -> engine.eval("n + 1", bindings));
            bindings.put("n", (short) 2);
            assertEquals(3L, engine.eval("n + 1", bindings));
        }
    }

    @EachLanguage
    void readOnlyBindingsAreJustNotWritten(Dialect dialect) throws ScriptException {
        Bindings bindings = new SimpleBindings(Map.of("x", 1));
        String source = lines(
                dialect.assign("x", "x + 1"), dialect.declare("y", "x + 1"), dialect.function("f", "", "y"), "f()");
        assertNumber(3, dialect.engine().eval(source, bindings));
        assertEquals(Set.of("x"), bindings.keySet());
    }

    @EachLanguage
    void lazyBindingsAreAskedOnlyForTheNamesInUse(Dialect dialect) throws Exception {
        List<String> asked = new ArrayList<>();
        Bindings lazy = new SimpleBindings(new AbstractMap<>() {
            @Override
            public Object get(Object key) {
                return containsKey(key) ? 20 : null;
            }

            @Override
            public boolean containsKey(Object key) {
                asked.add((String) key);
                return key.equals("price");
            }

            @Override
            public Set<Entry<String, Object>> entrySet() {
                throw new AssertionError("these Bindings cannot be listed");
            }
        });
        QuintetoEngine engine = dialect.engine();
        assertNumber(21, engine.eval("price + 1", lazy));
        // WardScript's exit code is a variable.
        asked.removeIf(
                key -> key.startsWith("quinteto.") || key.startsWith("javax.script.") || key.equals("exit_code"));
        assertEquals(Set.of("price"), Set.copyOf(asked));
        engine.setBindings(lazy, GLOBAL_SCOPE);
        assertNumber(22, engine.eval("price + 2"));
        engine.eval(dialect.function("total", "", "price + 3"));
        assertNumber(23, engine.invokeFunction("total"));
        assertThrows(QuintetoException.class, () -> engine.eval("cost", lazy));
    }

    @EachLanguage
    void aRunThatEndsTakesNoForeignValueFromAnotherThread(Dialect dialect) throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.setBindings(new SimpleBindings(new ConcurrentHashMap<>()), ENGINE_SCOPE);
        engine.eval(lines(dialect.declare("k", "5"), dialect.function("plus", "x", "x + k")));
        Callable<Integer> calls = () -> {
            int sum = 0;
            for (int i = 0; i < 50_000; i++) {
                sum += ((Number) engine.invokeFunction("plus", 1)).intValue();
            }
            return sum;
        };
        FutureTask<Integer> other = new FutureTask<>(calls);
        new Thread(other).start();
        assertEquals(List.of(300_000, 300_000), List.of(calls.call(), other.get()));
    }

    @Test
    void aChangeThroughAParameterAfterANestedEvalIsWritten() throws ScriptException {
        QuintetoEngine engine = Dialect.DEVANIX.engine();
        Bindings foreign = new SimpleBindings();
        foreign.put("k", 1);
        foreign.put("nested", (HostFunction) arguments -> engine.eval("k", foreign));
        engine.eval("array v[1] of int; void set(array p[] of int) { nested(); p[0] = 7 }; set(v)", foreign);
        assertEquals(List.of(7L), foreign.get("v"));
    }
}
