package dev.quinteto.devanix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.ScriptTask;
import dev.quinteto.testing.Scripts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

public class FromJavaTest {
    private final Scripts scripts = new Scripts("devanix");
    private final QuintetoEngine engine = scripts.engine();

    /** A host's object. */
    public static final class Ship {
        public double x = 1.5;
        private int crew = 3;

        public int getCrew() {
            return crew;
        }

        public void setCrew(int newCrew) {
            crew = newCrew;
        }

        public String hail(String name, char mark, int[] numbers) {
            return name + mark + Arrays.toString(numbers);
        }
    }

    @Test
    void valuesReachJavaAsCopies() {
        assertEquals(
                List.of(Map.of("c", "é", "s", "", "f", 0.5), Map.of("c", "\0", "s", "")),
                scripts.result(
                        "box B { char c; string s; variant: float f; bool b }\nB array[2] a\na[0].c, a[0].f = 'é', 0.5\na"));
    }

    @Test
    void argumentsConvertByTheirTypes() throws Exception {
        engine.eval("""
                box P { int x; variant: bool on }
                float sum($int n, float f, P p, string s, int array[] a) {
                    n, a[0] = n + p.x + length(s), 5
                    return inttofloat(n + a[1]) + f
                }
                """);
        int[] numbers = {0, 10};
        assertEquals(16.0, engine.invokeFunction("sum", (byte) 1, 2, Map.of("x", 2), 'c', numbers));
        assertEquals(0, numbers[0]);
        assertThrows(QuintetoException.class, () -> engine.invokeFunction("sum", 1.0, 2, Map.of("x", 2), "", numbers));
        assertThrows(QuintetoException.class, () -> engine.invokeFunction("sum", 1, 2, null, "", numbers));
    }

    @Test
    void aMapIsTheFirstArgumentOfAMethod() throws Exception {
        Object point = engine.eval("box P { int x }\nint scaled(P p, int k) { return p.x * k }\nP p\np.x = 4\np");
        assertEquals(12L, engine.invokeMethod(point, "scaled", 3));
    }

    @Test
    void declarationsStayButMainIsNotCalledAgain() throws ScriptException {
        engine.eval("box P { int x }\nP p\nint main() { p.x = p.x + 1; return 0 }");
        assertEquals(1L, engine.eval("box P q = p\nq.x"));
        assertThrows(QuintetoException.class, () -> engine.eval("box P { int x }\nP r = p"));
    }

    @Test
    void olderFunctionsFollowADeclarationOfTheSameType() throws ScriptException {
        engine.eval("int n = 1\nint one() { return 1 }\nint sum() { return n + one() }");
        assertEquals(30L, engine.eval("int n = 10\nint one() { return 20 }\nsum()"));
        assertEquals(30L, engine.eval("string n\nint one(int a) { return a }\nsum()"));
    }

    @Test
    void aVariableWhoseDeclarationNeverRanDoesNotStay() {
        assertThrows(QuintetoException.class, () -> engine.eval("set()\nint a = 1 / 0\nvoid set() { a = a + 1 }"));
        assertFalse(engine.getBindings(ScriptContext.ENGINE_SCOPE).containsKey("a"));
        assertEquals(1, engine.check("a").size());
    }

    @Test
    void whatTheHostPutsIsConvertedAtTheNextRead() throws ScriptException {
        engine.eval("float f\nint array[1] a");
        engine.put("f", 2);
        engine.put("a", List.of(1, 2));
        assertEquals(2.0, engine.eval("a[1] = 7\nf"));
        assertEquals(List.of(1L, 7L), engine.get("a"));
        engine.put("f", "two");
        assertEquals(
                Kind.RUNTIME,
                assertThrows(QuintetoException.class, () -> engine.eval("f")).kind());
    }

    @Test
    void foreignBindingsCarryDeclarations() throws ScriptException {
        Bindings bindings = new SimpleBindings();
        engine.eval("box P { int x }\nP p\nvoid grow() { p.x = p.x + 1 }", bindings);
        engine.eval("grow(); P q = p; grow()", bindings);
        assertEquals(List.of(Map.of("x", 2L), Map.of("x", 1L)), List.of(bindings.get("p"), bindings.get("q")));
    }

    @Test
    void compileTakesAnUndeclaredNameForTheHosts() throws ScriptException {
        CompiledScript script = engine.compile("price * 2");
        assertEquals(
                Kind.COMPILE,
                assertThrows(QuintetoException.class, script::eval).kind());
        engine.put("price", 21);
        assertEquals(42L, script.eval());
    }

    @Test
    void aHostOperandConvertsToTheTypeBesideIt() {
        Scripts bound = scripts.binding("n", 3).binding("s", "ab");
        assertEquals("4 1.5 abc true", bound.output("write n + 1, ' ', n / 2.0, ' ', s + 'c', ' ', s < \"b\""));
        bound.assertFails("s + 1", Kind.RUNTIME, 1, "expected int");
        bound.assertFails("if n { }", Kind.RUNTIME, 1, "expected bool");
        bound.assertFails("read n", Kind.COMPILE, 1, "a host value");
    }

    @Test
    void hostOperandsAloneActAsTheirClassesSuggest() {
        Scripts bound = scripts.binding("n", 7)
                .binding("f", 0.5f)
                .binding("c", 'c')
                .binding("s", "s")
                .binding("none", null)
                .binding("list", List.of(1));
        assertEquals(
                "49 -7 1.0 -0.5 cs true true false null [1]",
                bound.output(
                        "write n * n, ' ', -n, ' ', f + f, ' ', -f, ' ', c + s, ' ', n <= n, ' ', list == list, ' ', none == n, ' ', none, ' ', list"));
        for (String wrong : List.of("n + f", "c + c", "f % f", "list < list", "-s", "n == s")) {
            bound.assertFails(wrong, Kind.RUNTIME, 1, "takes");
        }
    }

    @Test
    void scriptsUseTheMembersOfJavaObjects() {
        Scripts bound = scripts.prepared(prepared -> prepared.put("ship", new Ship()));
        assertEquals("6 101.5 a![1, 2]", bound.output("""
                int array[] v = {1, 2}
                ship.crew = ship.crew + ship.crew
                for i in 1..100 { ship.x = ship.x * ship.x / ship.x + 1.0 }
                write ship.crew, ' ', ship.x, ' ', ship.hail("a", '!', v)
                """));
        bound.assertFails("ship.crew = 3000000000", Kind.RUNTIME, 1, "3000000000");
        bound.assertFails("ship.crow", Kind.RUNTIME, 1, "did you mean 'crew'");
    }

    @Test
    void scriptsUseTheElementsOfJavaContainers() throws ScriptException {
        List<Object> list = new ArrayList<>(List.of(1, 2));
        engine.put("list", list);
        engine.put("h", 0);
        assertEquals(
                5L,
                engine.eval("int sum = length(list)\nfor v in list { sum = sum + v }\nlist[0], h = 'x', \"new\"\nsum"));
        assertEquals(List.of("x", 2), list);
        assertEquals("new", engine.get("h"));
    }

    @Test
    void onlyAFunctionOfTheHostsHidesABuiltIn() {
        assertEquals(2L, scripts.binding("length", 9).result("length(\"ab\")"));
        assertEquals(
                10L, scripts.binding("length", (IntUnaryOperator) n -> n * 2).result("length(5)"));
    }

    @Test
    void aHostFunctionPausesATask() throws Exception {
        engine.put("ask", (HostFunction) arguments -> ScriptTask.PAUSE);
        engine.eval("int twice() { int n = ask(); return n * 2 }");
        ScriptTask task = engine.start("twice");
        assertFalse(task.resume(100));
        assertTrue(task.resume(100, 21));
        assertEquals(42L, task.result());
    }

    @Test
    void theFactorysCodeRuns() {
        ScriptEngineFactory factory = engine.getFactory();
        String text = "\"a\\n\"\r\n\t## -. \0 😀";
        String program = factory.getProgram(
                factory.getOutputStatement(text) + " ## note",
                "write " + factory.getMethodCallSyntax("s", "repeat", "2"));
        assertEquals(text + "\nabab", scripts.binding("s", "ab").output(program));
    }

    @Test
    void olderCodeCallsWhatTheBindingsHoldUnderAHostsName() throws ScriptException {
        for (Bindings bindings : List.of(scripts.engine().createBindings(), new SimpleBindings())) {
            QuintetoEngine dice = scripts.engine();
            bindings.put("roll", (HostFunction) arguments -> 3);
            assertEquals(3L, dice.eval("int older() { return roll(6) } older()", bindings));
            assertEquals(7L, dice.eval("int roll(int n) { return n + 1 } older()", bindings));
            assertEquals(7L, dice.eval("older()", bindings));
            bindings.put("roll", (HostFunction) arguments -> 4);
            assertEquals(4L, dice.eval("older()", bindings));
            dice.eval("int roll", bindings);
            String message = assertThrows(QuintetoException.class, () -> dice.eval("older()", bindings))
                    .getMessage();
            assertTrue(message.contains("expected a function"), message);
        }
    }

    @Test
    void aGlobalThatIsDeclaredAgainIsZeroUntilItsDeclaration() throws ScriptException {
        String source = """
                int before = peek()
                int n = 5; array a[2] of int
                int peek() { return sum() }
                int sum() { n = n + 1; return n + length(a) }
                before
                """;
        assertEquals(1L, engine.eval(source));
        assertEquals(1L, engine.eval(source));
    }

    @Test
    void aGlobalThatIsDeclaredAgainLeavesTheOldOneToTheCodeBeforeIt() throws ScriptException {
        engine.eval("int n = 5\nint old() { return n }");
        assertEquals(6L, engine.eval("int n = old() + 1\nint newer() { return n }\nnewer()"));
        assertEquals(12L, engine.eval("int n = n + newer()\nint newer() { return n }\nn"));
        assertThrows(
                QuintetoException.class,
                () -> engine.eval("int zero() { return 0 }\nint n = 1 / zero()\nvoid use() { n = 1 }"));
        assertEquals(12L, engine.get("n"));
    }

    @Test
    void aPausedFunctionCallsItsLatestVersion() throws Exception {
        String source = "int f(int n) { if n == 0 { return VERSION }; wait(); return f(n - 1) }";
        QuintetoEngine game = scripts.binding("wait", (HostFunction) arguments -> ScriptTask.PAUSE)
                .engine();
        game.eval(source.replace("VERSION", "1"));
        ScriptTask redefined = game.start("f", 1);
        assertFalse(redefined.resume(100));
        game.eval(source.replace("VERSION", "2"));
        assertTrue(redefined.resume(100));
        assertEquals(2L, redefined.result());

        ScriptTask removed = game.start("f", 1);
        assertFalse(removed.resume(100));
        game.getBindings(ScriptContext.ENGINE_SCOPE).remove("f");
        assertTrue(removed.resume(100));
        assertEquals(2L, removed.result());
    }
}
